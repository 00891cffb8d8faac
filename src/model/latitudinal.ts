import { requireNonNegative, requirePositive } from "../numerics/errors.js";
import { type Axes, ellipticities, resonanceError, spinOverFrequency } from "./ellipsoid.js";
import type { BaseFlow, Forcing } from "./forcing.js";

export interface Libration {
  /** ε = Δθ ω_L, the peak angular speed of the libration. */
  poincare: number;
  /** ω_L. */
  frequency: number;
}

export function checkLibration({ poincare, frequency }: Libration): void {
  requireNonNegative("poincare", poincare);
  requirePositive("frequency", frequency);
}

/** θ = (ε/ω_L) sin ω_L t, in radians. */
export function tiltAngle({ poincare, frequency }: Libration, time: number): number {
  return (poincare / frequency) * Math.sin(frequency * time);
}

/**
 * The container tilts about x by θ, so Ω = (dθ/dt, sin θ, cos θ).
 * ε, ω_L and Ω are in units of the mean spin, and times in units of its inverse.
 *
 * @example
 * ```ts
 * import { latitudinalLibration } from "libration";
 *
 * console.log(latitudinalLibration({ poincare: 0.1, frequency: 2.4 }).rotation(0)); // [0.1, 0, 1]
 * ```
 */
export function latitudinalLibration({ poincare, frequency }: Libration): Forcing {
  checkLibration({ poincare, frequency });
  const tilt = (time: number): number => tiltAngle({ poincare, frequency }, time);
  const tiltRate = (time: number): number => poincare * Math.cos(frequency * time);
  return {
    frequency,
    rotation: (time) => [tiltRate(time), Math.sin(tilt(time)), Math.cos(tilt(time))],
    acceleration: (time) => [
      -frequency * frequency * tilt(time),
      tiltRate(time) * Math.cos(tilt(time)),
      -tiltRate(time) * Math.sin(tilt(time)),
    ],
    firstOrder: { spin: 1, cosine: [poincare, 0, 0], sine: [0, poincare / frequency, 0] },
    baseFlow: (axes) => latitudinalBaseFlow(axes, { poincare, frequency }),
  };
}

/** Amplitudes of the inviscid flow to first order in ε: q = (x cos ω_L t, y sin ω_L t, 0). */
export function inviscidAmplitudes(axes: Axes, { poincare, frequency }: Libration): { x: number; y: number } {
  checkLibration({ poincare, frequency });
  const beta = ellipticities(axes);
  // With b = c the wall exerts no torque about x, and the pole at f cancels.
  if (beta.bc === 0) return { x: -poincare, y: 0 };
  const f = spinOverFrequency(axes);
  if (Math.abs(frequency - f) < 1e-8 * f) throw resonanceError(frequency, f);
  const gain = poincare / (frequency * frequency - f * f);
  return { x: gain * (1 + beta.ac - frequency * frequency), y: gain * frequency * beta.bc };
}

/** The flow and rotation vector to first order in ε, about which the paper linearises. */
export function latitudinalBaseFlow(axes: Axes, libration: Libration): BaseFlow {
  const { poincare, frequency } = libration;
  const { x, y } = inviscidAmplitudes(axes, libration);
  return {
    axes,
    frequency,
    firstOrderTilt: poincare / frequency,
    rotation: (t) => [poincare * Math.cos(frequency * t), (poincare / frequency) * Math.sin(frequency * t), 1],
    fluidRotation: (t) => [x * Math.cos(frequency * t), y * Math.sin(frequency * t), 0],
  };
}
