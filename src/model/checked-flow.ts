// The uniform-vorticity flow as the library exports it, with the checks that the solvers' inner loops go without.
import { ComputationError, InputError } from "../numerics/errors.js";
import type { Vector3 } from "../numerics/vector.js";
import { type Axes, checkAxes } from "./ellipsoid.js";
import * as unchecked from "./uniform-vorticity.js";

function checkVector(name: string, vector: Vector3): Vector3 {
  if (vector?.length === 3 && [0, 1, 2].every((i) => Number.isFinite(vector[i]))) return vector;
  throw new InputError(`${name} must be three finite numbers; got ${String(vector)}`);
}

function checkResult(name: string, values: readonly number[]): void {
  if (values.every(Number.isFinite)) return;
  throw new ComputationError(`the ${name} came out as ${values}; the input is beyond what double precision can hold`);
}

/** u at a position, for the solenoidal flow of vorticity 2q that is tangent to the wall. */
export function checkedUniformFlow(axes: Axes, q: Vector3, position: Vector3): Vector3 {
  const u = unchecked.uniformVorticityVelocity(checkAxes(axes), checkVector("q", q), checkVector("position", position));
  checkResult("velocity", u);
  return u;
}

/** e_k, the volume mean of u²/2. */
export function checkedKineticEnergy(axes: Axes, q: Vector3): number {
  const energy = unchecked.kineticEnergy(checkAxes(axes), checkVector("q", q));
  checkResult("energy", [energy]);
  return energy;
}
