import { join } from "node:path";
import { packageRoot } from "../files/root.js";
import { cacheFolder, sourceHash } from "./cache.js";
import { readCaseFile } from "../cases/case-file.js";
import { type Case, caseKey } from "../cases/case.js";
import { sha256 } from "../files/hash.js";
import type { RunResult } from "../runs/result.js";
import { lookUp, storedRuns } from "../runs/store.js";
import { runId } from "../cases/id.js";
import { runSweep } from "../sweeps/sweep.js";

/** The cases in `data/cases/NAME.toml`. */
export function paperCases(name: string): Case[] {
  return readCaseFile(join(packageRoot, "data", "cases", `${name}.toml`)).cases;
}

async function compute(cases: readonly Case[], directory: string): Promise<RunResult[]> {
  const onNote = (message: string): void => void process.stderr.write(`${message}\n`);
  const entries = await runSweep(cases, { directory, onNote });
  return entries.map(({ id, result, error }) => {
    if (!result) throw new Error(`the run ${id} failed: ${error}`);
    return result;
  });
}

/** Results of small cases, from a cache that git ignores. An edit to a case or to the solver computes them again. */
export function cachedRuns(
  cases: readonly Case[],
  cache: string = cacheFolder(),
  solver: string = sourceHash(new URL("../runs/run-case.js", import.meta.url)),
): Promise<RunResult[]> {
  const keyed = cases.map((each) => ({
    ...each,
    name: `${runId(each)}_${sha256(caseKey(each), solver).slice(0, 10)}`,
  }));
  return compute(keyed, cache).then((results) =>
    results.map((run, i) => ({ ...run, id: runId(cases[i]), case: cases[i] })),
  );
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
  const sound = cases.filter((each) => !damaged.includes(each));
  return { runs: await compute(sound, directory), damaged: damaged.map(runId) };
}
