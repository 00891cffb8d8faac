import { baseFlow } from "../../../lib/model/base-flow.js";
import type { Axes } from "../../../lib/model/ellipsoid.js";
import type { BaseFlow } from "../../../lib/model/forcing.js";
import { createForcing, type ForcingParameter, type ForcingSpec } from "../../../lib/model/forcings.js";
import { linearResponse } from "../../../lib/model/linear-response.js";
import { ComputationError, InputError } from "../../../lib/numerics/errors.js";
import { spinOverDecay } from "../../../lib/spectral/ekman-decay.js";
import { inertialModes, type ModeLabel, modeLabel } from "../../../lib/spectral/inertial-modes.js";
import { energyBound } from "../../../lib/stability/energy-bound.js";
import { globalGrowth } from "../../../lib/stability/global.js";
import { growthAt, type GrowthPoint } from "../../../lib/stability/growth.js";
import { localGrowth } from "../../../lib/stability/local.js";
import { serve } from "../../kit/worker.js";

export interface SurveyRequest {
  axes: Axes;
  spec: ForcingSpec;
  ekman: number;
  degree: number;
  /** The parameter to scan, and its range. */
  parameter: ForcingParameter;
  range: readonly [number, number];
  /** False if the page still has the scan. */
  scan: boolean;
}

/** What holds at the chosen values. */
export interface Spot {
  lambda: number;
  meanEnergy: number;
  response: { value: number; meanEnergy: number }[];
  modes: ModeLabel[];
  /** Or why the inviscid base flow cannot be analysed. */
  growth: GrowthPoint | string;
}

/** A growth rate at one value of the scanned parameter; null where there is no small base flow to perturb. */
export interface SurveyRate {
  method: "bound" | "global" | "local";
  value: number;
  growthRate: number | null;
}

/** Near the direct resonance the inviscid base flow is not small, and its growth rates mean nothing. */
const largestBaseFlow = 1;

function attempt<T>(work: () => T): T | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError || error instanceof ComputationError) return error.message;
    throw error;
  }
}

function smallBaseFlow(axes: Axes, spec: ForcingSpec): BaseFlow {
  const flow = baseFlow(createForcing(spec), axes);
  const size = Math.max(...[0, 1.5].map((phase) => Math.hypot(...flow.fluidRotation(phase / flow.frequency))));
  if (size > largestBaseFlow) throw new InputError("the inviscid flow is faster than the spin, so near the resonance");
  return flow;
}

serve(function* ({
  axes,
  spec,
  ekman,
  degree,
  parameter,
  range: [from, to],
  scan,
}: SurveyRequest): Generator<Spot | SurveyRate> {
  const values = (count: number): number[] =>
    Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
  const lambda = spinOverDecay(axes).real;
  const energy = (at: ForcingSpec): number =>
    linearResponse({ axes, forcing: createForcing(at), ekman, lambda }).meanEnergy;
  yield {
    lambda,
    meanEnergy: energy(spec),
    response: values(600).map((value) => ({ value, meanEnergy: energy({ ...spec, [parameter]: value }) })),
    modes: Array.from({ length: degree }, (_, i) => inertialModes(axes, i + 1).map(modeLabel)).flat(),
    growth: attempt(() => smallBaseFlow(axes, spec) && growthAt({ axes, method: "global", degree, pair: true }, spec)),
  };
  if (!scan) return;
  for (const [i, value] of values(301).entries()) {
    const flow = attempt(() => smallBaseFlow(axes, { ...spec, [parameter]: value }));
    const rate = (method: SurveyRate["method"], find: (base: BaseFlow) => number): SurveyRate => {
      const found = typeof flow === "string" ? flow : attempt(() => find(flow));
      return { method, value, growthRate: typeof found === "number" ? found : null };
    };
    yield rate("bound", (base) => energyBound(base).chi);
    yield rate("global", (base) => globalGrowth(base, { degree }).growthRate);
    if (i % 10 === 0 && i > 0) yield rate("local", (base) => localGrowth(base).growthRate);
  }
});
