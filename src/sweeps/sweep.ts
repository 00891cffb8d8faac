import { existsSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError, requireInteger } from "../numerics/errors.js";
import { type Case, type CaseInput } from "../cases/case.js";
import { writeAtomically } from "../files/write.js";
import { sha256 } from "../files/hash.js";
import { type Executor, type Job, readStatus, workFile, workFolder } from "./job.js";
import { localExecutor } from "./local-executor.js";
import { parseCase } from "../cases/parse-case.js";
import { solverOf } from "../simulation/solvers.js";
import { preflight } from "../cases/preflight.js";
import type { RunResult } from "../runs/result.js";
import { lookUp } from "../runs/store.js";
import { runId } from "../cases/id.js";
import { exportFolder, isExported, leftovers } from "./sweep-export.js";

export interface SweepOptions {
  /** Where the results go, one JSON file for each case. */
  directory: string;
  /** Local processes by default. */
  executor?: Executor;
  /** Threads for each case; one by default. */
  threads?: number;
  checkpointSeconds?: number;
  /** Also write a folder of CSV and VTK files for each case. */
  exports?: boolean;
  signal?: AbortSignal;
  /** `fraction` is of the work that was left when the sweep began. */
  onProgress?(fraction: number, ended: number): void;
  onNote?(message: string): void;
}

export interface SweepEntry {
  id: string;
  case: Case;
  /** A skipped case was finished before; an interrupted one resumes in the next sweep. */
  status: "computed" | "skipped" | "failed" | "interrupted";
  result?: RunResult;
  error?: string;
}

function cost(plan: Case): number {
  return solverOf(plan).cost(plan) * plan.until;
}

/** Runs the cases that have no result in the folder yet. A case that fails is reported, and the others go on. */
export async function runSweep(inputs: readonly (Case | CaseInput)[], options: SweepOptions): Promise<SweepEntry[]> {
  const { executor = localExecutor(), threads = 1, checkpointSeconds, exports = false, signal } = options;
  requireInteger("threads", threads, 1, 256);
  const directory = resolve(options.directory);
  const note = (message: string): void => options.onNote?.(message);
  const lacksExport = (plan: Case): boolean => exports && !isExported(directory, plan);
  const ids = new Set<string>();
  const entries = inputs.map(parseCase).map((plan): SweepEntry => {
    const id = runId(plan);
    if (ids.has(id.toLowerCase())) throw new InputError(`"${id}" occurs twice; give each case its own name`);
    ids.add(id.toLowerCase());
    const found = lookUp(directory, plan);
    if ("problem" in found) note(`${found.problem}, so it will be computed again`);
    const complete = !lacksExport(plan) && found.status === "stored";
    if (found.status === "stored" && !complete)
      note(`${id} has a result but no export of it, so it will be computed again`);
    if (exports && !complete && leftovers(directory, plan).length > 0) {
      note(`the earlier run in ${exportFolder(directory, plan)} will move to ${workFolder(directory)}`);
    }
    return { id, case: plan, ...(complete ? { status: "skipped", result: found.result } : { status: "interrupted" }) };
  });
  const pending = entries.filter(({ status }) => status !== "skipped");
  if (pending.length === 0) return entries;
  preflight(pending.map((entry) => entry.case));

  const job: Job = { cases: pending.map((entry) => entry.case), directory, threads, checkpointSeconds, exports };
  const content = JSON.stringify(job);
  const file = join(workFolder(directory), `job-${sha256(content).slice(0, 12)}`);
  writeAtomically(file, content);
  for (const plan of job.cases) rmSync(workFile(directory, plan, "status"), { force: true });

  const over = new Set<SweepEntry>();
  const total = job.cases.reduce((sum, plan) => sum + cost(plan), 0);
  const showProgress = (): void => {
    const share = (entry: SweepEntry): number => (over.has(entry) ? 1 : readStatus(directory, entry.case).fraction);
    const done = pending.reduce((sum, entry) => sum + share(entry) * cost(entry.case), 0);
    options.onProgress?.(done / total, entries.length - pending.length + over.size);
  };
  const ended = (index: number, reason?: string): void => {
    const entry = pending[index];
    const found = lookUp(directory, entry.case);
    const { error } = readStatus(directory, entry.case);
    rmSync(workFile(directory, entry.case, "status"), { force: true });
    if (found.status === "stored" && !error && !lacksExport(entry.case)) {
      Object.assign(entry, { status: "computed", result: found.result });
      note([`finished ${entry.id}`, ...found.result.warnings].join("; warning: "));
    } else if (!signal?.aborted) {
      // A task that was stopped from outside knows only that it was; the executor may know why.
      const causes = !error || error.startsWith("interrupted") ? [reason, error] : [error];
      Object.assign(entry, { status: "failed", error: causes.filter(Boolean).join("; ") || "it left no result" });
      note(`failed ${entry.id}: ${entry.error}`);
    }
    over.add(entry);
  };
  const timer = setInterval(showProgress, 1000);
  try {
    await executor({ job, file, signal, note, ended });
  } finally {
    clearInterval(timer);
  }
  rmSync(file, { force: true });
  const work = workFolder(directory);
  if (existsSync(work) && readdirSync(work).length === 0) rmdirSync(work);
  return entries;
}
