import type { Axes } from "../../../lib/model/ellipsoid.js";
import type { Complex } from "../../../lib/numerics/complex.js";
import { modeDecay } from "../../../lib/spectral/ekman-decay.js";
import { inertialModes } from "../../../lib/spectral/inertial-modes.js";
import { serve } from "../../kit/worker.js";

export interface Decay extends Complex {
  degree: number;
  frequency: number;
}

serve(function* ({ axes, degree: highest }: { axes: Axes; degree: number }): Generator<Decay> {
  for (let degree = 1; degree <= highest; degree++) {
    for (const mode of inertialModes(axes, degree)) {
      if (mode.frequency > 0) yield { degree, frequency: mode.frequency, ...modeDecay(mode) };
    }
  }
}, 150);
