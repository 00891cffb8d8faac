import type { Axes } from "../../../lib/model/ellipsoid.js";
import { inertialModes, type ModeLabel, modeLabel } from "../../../lib/spectral/inertial-modes.js";
import { serve } from "../../kit/worker.js";

export interface Block {
  axes: Axes;
  degree: number;
}

export interface BlockSpectrum extends Block {
  modes: ModeLabel[];
}

serve(function* (blocks: Block[]): Generator<BlockSpectrum> {
  for (const block of blocks) yield { ...block, modes: inertialModes(block.axes, block.degree).map(modeLabel) };
});
