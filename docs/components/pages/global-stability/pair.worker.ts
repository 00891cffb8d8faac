import type { Axes } from "../../../lib/model/ellipsoid.js";
import { latitudinalBaseFlow } from "../../../lib/model/latitudinal.js";
import { baseFlowWarnings } from "../../../lib/model/validity.js";
import { globalGrowth } from "../../../lib/stability/global.js";
import { resonantPair } from "../../../lib/stability/mode-pair.js";
import { serve } from "../../kit/worker.js";
import { sampleMode, type SampledMode } from "../../shared/mode-sections.js";

export interface PairRequest {
  axes: Axes;
  poincare: number;
  frequency: number;
  degree: number;
  /** Only that degree, and not the fastest up to it. */
  exactly?: boolean;
}

export interface PairReply {
  growthRate: number;
  /** Empty if nothing grows. */
  modes: SampledMode[];
  harmonic: number;
  share: number;
  warnings: string[];
}

serve(function* ({ axes, degree, exactly, ...libration }: PairRequest): Generator<PairReply> {
  const flow = latitudinalBaseFlow(axes, libration);
  const pair = resonantPair(flow, exactly ? degree : globalGrowth(flow, { degree }).degree);
  const { growthRate = 0, modes = [], harmonic = 0, share = 0, warnings = baseFlowWarnings(flow) } = pair ?? {};
  yield { growthRate, modes: modes.map((mode) => sampleMode(mode, ["y"])), harmonic, share, warnings };
});
