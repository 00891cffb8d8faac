// The weak response to latitudinal libration, divided by the power of ε that it goes as.
import type { Complex } from "../numerics/complex.js";
import type { Axes } from "./ellipsoid.js";
import { linearRotation } from "./forcing.js";
import { latitudinalLibration } from "./latitudinal.js";
import { linearResponse, wallFriction } from "./linear-response.js";
import { secondOrderZonalFlow } from "./weak-nonlinearity.js";

/** The period mean of e_k/ε² in the linear model. */
export function linearEnergy(axes: Axes, frequency: number, ekman: number, lambda: number | Complex): number {
  return linearResponse({ axes, forcing: latitudinalLibration({ poincare: 1, frequency }), ekman, lambda }).meanEnergy;
}

/** The mean q_z/ε² as ε → 0. */
export function weakZonalFlow(axes: Axes, frequency: number, ekman: number, lambda: number): number {
  const forcing = latitudinalLibration({ poincare: 1, frequency });
  const [flow, friction] = [linearResponse({ axes, forcing, ekman, lambda }), wallFriction(ekman, lambda)];
  return secondOrderZonalFlow({ axes, frequency, rotation: linearRotation(forcing), flow, friction });
}
