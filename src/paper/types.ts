// What the loaders hand to the pages about runs. Energies of laminar runs are divided by ε².
import type { Axes } from "../model/ellipsoid.js";
import type { Complex } from "../numerics/complex.js";
import type { Component, PackedField } from "../simulation/slices.js";

export type Geometry = "I" | "II" | "III" | "IV";

export interface RunFacts {
  id: string;
  axes: Axes;
  poincare: number;
  frequency: number;
  ekman: number;
  cells: number;
  /** Of a Galerkin run. */
  degree?: number;
  cpuSeconds: number;
  /** What the solver doubted, such as a mesh too coarse for the wall layer. */
  warnings: string[];
}

/** A figure's runs, and the ids of those that it should have had but that are damaged. */
export interface Drawn<Item> {
  runs: Item[];
  damaged: string[];
}

export interface LaminarPoint extends RunFacts {
  geometry: Geometry;
  energy: number;
  spectral: number;
}

export interface EnergyHistory extends RunFacts {
  time: number[];
  energy: number[];
  remainder: number[];
}

export interface LaminarHistory extends EnergyHistory {
  /** The periodic state of the spectral solver, at the same times. */
  spectral: number[];
}

export interface Scan extends Drawn<LaminarPoint> {
  geometry: Geometry;
  curve: { frequency: number; energy: number }[];
  decay: Complex;
  /** λ fitted to the runs, and to the spectral response at the same frequencies. */
  lambda?: { finiteVolume: number; spectral: number };
}

/** One scalar field on one plane through time. */
export interface Film extends RunFacts {
  plane: Component;
  quantity: Component | "speed";
  remainder: boolean;
  times: number[];
  frames: PackedField[];
  /** The spectral solver's field at the same times. */
  spectral?: PackedField[];
}

export interface ModeFilm extends Film {
  /** The mix of Floquet modes that is nearest to the last frame, and the correlation of the two. */
  floquet: { field: PackedField; correlation: number };
}

export interface SmallData {
  histories: Drawn<LaminarHistory>;
  refinement: Drawn<LaminarPoint>;
  films: Drawn<Film>;
}

export interface LaminarData {
  scans: Scan[];
  ekman: Drawn<LaminarPoint>;
  cycles: Drawn<LaminarHistory>;
  kick: Drawn<LaminarHistory>;
}
