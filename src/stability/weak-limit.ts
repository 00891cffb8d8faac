import type { Axes } from "../model/ellipsoid.js";
import type { Libration } from "../model/latitudinal.js";
import { strainParameters } from "./energy-bound.js";

/**
 * The local growth rate of latitudinal libration as ε → 0, for the resonant waves, cos ψ = ω_L/4, whose wave vector
 * lies in the xz plane or in the yz plane. Every other azimuth gives a rate between these two.
 */
export function weakLocalBranches(axes: Axes, libration: Libration): { xz: number; yz: number } {
  const { chi1, chi2 } = strainParameters(axes, libration);
  const cosine = libration.frequency / 4;
  const half = Math.sqrt(Math.max(0, 1 - cosine * cosine)) / 2;
  return { xz: half * Math.abs(chi2 + chi1 * cosine), yz: half * Math.abs(chi1 + chi2 * cosine) };
}

/**
 * The local rate of latitudinal libration as ε → 0, in units of the spin rate, as are ε and ω_L:
 * σ = ½ √(1 − ω_L²/16) max(|χ2 + χ1 ω_L/4|, |χ1 + χ2 ω_L/4|), and zero above ω_L = 4.
 *
 * @example
 * ```ts
 * import { geometries, weakLocalGrowth } from "libration";
 *
 * console.log(weakLocalGrowth(geometries.triaxial, { poincare: 0.01, frequency: 2.4 }));
 * ```
 */
export function weakLocalGrowth(axes: Axes, libration: Libration): number {
  const { xz, yz } = weakLocalBranches(axes, libration);
  return Math.max(xz, yz);
}
