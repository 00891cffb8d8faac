import { join } from "node:path";
import { packageRoot } from "../files/root.js";
import { cacheFolder, sourceHash } from "./cache.js";
import { readCaseFile } from "../cases/case-file.js";
import { type Case, caseKey } from "../cases/case.js";
import { withLock } from "../files/lock.js";
import { sha256 } from "../files/hash.js";
import type { RunResult } from "../runs/result.js";
import { runCase } from "../runs/run-case.js";
import { lookUp, lookUpFile, readRun, storedRuns, writeRun } from "../runs/store.js";
import { runId } from "../cases/id.js";
import { runSweep } from "../sweeps/sweep.js";

/** The cases in `data/cases/NAME.toml`. */
export function paperCases(name: string): Case[] {
  return readCaseFile(join(packageRoot, "data", "cases", `${name}.toml`)).cases;
}

/**
 * Results of small cases, from a cache that git ignores. An edit to a case or to the solver computes them again, and so
 * does a damaged file. Some are coarse on purpose, so their warnings stay in the results and are not printed.
 */
export async function cachedRuns(
  cases: readonly Case[],
  cache: string = cacheFolder(),
  solver: string = sourceHash(new URL("../runs/run-case.js", import.meta.url)),
): Promise<RunResult[]> {
  const results: RunResult[] = [];
  for (const plan of cases) {
    const path = join(cache, `${runId(plan)}_${sha256(caseKey(plan), solver).slice(0, 10)}.json`);
    const found = lookUpFile(path, plan);
    // In this process, since a new one would spend as long on starting and warming up as on a small run.
    if (found.status !== "stored") writeRun(path, await runCase(plan));
    results.push(found.status === "stored" ? found.result : readRun(path));
  }
  return results;
}

async function compute(cases: readonly Case[], directory: string): Promise<RunResult[]> {
  const onNote = (message: string): void => void process.stderr.write(`${message}\n`);
  // A sweep refuses a folder that another is writing, so loaders that each lack a run go one after the other.
  const entries = await withLock(cacheFolder(), () => runSweep(cases, { directory, onNote }), {
    name: directory,
    wait: true,
  });
  return entries.map(({ id, result, error }) => {
    if (!result) throw new Error(`the run ${id} failed: ${error}`);
    return result;
  });
}

export interface StoredRuns {
  runs: RunResult[];
  /** The ids of files that cannot be trusted. They are left as they are, for git to restore. */
  damaged: string[];
}

/** Results of long cases, from `data/runs`. One that is missing, or whose case was edited, is computed and stored. */
export async function loadStoredRuns(cases: readonly Case[], directory: string = storedRuns): Promise<StoredRuns> {
  const found = cases.map((each) => lookUp(directory, each));
  const damaged = cases.filter((_, i) => found[i].status === "damaged");
  found.forEach((each, i) => {
    if (each.status === "damaged") process.stderr.write(`${each.problem}; restore it, or delete it to compute it\n`);
    else if (each.status !== "stored") process.stderr.write(`computing ${runId(cases[i])}, which may take minutes\n`);
  });
  const missing = cases.filter((_, i) => ["missing", "outdated"].includes(found[i].status));
  const computed = missing.length > 0 ? await compute(missing, directory) : [];
  const runs = found.flatMap((each, i) =>
    each.status === "stored" ? each.result : (computed[missing.indexOf(cases[i])] ?? []),
  );
  return { runs, damaged: damaged.map(runId) };
}
