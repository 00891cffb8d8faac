import type { Axes } from "../../../lib/model/ellipsoid.js";
import { latitudinalBaseFlow, type Libration } from "../../../lib/model/latitudinal.js";
import { type ViscousGrowth, viscousGrowth } from "../../../lib/stability/viscous.js";
import { serve } from "../../kit/worker.js";

export interface FloquetRequest extends Libration {
  axes: Axes;
  ekman: number;
  degree: number;
}

export type FloquetAnswer = Pick<ViscousGrowth, "growthRate" | "warnings">;

serve(function* ({ axes, ekman, degree, ...libration }: FloquetRequest): Generator<FloquetAnswer> {
  const { growthRate, warnings } = viscousGrowth(latitudinalBaseFlow(axes, libration), { ekman, degree });
  yield { growthRate, warnings };
});
