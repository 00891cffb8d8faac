// Asking Slurm about a job that a sweep submitted.
import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { writeAtomically } from "../files/write.js";
import { ComputationError, InputError } from "../numerics/errors.js";
import { submissionFile } from "./job.js";

export interface Submission {
  id: string;
  /** The name of its job file, in the work folder. */
  file: string;
  /** Where Slurm serves several. */
  cluster?: string;
}

export function isFinal(state: string): boolean {
  return /^(COMPLETED|CANCELLED|FAILED|TIMEOUT|OUT_OF_MEMORY|NODE_FAIL|BOOT_FAIL|DEADLINE|PREEMPTED)/.test(state);
}

export async function slurm(program: string, words: string[]): Promise<string> {
  // A user's own filters, such as SQUEUE_PARTITION, would hide our job, or spare it.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => program === "sbatch" || !/^S(QUEUE|CANCEL)_/.test(name)),
  );
  try {
    return (await promisify(execFile)(program, words, { env })).stdout;
  } catch (error) {
    const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: string };
    if (code === "ENOENT") throw new InputError(`the slurm executor needs ${program} on the PATH; use the local one`);
    throw new ComputationError(stderr?.trim() || message);
  }
}

export function clusterFlags({ cluster }: Submission): string[] {
  return cluster ? [`--clusters=${cluster}`] : [];
}

/** The state of each task that Slurm lists, or nothing if it says that it has forgotten the job. */
export async function taskStates(submission: Submission): Promise<Map<number, string> | undefined> {
  const words = ["--noheader", "--array", "--all", "--states=all", "--format=%K %T", `--jobs=${submission.id}`];
  try {
    const listing = await slurm("squeue", [...words, ...clusterFlags(submission)]);
    return new Map([...listing.matchAll(/^\s*(\d+) (\S+)/gm)].map(([, index, state]) => [Number(index), state]));
  } catch (error) {
    if (/invalid job id/i.test((error as Error).message)) return undefined;
    throw error;
  }
}

export function recordSubmission(directory: string, { id, file, cluster = "" }: Submission): void {
  writeAtomically(submissionFile(directory), `${`${id} ${file} ${cluster}`.trim()}\n`);
}

/** The job of an earlier sweep in this folder, if any of its tasks is still queued or running. */
export async function liveSubmission(directory: string): Promise<Submission | undefined> {
  if (!existsSync(submissionFile(directory))) return undefined;
  const [id, file, cluster] = readFileSync(submissionFile(directory), "utf8").trim().split(" ");
  if (!file) return undefined;
  const states = await taskStates({ id, file, cluster });
  return [...(states?.values() ?? [])].every(isFinal) ? undefined : { id, file, cluster };
}

export function stillAtWork(submission: Submission, directory: string): InputError {
  const cancel = ["scancel", ...clusterFlags(submission), submission.id].join(" ");
  return new InputError(`Slurm job ${submission.id} is still at work in ${directory}; wait for it, or run ${cancel}`);
}

/** For another executor. Where Slurm cannot be asked, each task's own lock still keeps two off one case. */
export async function refuseIfSubmitted(directory: string): Promise<void> {
  const live = await liveSubmission(directory).catch(() => undefined);
  if (live) throw stillAtWork(live, directory);
}
