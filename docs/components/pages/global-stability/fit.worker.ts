import type { Axes } from "../../../lib/model/ellipsoid.js";
import { latitudinalBaseFlow } from "../../../lib/model/latitudinal.js";
import { fittedGrowth, type FittedGrowth } from "../../../lib/stability/fitted-growth.js";
import { globalGrowth } from "../../../lib/stability/global.js";
import { serve } from "../../kit/worker.js";

export interface FitRequest {
  axes: Axes;
  poincare: number;
  frequency: number;
  until: number;
}

export interface FitReply {
  fitted: FittedGrowth;
  floquet: number;
}

serve(function* ({ axes, until, ...libration }: FitRequest): Generator<FitReply> {
  const flow = latitudinalBaseFlow(axes, libration);
  const fitted = fittedGrowth(flow, { degree: 3, until });
  yield { fitted, floquet: globalGrowth(flow, { degree: 3 }).growthRate };
});
