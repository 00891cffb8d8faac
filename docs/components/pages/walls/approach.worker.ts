import type { Axes } from "../../../lib/model/ellipsoid.js";
import { modeDecay } from "../../../lib/spectral/ekman-decay.js";
import { inertialModes } from "../../../lib/spectral/inertial-modes.js";
import { viscousMode } from "../../../lib/spectral/viscous-modes.js";
import { serve } from "../../kit/worker.js";

export interface ApproachRequest {
  axes: Axes;
  degree: number;
  near: number;
  ekmans: number[];
}

export interface ApproachPoint {
  ekman: number;
  frequency: number;
  /** The eigenvalue s. */
  real: number;
  imaginary: number;
  lambdaReal: number;
  lambdaImaginary: number;
  overlap: number;
  warnings: string[];
}

serve(function* ({ axes, degree, near, ekmans }: ApproachRequest): Generator<ApproachPoint> {
  const mode = inertialModes(axes, degree)
    .filter(({ frequency }) => frequency > 0)
    .reduce((p, q) => (Math.abs(q.frequency - near) < Math.abs(p.frequency - near) ? q : p));
  const { real: lambdaReal, imaginary: lambdaImaginary } = modeDecay(mode);
  for (const ekman of ekmans) {
    const { real, imaginary, overlap, warnings } = viscousMode(mode, { ekman, tolerance: 0.01 * Math.sqrt(ekman) });
    yield { ekman, frequency: mode.frequency, real, imaginary, lambdaReal, lambdaImaginary, overlap, warnings };
  }
}, 0);
