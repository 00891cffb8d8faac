// The four small problems of the primer, each the simplest that shows one effect.
import { rungeKutta4 } from "../numerics/runge-kutta.js";

export type PlanePoint = readonly [number, number];

/** A puck pushed outwards from `start` on the x axis of a dish whose slope balances the centrifugal force. */
export function puckPosition(
  spin: number,
  start: number,
  push: number,
  time: number,
): { inertial: PlanePoint; rotating: PlanePoint } {
  const [cos, sin] = [Math.cos(spin * time), Math.sin(spin * time)];
  const [x, y] = [start * cos + push * (spin === 0 ? time : sin / spin), start * sin];
  return { inertial: [x, y], rotating: [x * cos + y * sin, y * cos - x * sin] };
}

/** The reflections of a beam of inertial waves in an ellipse of height c and unit radius. It starts at a latitude. */
export function waveRay(frequency: number, c: number, latitude: number, reflections: number): PlanePoint[] {
  const [across, along] = [frequency / 2, Math.sqrt(1 - frequency ** 2 / 4)];
  const points: PlanePoint[] = [[Math.cos(latitude), c * Math.sin(latitude)]];
  for (let i = 0; i < reflections; i++) {
    // The beam keeps its angle to the axis, so it leaves by the other of the two lines through this point.
    const [x, z] = points[i];
    const dz = i % 2 ? -along : along;
    const length = (-2 * (x * across + (z * dz) / c ** 2)) / (across ** 2 + (dz / c) ** 2);
    points.push([x + length * across, z + length * dz]);
  }
  return points;
}

/** The flow at `depth`, in units of √E, under a wall at a latitude that slides to and fro as (cos ωt, 0). */
export function ekmanVelocity(frequency: number, latitude: number, depth: number, phase: number): PlanePoint {
  const [first, second] = [1, -1].map((sense): PlanePoint => {
    const rate = 2 * Math.sin(latitude) + sense * frequency;
    const decay = Math.sqrt(Math.abs(rate) / 2) * depth;
    const angle = sense * phase - Math.sign(rate) * decay;
    return [(Math.exp(-decay) * Math.cos(angle)) / 2, (Math.exp(-decay) * Math.sin(angle)) / 2];
  });
  return [first[0] + second[0], first[1] + second[1]];
}

/** The depth, in units of √E, in which the thicker of that layer's two parts decays by e. */
export function ekmanDepth(frequency: number, latitude: number): number {
  return Math.sqrt(2 / Math.abs(2 * Math.abs(Math.sin(latitude)) - frequency));
}

/** x″ + 2γx′ + (1 + h cos ωt) x = 0, with h the depth and γ the damping. */
export interface Swing {
  depth: number;
  frequency: number;
  damping: number;
}

/** The swing's motion from x = 1 at rest, ten samples to a unit of time. */
export function swingMotion(
  { depth, frequency, damping }: Swing,
  until: number,
): { time: number; angle: number; speed: number }[] {
  const advance = rungeKutta4((time, [angle, speed], rate) => {
    rate[0] = speed;
    rate[1] = -2 * damping * speed - (1 + depth * Math.cos(frequency * time)) * angle;
  }, 2);
  const state = Float64Array.of(1, 0);
  return Array.from({ length: Math.round(10 * until) + 1 }, (_, i) => {
    if (i > 0) advance((i - 1) / 10, state, 0.1);
    return { time: i / 10, angle: state[0], speed: state[1] };
  });
}

/** Its growth rate near ω = 2, to first order in h. */
export function swingGrowth({ depth, frequency, damping }: Swing): number {
  return Math.sqrt(Math.max(0, depth ** 2 / 16 - (frequency / 2 - 1) ** 2)) - damping;
}

/** The least depth h at which that rate is positive. */
export function swingThreshold({ frequency, damping }: Omit<Swing, "depth">): number {
  return 4 * Math.hypot(damping, frequency / 2 - 1);
}
