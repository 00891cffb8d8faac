import { InputError, requirePositive } from "../numerics/errors.js";
import { add, norm, scale, subtract, type Vector3 } from "../numerics/vector.js";
import type { Axes } from "./ellipsoid.js";
import type { HarmonicVector } from "./harmonic.js";

/** A periodic motion of the container, in the mantle frame and in units of the mean spin. */
export interface Forcing {
  /** Angular frequency of Ω(t). */
  readonly frequency: number;
  /** Ω(t). */
  rotation(time: number): Vector3;
  /** dΩ/dt. */
  acceleration(time: number): Vector3;
  /** Ω(t) to first order in the amplitude, for a forcing whose Ω(t) is not linear in it. */
  readonly firstOrder?: LinearRotation;
  /** The inviscid base flow, for a forcing that knows it in closed form. */
  baseFlow?(axes: Axes): BaseFlow;
}

/** A periodic uniform-vorticity flow and the rotation that goes with it: what a stability method perturbs. */
export interface BaseFlow {
  readonly axes: Axes;
  readonly frequency: number;
  /** Ω(t), to the same order in the amplitude as the flow. */
  rotation(time: number): Vector3;
  /** q(t), half the fluid's vorticity in the mantle frame. */
  fluidRotation(time: number): Vector3;
  /** For a flow that is only first order in the container's tilt: that tilt, in radians. */
  readonly firstOrderTilt?: number;
}

/** Ω = spin · ẑ + cosine · cos ωt + sine · sin ωt: what the linear models keep of a forcing. */
export interface LinearRotation extends HarmonicVector {
  readonly spin: number;
}

export function period({ frequency }: { frequency: number }): number {
  return (2 * Math.PI) / frequency;
}

/** Evenly spaced times over one period, without its end. */
export function periodTimes(motion: { frequency: number }, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (i / count) * period(motion));
}

/** The largest |Ω| in a period, which sets how short a time step must be. */
export function largestSpin(forcing: Forcing): number {
  return Math.max(...periodTimes(forcing, 16).map((time) => norm(forcing.rotation(time))));
}

/** Catches the usual slips in a forcing written by hand: a wrong period, or a dΩ/dt that is not the derivative. */
export function checkForcing(forcing: Forcing): Forcing {
  const cycle = period({ frequency: requirePositive("frequency", forcing.frequency) });
  for (const time of [0.13 * cycle, 0.71 * cycle]) {
    const [rotation, acceleration] = [forcing.rotation(time), forcing.acceleration(time)];
    if (!Number.isFinite(norm(rotation) + norm(acceleration))) {
      throw new InputError(
        `a forcing's rotation and acceleration must be three finite numbers each; not so at t = ${time}`,
      );
    }
    if (norm(subtract(forcing.rotation(time + cycle), rotation)) > 1e-8 * (1 + norm(rotation))) {
      throw new InputError(`a forcing's rotation must repeat after 2π/frequency = ${cycle}; it does not`);
    }
    const step = 1e-5 * Math.min(cycle, 1);
    const slope = scale(subtract(forcing.rotation(time + step), forcing.rotation(time - step)), 0.5 / step);
    if (norm(subtract(slope, acceleration)) > 1e-6 + 1e-4 * norm(slope)) {
      throw new InputError(
        `a forcing's acceleration must be the time derivative of its rotation; not so at t = ${time}`,
      );
    }
  }
  return forcing;
}

/** The forcing's own first order if it states one, and otherwise the mean and first harmonic of Ω(t). */
export function linearRotation(forcing: Forcing): LinearRotation {
  if (forcing.firstOrder) return forcing.firstOrder;
  const times = periodTimes(checkForcing(forcing), 64);
  const mean = (weight: (phase: number) => number): Vector3 =>
    times.map((t) => scale(forcing.rotation(t), weight(forcing.frequency * t) / times.length)).reduce(add);
  const [x, y, spin] = mean(() => 1);
  if (Math.hypot(x, y) > 1e-9) {
    throw new InputError(`the linear models need a mean rotation along z; got (${x}, ${y}, ${spin})`);
  }
  return { spin, cosine: mean((phase) => 2 * Math.cos(phase)), sine: mean((phase) => 2 * Math.sin(phase)) };
}
