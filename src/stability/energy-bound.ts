import { type Axes, ellipticities } from "../model/ellipsoid.js";
import { type BaseFlow, periodTimes } from "../model/forcing.js";
import { inviscidAmplitudes, type Libration } from "../model/latitudinal.js";
import type { Vector3 } from "../numerics/vector.js";

/**
 * The two strain amplitudes of latitudinal libration: H_xz = χ1 sin ω_L t and H_yz = χ2 cos ω_L t. They, ε and ω_L are
 * in units of the spin rate, and the axes in any one unit of length.
 *
 * @example
 * ```ts
 * import { geometries, strainParameters } from "libration";
 *
 * console.log(strainParameters(geometries.triaxial, { poincare: 0.1, frequency: 2.4 }));
 * ```
 */
export function strainParameters(axes: Axes, libration: Libration): { chi1: number; chi2: number } {
  const beta = ellipticities(axes);
  const { x, y } = inviscidAmplitudes(axes, libration);
  // Adding zero turns −0 into 0.
  return { chi1: beta.ac * y + 0, chi2: -beta.bc * x + 0 };
}

/** (H_yz, H_xz, H_xy), the only strain components of a uniform-vorticity flow. */
export function strainRate(axes: Axes, q: Vector3): Vector3 {
  const beta = ellipticities(axes);
  return [-beta.bc * q[0], beta.ac * q[1], -beta.ab * q[2]];
}

export interface EnergyBound {
  /** The sine amplitude of H_xz and the cosine amplitude of H_yz: the paper's χ1 and χ2 in latitudinal libration. */
  chi1: number;
  /** See `chi1`. */
  chi2: number;
  /** The sum of the peaks of the strain components: the paper's bound |χ1| + |χ2| in latitudinal libration. */
  chi: number;
  /** The period mean of the fastest compression, the largest eigenvalue of −H. No growth rate exceeds it. */
  meanStrain: number;
}

/**
 * Bounds on the growth rate of any disturbance, from its energy budget. All are in units of the spin rate.
 *
 * @example
 * ```ts
 * import { baseFlow, energyBound, geometries, latitudinalLibration } from "libration";
 *
 * const flow = baseFlow(latitudinalLibration({ poincare: 0.1, frequency: 2.4 }), geometries.triaxial);
 * console.log(energyBound(flow).meanStrain);
 * ```
 */
export function energyBound(base: BaseFlow): EnergyBound {
  const times = periodTimes(base, 512);
  const strains = times.map((time) => strainRate(base.axes, base.fluidRotation(time)));
  const mean = (term: (strain: Vector3, phase: number) => number): number =>
    strains.reduce((sum, strain, i) => sum + term(strain, base.frequency * times[i]), 0) / times.length;
  const peak = (k: number): number => Math.max(...strains.map((strain) => Math.abs(strain[k])));
  const chi = peak(0) + peak(1) + peak(2);
  const dropRoundOff = (value: number): number => (Math.abs(value) > 1e-14 * chi ? value : 0);
  return {
    chi1: dropRoundOff(mean((strain, phase) => 2 * strain[1] * Math.sin(phase))),
    chi2: dropRoundOff(mean((strain, phase) => 2 * strain[0] * Math.cos(phase))),
    chi,
    meanStrain: mean(fastestCompression),
  };
}

/** The largest root of s³ − (x² + y² + z²) s + 2xyz, the characteristic polynomial of −H. */
export function fastestCompression([x, y, z]: Vector3): number {
  const radius = Math.hypot(x, y, z) / Math.sqrt(3);
  if (radius === 0) return 0;
  const cosine = -(x / radius) * (y / radius) * (z / radius);
  return 2 * radius * Math.cos(Math.acos(Math.max(-1, Math.min(1, cosine))) / 3);
}
