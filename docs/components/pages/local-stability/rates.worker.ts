import { type Axes, spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { latitudinalBaseFlow } from "../../../lib/model/latitudinal.js";
import { InputError } from "../../../lib/numerics/errors.js";
import { energyBound } from "../../../lib/stability/energy-bound.js";
import { localGrowth } from "../../../lib/stability/local.js";
import { serve } from "../../kit/worker.js";

export interface RatesRequest {
  shapes: Axes[];
  poincare: number;
  frequencies: number[];
  /** Frequencies this close to f are left out. */
  excluded: number;
}

export interface LocalRate {
  /** An index into `shapes`. */
  shape: number;
  frequency: number;
  growthRate: number;
  chi: number;
}

serve(function* ({ shapes, poincare, frequencies, excluded }: RatesRequest): Generator<LocalRate> {
  // High frequencies are cheap, and come first.
  for (const frequency of frequencies.toReversed()) {
    for (const [shape, axes] of shapes.entries()) {
      if (Math.abs(frequency - spinOverFrequency(axes)) < excluded) continue;
      const flow = latitudinalBaseFlow(axes, { poincare, frequency });
      try {
        yield { shape, frequency, growthRate: localGrowth(flow).growthRate, chi: energyBound(flow).chi };
      } catch (error) {
        // A strong flow beside the resonance may be beyond the method's limit. It leaves a gap in the dots.
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
}, 250);
