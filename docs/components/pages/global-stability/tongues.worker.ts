import type { Axes } from "../../../lib/model/ellipsoid.js";
import { latitudinalBaseFlow } from "../../../lib/model/latitudinal.js";
import { globalGrowth } from "../../../lib/stability/global.js";
import { isExcluded } from "../../../lib/stability/scaling.js";
import { pairGrowthRate, tiltResonances } from "../../../lib/stability/weak-resonance.js";
import { serve } from "../../kit/worker.js";

export interface TongueRequest {
  axes: Axes;
  degree: number;
  frequencies: number[];
  amplitudes: number[];
}

/** The tip of a tongue, and its σ/ε there by the two-mode theory. */
export interface Wedge {
  frequency: number;
  slope: number;
}

/** The wedges first, and then σ for every amplitude at one frequency after another; NaN around f. */
export type TongueItem = { wedges: Wedge[] } | { column: number; rates: number[] };

serve(function* ({ axes, degree, frequencies, amplitudes }: TongueRequest): Generator<TongueItem> {
  const wedges = [2, 3]
    .flatMap((n) => (n <= degree ? tiltResonances(axes, n) : []))
    .filter(({ frequency }) => !isExcluded(axes, frequency))
    .map(({ frequency, modes }) => ({
      frequency,
      slope: pairGrowthRate(latitudinalBaseFlow(axes, { poincare: 1, frequency }), modes),
    }));
  yield { wedges };
  for (let column = frequencies.length - 1; column >= 0; column--) {
    const frequency = frequencies[column];
    const rate = (poincare: number): number =>
      isExcluded(axes, frequency)
        ? NaN
        : globalGrowth(latitudinalBaseFlow(axes, { poincare, frequency }), { degree }).growthRate;
    yield { column, rates: amplitudes.map(rate) };
  }
});
