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

/**
 * u at a position, for the solenoidal flow of vorticity 2q that is tangent to the wall.
 * With the axes and the position in units of R, and q in units of the mean spin Ω₀, u is in units of Ω₀R.
 *
 * @example
 * ```ts
 * import { geometries, uniformVorticityVelocity } from "libration";
 *
 * console.log(uniformVorticityVelocity(geometries.IV, [0.1, 0, 0], [0, 0.5, 0.2]));
 * ```
 */
export function checkedUniformFlow(axes: Axes, q: Vector3, position: Vector3): Vector3 {
  const u = unchecked.uniformVorticityVelocity(checkAxes(axes), checkVector("q", q), checkVector("position", position));
  checkResult("velocity", u);
  return u;
}

/**
 * e_k, the volume mean of u²/2, of the flow of uniform vorticity 2q.
 * With the axes in units of R, and q in units of the mean spin Ω₀, it is in units of (Ω₀R)².
 *
 * @example
 * ```ts
 * import { kineticEnergy } from "libration";
 *
 * console.log(kineticEnergy([1, 1, 1], [0, 0, 1])); // 1/5, for a sphere in rigid rotation
 * ```
 */
export function checkedKineticEnergy(axes: Axes, q: Vector3): number {
  const energy = unchecked.kineticEnergy(checkAxes(axes), checkVector("q", q));
  checkResult("energy", [energy]);
  return energy;
}
