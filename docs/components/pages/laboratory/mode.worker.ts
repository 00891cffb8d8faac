import type { Axes } from "../../../lib/model/ellipsoid.js";
import type { Vector3 } from "../../../lib/numerics/vector.js";
import { velocityField } from "../../../lib/spectral/field.js";
import { inertialModes, type ModeLabel, modeLabel } from "../../../lib/spectral/inertial-modes.js";
import { serve } from "../../kit/worker.js";

export interface ModePointsRequest {
  axes: Axes;
  degree: number;
  /** The oscillating mode nearest to this frequency is chosen. */
  frequency: number;
  points: Vector3[];
}

/** The flow at the points is real · cos μt − imaginary · sin μt. */
export interface ModeAtPoints extends ModeLabel {
  real: Vector3[];
  imaginary: Vector3[];
}

serve(function* ({ axes, degree, frequency, points }: ModePointsRequest): Generator<ModeAtPoints> {
  const mode = inertialModes(axes, degree)
    .filter((candidate) => candidate.frequency > 0)
    .reduce((best, next) =>
      Math.abs(next.frequency - frequency) < Math.abs(best.frequency - frequency) ? next : best,
    );
  const [real, imaginary] = [mode.real, mode.imaginary].map((part) => points.map(velocityField(mode.space, part)));
  yield { ...modeLabel(mode), real, imaginary };
});
