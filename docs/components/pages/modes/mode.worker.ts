import type { Axes } from "../../../lib/model/ellipsoid.js";
import type { Complex } from "../../../lib/numerics/complex.js";
import { modeDecay } from "../../../lib/spectral/ekman-decay.js";
import { inertialModes, type ModeLabel, modeLabel } from "../../../lib/spectral/inertial-modes.js";
import { serve } from "../../kit/worker.js";
import { sampleMode, type SampledMode } from "../../shared/mode-sections.js";

export interface ModeRequest {
  axes: Axes;
  degree: number;
  /** The mode nearest to this frequency is taken. */
  frequency: number;
}

export interface ModeReply {
  spectrum: ModeLabel[];
  mode: SampledMode;
  decay?: Complex;
}

serve(function* ({ axes, degree, frequency }: ModeRequest): Generator<ModeReply> {
  const modes = inertialModes(axes, degree);
  const distance = (mode: ModeLabel): number => Math.abs(mode.frequency - frequency);
  const mode = modes.reduce((best, next) => (distance(next) < distance(best) ? next : best));
  const decay = mode.frequency > 0 ? modeDecay(mode) : undefined;
  yield { spectrum: modes.map(modeLabel), mode: sampleMode(mode, ["x", "y", "z"]), decay };
});
