import { createForcing, type ForcingSpec } from "../model/forcings.js";
import { ComputationError, InputError } from "../numerics/errors.js";
import { growthAt, type GrowthPoint, type GrowthRequest } from "../stability/growth.js";

/** A point of a scan that has no growth rate, such as one on the spin-over resonance. */
export interface MissingPoint {
  frequency: number;
  growthRate: null;
  chi1: null;
  chi2: null;
  reason: string;
  /** True if the method broke down, and false if it refused this frequency. */
  failed: boolean;
}

export type ScanPoint = GrowthPoint | MissingPoint;

export interface GrowthJob {
  request: GrowthRequest;
  forcings: readonly ForcingSpec[];
  /** In shared memory: how many points the threads have taken so far. */
  taken: Int32Array;
}

export interface Finished {
  index: number;
  point: ScanPoint;
}

/** Computes points that no other thread has taken, until there are none. */
export function* workThrough({ request, forcings, taken }: GrowthJob): Generator<Finished> {
  for (let index = Atomics.add(taken, 0, 1); index < forcings.length; index = Atomics.add(taken, 0, 1)) {
    let point: ScanPoint;
    try {
      point = growthAt(request, forcings[index]);
    } catch (error) {
      const failed = error instanceof ComputationError;
      if (!failed && !(error instanceof InputError)) throw error;
      const { frequency } = createForcing(forcings[index]);
      point = { frequency, growthRate: null, chi1: null, chi2: null, reason: error.message, failed };
    }
    yield { index, point };
  }
}
