import type { MeasuredCurve } from "../../../lib/tanks/measurements.js";

/** Onset tilts in degrees, of one pair of modes. */
export interface PairOnsets {
  geometry: string;
  ekman: number;
  degree: number;
  frequency: number;
  wallOnly: number;
  estimate: number;
  exact: number;
}

/** The ε of onset at one frequency. */
export interface FullOnset {
  ekman: number;
  frequency: number;
  wallOnly: number;
  estimate: number;
  full: number;
  /** χ/√E there. */
  strainRatio: number;
}

/** What the loader data/experiment.json.ts writes. */
export interface ExperimentData {
  /** The text of the synthetic example, and its points. */
  example: string;
  curve: MeasuredCurve;
  pairs: PairOnsets[];
  floquet: FullOnset[];
}
