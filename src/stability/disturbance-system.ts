import type { Axes } from "../model/ellipsoid.js";
import type { BaseFlow } from "../model/forcing.js";
import { combine, type Dense } from "../numerics/dense.js";
import { solve } from "../numerics/factor.js";
import type { Vector3 } from "../numerics/vector.js";
import { advectionMatrix, coriolisMatrix, massMatrix } from "../spectral/matrices.js";
import { functionsOfDegree, type Space } from "../spectral/space.js";

const units: Vector3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/**
 * The disturbance equations of one degree as they stand, with no use of modes or symmetry:
 * dc/dt = Σ weight_i(t) matrix_i c, with the six weights of `systemWeights`.
 */
export function disturbanceSystem(axes: Axes, degree: number): Dense[] {
  const space: Space = { axes, wall: "tangent", functions: functionsOfDegree(degree) };
  const mass = combine([[-1, massMatrix(space)]]);
  return [coriolisMatrix, advectionMatrix].flatMap((term) => units.map((unit) => solve(mass, term(space, unit))));
}

export function systemWeights(flow: BaseFlow, time: number): number[] {
  return [...flow.rotation(time), ...flow.fluidRotation(time)];
}
