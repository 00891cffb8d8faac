import type { Equations, Wall } from "../solver-interface/types.js";
import type { Axes } from "../model/ellipsoid.js";
import type { ForcingName, ForcingSpec } from "../model/forcings.js";
import type { Vector3 } from "../numerics/vector.js";
import type { Component } from "../simulation/slices.js";

export const caseVersion = 1;

export const starts = ["rest", "reduced-model", "base-flow", "noise"] as const;
export type Start = (typeof starts)[number];

/** A random solenoidal flow of root-mean-square speed `amplitude`, added during the run. */
export interface Kick {
  time: number;
  amplitude: number;
  seed: number;
}

/** Pictures of one plane, at the given times or evenly over the last period. */
export interface SlicePlan {
  plane: Component;
  remainder: boolean;
  resolution: number;
  times: number[];
  lastPeriod: number;
}

export interface MeshFile {
  path: string;
  sha256: string;
}

/** One simulation as plain data, with every default filled in. `parseCase` makes one. */
export interface Case extends ForcingSpec {
  version: typeof caseVersion;
  name?: string;
  axes: Axes;
  forcing: ForcingName;
  frequency: number;
  ekman: number;
  wall: Wall;
  equations: Equations;
  /** About how many cells the built-in mesh has; absent when there is a mesh file. */
  cells?: number;
  mesh?: MeshFile;
  stepsPerPeriod?: number;
  start: Start;
  /** Root-mean-square speed of a random flow added to the start. */
  noise: number;
  seed: number;
  kicks: Kick[];
  /** The time at which the run ends, unless it settles first. */
  until: number;
  /** Stop once the mean energy is within this fraction of its periodic value. */
  settle?: number;
  /** Hasten the way to the periodic state by Newton steps on the uniform-vorticity flow. */
  shoot: boolean;
  probes: Vector3[];
  slices: SlicePlan[];
  /** The times between which the growth rate and the spectra are taken; the second half of the run by default. */
  fit?: readonly [number, number];
}

/** What a user writes: a case without its defaults, and with a few shorthands. */
export interface CaseInput extends Partial<Omit<Case, "axes" | "frequency" | "ekman" | "kicks" | "slices" | "probes">> {
  /** Semi-axes, or the name of one of the paper's geometries. */
  axes: Axes | string;
  /** "f" is the spin-over frequency. */
  frequency?: number | "f";
  /** The frequency as its distance above f. */
  detuning?: number;
  ekman: number;
  probes?: readonly Vector3[];
  kicks?: readonly (Omit<Kick, "seed"> & { seed?: number })[];
  slices?: readonly (Partial<SlicePlan> & { plane: Component; every?: number })[];
}

/** Equal for two cases exactly when they describe the same computation, whatever their names and folders. */
export function caseKey(simulated: Case): string {
  const essence = { ...simulated, name: undefined, mesh: simulated.mesh?.sha256 };
  return JSON.stringify(essence, (_, value: unknown) => {
    // The last bits of a derived number, such as f, may differ between machines.
    if (typeof value === "number") return Number(value.toPrecision(12));
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([p], [q]) => (p < q ? -1 : 1)));
  });
}

/** The keys in which two cases differ. */
export function differences(one: Case, other: Case): string[] {
  const [p, q] = [one, other].map((each) => JSON.parse(caseKey(each)) as Record<string, unknown>);
  return Object.keys({ ...p, ...q }).filter((key) => JSON.stringify(p[key]) !== JSON.stringify(q[key]));
}
