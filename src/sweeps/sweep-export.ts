// The folder of CSV and VTK files that a sweep keeps for each case.
import { existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Case } from "../cases/case.js";
import { renamePatiently, unusedPath } from "../files/write.js";
import { resultFile, runFiles } from "../runs/export.js";
import { workFile } from "./job.js";
import { lookUpFile } from "../runs/store.js";
import { runId } from "../cases/id.js";

export function exportFolder(directory: string, plan: Case): string {
  return join(directory, runId(plan));
}

/** The result is the last file of an export, so it vouches for the others. */
export function isExported(directory: string, plan: Case): boolean {
  return lookUpFile(join(exportFolder(directory, plan), resultFile), plan).status === "stored";
}

/** The files of an earlier run in a case's folder. An export that is under way has no result or checkpoint there. */
export function leftovers(directory: string, plan: Case): string[] {
  const files = runFiles(exportFolder(directory, plan));
  const resuming = existsSync(workFile(directory, plan, "checkpoint"));
  return resuming && !files.includes(resultFile) && !files.includes("checkpoint") ? [] : files;
}

/** Moves them to a new folder among the work files, since they may be the only copy of a run made by hand. */
export function setAsideLeftovers(directory: string, plan: Case): void {
  const place = unusedPath(workFile(directory, plan, "replaced"));
  for (const file of leftovers(directory, plan)) {
    const target = join(place, file);
    mkdirSync(dirname(target), { recursive: true });
    renamePatiently(join(exportFolder(directory, plan), file), target);
  }
}
