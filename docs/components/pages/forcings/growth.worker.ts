import { baseFlow } from "../../../lib/model/base-flow.js";
import type { Axes } from "../../../lib/model/ellipsoid.js";
import { createForcing, type ForcingSpec } from "../../../lib/model/forcings.js";
import { ComputationError, InputError } from "../../../lib/numerics/errors.js";
import { surveyFlow } from "../../../lib/stability/flow-survey.js";
import { degreeGrowth } from "../../../lib/stability/global.js";
import { localGrowth } from "../../../lib/stability/local.js";
import { serve } from "../../kit/worker.js";

export interface ClimbRequest {
  axes: Axes;
  specs: ForcingSpec[];
  degree: number;
}

/** The largest rate so far for `specs[index]`. Degree 0 stands for the local method. */
export interface ClimbItem {
  index: number;
  degree: number;
  growthRate: number;
}

/** At a resonance there is no base flow, or one too strong to follow. Such a point is left out. */
function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError || error instanceof ComputationError) return undefined;
    throw error;
  }
}

serve(function* ({ axes, specs, degree: highest }: ClimbRequest): Generator<ClimbItem> {
  const rates: { index: number; growthRate: number; atDegree(degree: number): number }[] = [];
  for (const [index, spec] of specs.entries()) {
    const flow = unlessRefused(() => baseFlow(createForcing(spec), axes));
    const local = flow && unlessRefused(() => localGrowth(flow));
    if (!flow || !local) continue;
    const survey = surveyFlow(flow);
    rates.push({ index, growthRate: 0, atDegree: (degree) => degreeGrowth(flow, survey, degree) });
    yield { index, degree: 0, growthRate: local.growthRate };
  }
  if (rates.length === 0) throw new InputError("every forcing here is at a resonance");
  for (let degree = 1; degree <= highest; degree++) {
    for (const rate of rates) {
      rate.growthRate = Math.max(rate.growthRate, unlessRefused(() => rate.atDegree(degree)) ?? 0);
      yield { index: rate.index, degree, growthRate: rate.growthRate };
    }
  }
}, 250);
