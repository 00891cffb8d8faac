import type { Axes } from "../../../lib/model/ellipsoid.js";
import { periodTimes } from "../../../lib/model/forcing.js";
import { latitudinalLibration } from "../../../lib/model/latitudinal.js";
import { periodicState } from "../../../lib/model/periodic-state.js";
import { zonalRipple } from "../../../lib/model/zonal-ripple.js";
import type { Vector3 } from "../../../lib/numerics/vector.js";
import { serve } from "../../kit/worker.js";

export interface CycleRequest {
  axes: Axes;
  frequency: number;
  ekman: number;
  lambda: number;
  amplitudes: number[];
  /** How many samples of q to return for each cycle. */
  samples: number;
}

/** The non-linear limit cycle at one amplitude. */
export interface CycleItem {
  poincare: number;
  meanEnergy: number;
  zonalFlow: number;
  ripple: number;
  path: Vector3[];
  warnings: string[];
}

serve(function* ({ amplitudes, frequency, samples, ...model }: CycleRequest): Generator<CycleItem> {
  for (const poincare of amplitudes) {
    const forcing = latitudinalLibration({ poincare, frequency });
    const { meanEnergy, meanFluidRotation, fluidRotation, warnings } = periodicState({ ...model, forcing });
    yield {
      poincare,
      meanEnergy,
      zonalFlow: meanFluidRotation[2],
      ripple: zonalRipple({ frequency, fluidRotation }),
      path: periodTimes(forcing, samples).map(fluidRotation),
      warnings,
    };
  }
});
