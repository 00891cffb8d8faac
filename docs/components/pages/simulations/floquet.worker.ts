import type { Axes } from "../../../lib/model/ellipsoid.js";
import { latitudinalBaseFlow, type Libration } from "../../../lib/model/latitudinal.js";
import { viscousGrowth } from "../../../lib/stability/viscous.js";
import { serve } from "../../kit/worker.js";

export interface FloquetRequest extends Libration {
  axes: Axes;
  ekman: number;
  degree: number;
}

serve(function* ({ axes, ekman, degree, ...libration }: FloquetRequest): Generator<number> {
  yield viscousGrowth(latitudinalBaseFlow(axes, libration), { ekman, degree }).growthRate;
});
