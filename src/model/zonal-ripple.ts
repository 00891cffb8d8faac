// The part of q_z at twice the libration frequency, which rides on the zonal flow.
import { add } from "../numerics/vector.js";
import type { Axes } from "./ellipsoid.js";
import { type BaseFlow, periodTimes } from "./forcing.js";
import { latitudinalLibration } from "./latitudinal.js";
import { linearResponse, wallFriction } from "./linear-response.js";
import { uniformVorticityVelocity } from "./uniform-vorticity.js";

/** The amplitude of the part of a periodic signal that has twice its frequency. */
function secondHarmonic(frequency: number, signal: (time: number) => number): number {
  const times = periodTimes({ frequency }, 32);
  const part = (wave: (phase: number) => number): number =>
    times.reduce((sum, time) => sum + signal(time) * wave(2 * frequency * time), 0);
  return (2 * Math.hypot(part(Math.cos), part(Math.sin))) / times.length;
}

/** The amplitude of that part in any periodic flow. */
export function zonalRipple({ frequency, fluidRotation }: Pick<BaseFlow, "frequency" | "fluidRotation">): number {
  return secondHarmonic(frequency, (time) => fluidRotation(time)[2]);
}

/** Its amplitude over ε² as ε → 0: that of the linear flow's torque about z, over √(Γ² + 4ω_L²). */
export function weakZonalRipple(axes: Axes, frequency: number, ekman: number, lambda: number): number {
  const flow = linearResponse({ axes, forcing: latitudinalLibration({ poincare: 1, frequency }), ekman, lambda });
  const torque = (time: number): number => {
    const [tilt, tiltRate] = [Math.sin(frequency * time) / frequency, Math.cos(frequency * time)];
    const q = flow.fluidRotation(time);
    return uniformVorticityVelocity(axes, q, add(q, [tiltRate, tilt, 0]))[2] + tilt * tiltRate;
  };
  return secondHarmonic(frequency, torque) / Math.hypot(wallFriction(ekman, lambda).real, 2 * frequency);
}
