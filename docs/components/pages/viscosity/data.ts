import type { NoSlipPoint } from "../../../lib/spectral/no-slip-scan.js";
import type { DampedPair } from "../../../lib/stability/onset.js";

/** What `data/viscosity.json` holds. */
export interface ViscosityData {
  ekman: number;
  /** By geometry; II has no peak to fit. */
  resonances: Partial<Record<string, { points: NoSlipPoint[]; lambda: number }>>;
  paper: Record<"real" | "imaginary" | "fitted", Partial<Record<string, number>>>;
  /** The quadratic and cubic pairs of the triaxial geometry. */
  pairs: DampedPair[];
}
