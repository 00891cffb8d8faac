// What a sweep's folder already holds for a case.
import type { Case } from "../cases/case.js";
import { runId } from "../cases/id.js";
import type { RunResult } from "../runs/result.js";
import { staleness } from "../runs/staleness.js";
import { lookUp } from "../runs/store.js";
import { exportFolder, isExported, leftovers } from "./sweep-export.js";
import { workFolder } from "./job.js";

export interface SurveyOptions {
  directory: string;
  /** Also write a folder of CSV and VTK files for each case. */
  exports?: boolean;
  /** Compute again the results that come from older numerics. The old files move to `.work/`. */
  recompute?: boolean;
}

export interface Finding {
  /** A result that needs no more work. */
  result?: RunResult;
  /** What is out of date in it. */
  stale?: string;
  /** Why a case that has files is computed all the same. */
  notes: string[];
}

/** Without `checkStale` no fingerprint is computed, and any result of the case is taken as it is. */
export function survey(plan: Case, { directory, exports, recompute }: SurveyOptions, checkStale = true): Finding {
  const found = lookUp(directory, plan);
  const reasons = "problem" in found ? [found.problem] : [];
  if (found.status === "stored") {
    const { result } = found;
    const stale = checkStale ? staleness(result) : undefined;
    if (stale && recompute) reasons.push(`${result.id} comes from ${stale}`);
    else if (exports && !isExported(directory, result.case))
      reasons.push(`${runId(plan)} has a result but no export of it`);
    else return { result, stale, notes: [] };
  }
  const notes = reasons.map((reason) => `${reason}, so it will be computed again`);
  if (exports && leftovers(directory, plan).length > 0)
    notes.push(`the earlier run in ${exportFolder(directory, plan)} will move to ${workFolder(directory)}`);
  return { notes };
}

export function staleWarning(id: string, stale: string): string {
  return `${id} comes from ${stale}; --recompute computes it again, and keeps the old file`;
}
