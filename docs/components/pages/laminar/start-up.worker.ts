import type { Axes } from "../../../lib/model/ellipsoid.js";
import { latitudinalLibration, type Libration } from "../../../lib/model/latitudinal.js";
import { reducedTimeSeries } from "../../../lib/model/reduced-model.js";
import { serve } from "../../kit/worker.js";

export type StartUpRequest = Libration & { axes: Axes; ekman: number; lambda: number; until: number };
/** q_y in units of ε. */
export type StartUp = { time: number; qy: number }[];

serve(({ poincare, frequency, ...model }: StartUpRequest): StartUp[] => {
  const series = reducedTimeSeries({ ...model, forcing: latitudinalLibration({ poincare, frequency }), samples: 1000 });
  return [series.map(({ time, fluidRotation }) => ({ time, qy: fluidRotation[1] / poincare }))];
});
