import { execFile } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual, promisify } from "node:util";
import { ComputationError, InputError } from "../numerics/errors.js";
import { writeAtomically } from "../files/write.js";
import { type Batch, type Executor, type Job, taskCommand, workFolder } from "./job.js";

export interface SlurmOptions {
  /** More arguments for `sbatch`, such as `--partition=long`. */
  sbatch?: readonly string[];
  /** The most tasks to run at once. */
  workers?: number;
  /** Seconds between looks at the queue; by default one at first, and thirty once the job is old. */
  pollSeconds?: number;
}

const finalStates = /^(COMPLETED|CANCELLED|FAILED|TIMEOUT|OUT_OF_MEMORY|NODE_FAIL|BOOT_FAIL|DEADLINE|PREEMPTED)/;

async function slurm(program: string, words: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, words)).stdout;
  } catch (error) {
    const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: string };
    if (code === "ENOENT") throw new InputError(`the slurm executor needs ${program} on the PATH; use the local one`);
    throw new ComputationError(stderr?.trim() || message);
  }
}

/** Holds paths alone, each in single quotes. Names of cases stay in the job file. */
export function slurmScript(file: string): string {
  const quoted = taskCommand(file).map((word) => `'${word.replaceAll("'", `'\\''`)}'`);
  return `#!/bin/sh\nexec ${quoted.join(" ")} "$SLURM_ARRAY_TASK_ID"\n`;
}

/** The state of each task that Slurm still remembers. */
async function taskStates(id: string): Promise<Map<number, string>> {
  const listing = await slurm("squeue", [
    "--noheader",
    "--array",
    "--states=all",
    "--format=%K %T",
    `--jobs=${id}`,
  ]).catch((error: Error) => (/invalid job id/i.test(error.message) ? "" : Promise.reject(error)));
  const rows = listing.split("\n").map((row) => row.trim().split(" "));
  return new Map(rows.filter((row) => row.length === 2).map(([index, state]) => [Number(index), state]));
}

/** Calls `ended` for each task as it leaves the queue. An abort cancels the job and waits for its checkpoints. */
async function follow(id: string, tasks: number[], batch: Batch, pollSeconds?: number): Promise<void> {
  const waiting = new Set(tasks);
  let [cancelled, failures] = [false, 0];
  for (let round = 0; waiting.size > 0; round++) {
    const pause = cancelled ? 1 : (pollSeconds ?? Math.min(30, 1 + round / 10));
    await sleep(1000 * pause, undefined, { signal: cancelled ? undefined : batch.signal }).catch(() => {});
    if (batch.signal?.aborted && !cancelled) cancelled = (await slurm("scancel", [id])) !== undefined;
    let states: Map<number, string>;
    try {
      states = await taskStates(id);
      failures = 0;
    } catch (error) {
      // A busy controller often misses a query.
      if (++failures < 10 && !cancelled) continue;
      throw new ComputationError(`lost sight of Slurm job ${id} (${(error as Error).message}); run the sweep again`);
    }
    for (const index of waiting) {
      const state = states.get(index);
      if (state !== undefined && !finalStates.test(state)) continue;
      waiting.delete(index);
      batch.ended(tasks.indexOf(index), `Slurm task ${id}_${index} ${state ? `ended as ${state}` : "left the queue"}`);
    }
  }
}

/** Follows the job of a sweep that was killed, if its tasks are still writing here. */
async function rejoin(record: string, batch: Batch, pollSeconds?: number): Promise<boolean> {
  const [id, file] = readFileSync(record, "utf8").trim().split(" ");
  if ([...(await taskStates(id)).values()].every((state) => finalStates.test(state))) return false;
  const { cases, directory } = batch.job;
  const earlier = (JSON.parse(readFileSync(join(workFolder(directory), file), "utf8")) as Job).cases;
  const tasks = cases.map((plan) => earlier.findIndex((each) => isDeepStrictEqual(each, plan)));
  if (tasks.includes(-1)) {
    throw new InputError(`Slurm job ${id} is still at work in ${directory}; wait for it, or run scancel ${id}`);
  }
  batch.note(`following Slurm job ${id}, submitted earlier`);
  await follow(id, tasks, batch, pollSeconds);
  return true;
}

/** Submits the cases as one job array. The folder of results must be on a file system that the nodes share. */
export function slurmExecutor({ sbatch = [], workers, pollSeconds }: SlurmOptions = {}): Executor {
  return async (batch) => {
    const { cases, directory, threads } = batch.job;
    const folder = workFolder(directory);
    const record = join(folder, "slurm-job");
    if (existsSync(record) && (await rejoin(record, batch, pollSeconds))) return rmSync(record, { force: true });
    const script = join(folder, "task.sh");
    writeAtomically(script, slurmScript(batch.file));
    const answer = await slurm("sbatch", [
      ...["--job-name=libration", `--cpus-per-task=${threads}`, "--output=slurm-%A_%a.log", ...sbatch],
      ...["--parsable", `--array=0-${cases.length - 1}${workers ? `%${workers}` : ""}`, `--chdir=${folder}`, script],
    ]);
    const id = /^\d+/m.exec(answer)?.[0];
    if (!id) throw new ComputationError(`sbatch gave no job number, but "${answer.trim()}"`);
    writeAtomically(record, `${id} ${basename(batch.file)}\n`);
    batch.note(`submitted Slurm job ${id} with ${cases.length} tasks`);
    await follow(id, [...cases.keys()], batch, pollSeconds);
    rmSync(record, { force: true });
  };
}
