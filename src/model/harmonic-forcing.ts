// Forcings whose rotation vector is exactly a steady spin and one harmonic.
import { requireFinite, requireInRange, requirePositive } from "../numerics/errors.js";
import { add, scale, type Vector3 } from "../numerics/vector.js";
import { type Axes, spinOverFrequency } from "./ellipsoid.js";
import { checkForcing, type Forcing, type LinearRotation } from "./forcing.js";
import { harmonicAt } from "./harmonic.js";
import { checkLibration, type Libration } from "./latitudinal.js";

const none: Vector3 = [0, 0, 0];

/**
 * Ω = spin · ẑ + cosine · cos ωt + sine · sin ωt. The spin is 1 by default, and the two vectors zero.
 * All three, and the frequency, are in units of the mean spin.
 *
 * @example
 * ```ts
 * import { geometries, harmonicForcing, linearResponse } from "libration";
 *
 * const forcing = harmonicForcing({ frequency: 1.5, cosine: [0, 0.01, 0] });
 * console.log(linearResponse({ axes: geometries.IV, forcing }).meanEnergy);
 * ```
 */
export function harmonicForcing(options: { frequency: number } & Partial<LinearRotation>): Forcing {
  const { frequency, spin = 1, cosine = none, sine = none } = options;
  const firstOrder = { spin, cosine, sine };
  return checkForcing({
    frequency: requirePositive("frequency", frequency),
    rotation: (time) => add([0, 0, spin], harmonicAt(firstOrder, frequency * time)),
    acceleration: (time) => scale(harmonicAt(firstOrder, frequency * time + Math.PI / 2), frequency),
    firstOrder,
  });
}

/**
 * Ω = (1 + ε sin ωt) ẑ, with ε and ω in units of the mean spin. At any amplitude the inviscid fluid keeps its own
 * vorticity, so that q = ẑ − Ω.
 *
 * @example
 * ```ts
 * import { longitudinalLibration } from "libration";
 *
 * console.log(longitudinalLibration({ poincare: 0.2, frequency: 1 }).rotation(Math.PI / 2)); // [0, 0, 1.2]
 * ```
 */
export function longitudinalLibration({ poincare, frequency }: Libration): Forcing {
  checkLibration({ poincare, frequency });
  const forcing = harmonicForcing({ frequency, sine: [0, 0, poincare] });
  const fluidRotation = (time: number): Vector3 => [0, 0, -poincare * Math.sin(frequency * time)];
  return { ...forcing, baseFlow: (axes) => ({ axes, frequency, rotation: forcing.rotation, fluidRotation }) };
}

export interface Precession {
  /** The rate of precession over the rate of spin; negative if it is retrograde. */
  poincare: number;
  /** Between the two axes, in degrees. */
  angle: number;
}

/**
 * The container spins at unit rate about its z axis, which precesses about a fixed one. Seen from the mantle, that
 * fixed axis goes backwards round z once a spin: Ω = ẑ + Po (sin α cos t, −sin α sin t, cos α).
 * The rate Po is in units of the spin, and the angle α in degrees.
 *
 * @example
 * ```ts
 * import { precession } from "libration";
 *
 * console.log(precession({ poincare: -0.05, angle: 30 }).rotation(0));
 * ```
 */
export function precession({ poincare, angle }: Precession): Forcing {
  const tilt = (requireInRange("angle", angle, 0, 180) * Math.PI) / 180;
  const across = requireFinite("poincare", poincare) * Math.sin(tilt);
  const spin = 1 + poincare * Math.cos(tilt);
  return harmonicForcing({ frequency: 1, spin, cosine: [across, 0, 0], sine: [0, -across, 0] });
}

/** The precession rate at which the spin-over mode stands still in the precessing frame, for an angle in degrees. */
export function resonantPrecession(axes: Axes, angle: number): number {
  return (1 / spinOverFrequency(axes) - 1) / Math.cos((angle * Math.PI) / 180);
}
