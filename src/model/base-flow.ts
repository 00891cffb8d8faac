import { type Axes, checkAxes } from "./ellipsoid.js";
import type { BaseFlow, Forcing } from "./forcing.js";
import { periodicState } from "./periodic-state.js";

/**
 * What the stability methods perturb: the forcing's closed form if it has one, else the periodic inviscid flow.
 * The axes may be in any unit. Rotation rates are in units of the mean spin, and times in units of its inverse.
 *
 * @example
 * ```ts
 * import { baseFlow, geometries, latitudinalLibration } from "libration";
 *
 * const flow = baseFlow(latitudinalLibration({ poincare: 0.1, frequency: 2.4 }), geometries.triaxial);
 * console.log(flow.fluidRotation(0));
 * ```
 */
export function baseFlow(forcing: Forcing, axes: Axes): BaseFlow {
  return forcing.baseFlow?.(checkAxes(axes)) ?? periodicState({ axes, forcing });
}
