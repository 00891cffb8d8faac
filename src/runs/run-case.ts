import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { setImmediate as letSignalsIn } from "node:timers/promises";
import { ComputationError, InputError, requireInteger, requireNonNegative } from "../numerics/errors.js";
import { type Case, type CaseInput, differences } from "../cases/case.js";
import { type Checkpoint, readCheckpoint, writeCheckpoint } from "./checkpoint.js";
import { exportFields, exportResult, exportSeries, runFiles } from "./export.js";
import { fingerprint } from "./fingerprint.js";
import { loadMesh } from "../cases/mesh-file.js";
import { parseCase } from "../cases/parse-case.js";
import { currentProvenance, stopwatch } from "./provenance.js";
import { resultVersion, type RunResult, type Timing } from "./result.js";
import { resolutionKeys, solverOf } from "../simulation/solvers.js";
import { Run } from "../simulation/run.js";
import { runId } from "../cases/id.js";
import { createTeam } from "../threads/team.js";

export interface RunOptions {
  /** One by default. */
  threads?: number;
  /** A file to save the run in as it goes, and to resume from if it exists. */
  checkpoint?: string;
  /** Seconds between checkpoints; 30 by default. */
  checkpointSeconds?: number;
  /** A folder for `run.json`, the CSV files and the VTK fields. */
  directory?: string;
  /** Simulated time between VTK files; by default as in the checkpoint, or else only the last state is written. */
  fieldsEvery?: number;
  /** Start afresh, and remove the run that `directory` holds once the new one has been set up. */
  overwrite?: boolean;
  /** Stops the run after a checkpoint, with an InterruptedError. */
  signal?: AbortSignal;
  onProgress?(fraction: number, time: number): void;
  onNote?(message: string): void;
  onWarning?(message: string): void;
}

export class InterruptedError extends Error {
  override readonly name = "InterruptedError";
}

/** Why a checkpoint cannot be continued as this case, if it cannot. Only its end may differ, or a finer resolution. */
export function obstacle(saved: Checkpoint, wanted: Case): string | undefined {
  const finer = saved.case.solver === wanted.solver && solverOf(wanted).refines(saved.case, wanted);
  const free: string[] = ["until", "settle", ...(finer ? resolutionKeys : [])];
  const changed = differences(saved.case, wanted).filter((key) => !free.includes(key));
  if (changed.length > 0) return `holds a run that differs in ${changed.join(", ")}`;
  if (wanted.until >= saved.case.until || wanted.until >= saved.time) return undefined;
  return `holds a run at t = ${Number(saved.time.toPrecision(6))}, which is past until = ${wanted.until}`;
}

/** Runs a case to its result. */
export async function runCase(input: Case | CaseInput, options: RunOptions = {}): Promise<RunResult> {
  const plan = parseCase(input);
  const { threads = 1, checkpoint, checkpointSeconds = 30, directory, overwrite } = options;
  requireInteger("threads", threads, 1, 256);
  requireNonNegative("checkpointSeconds", checkpointSeconds);
  const saved = checkpoint === undefined || overwrite ? undefined : readCheckpoint(checkpoint);
  const problem = saved && obstacle(saved, plan);
  if (problem) throw new InputError(`${checkpoint} ${problem}`);

  const clock = stopwatch(saved?.timing);
  const provenance = currentProvenance(threads);
  const mesh = plan.mesh && loadMesh(plan.mesh);
  const team = threads > 1 ? await createTeam(threads) : undefined;
  let run: Run | undefined;
  try {
    run = new Run(plan, { mesh, team }, saved && { ...saved, plan: saved.case });
    if (saved) options.onNote?.(`resuming at t = ${saved.time.toFixed(2)}`);
    if (overwrite && directory !== undefined) runFiles(directory).forEach((file) => rmSync(join(directory, file)));
    const early = run.simulation.warnings;
    early.forEach((warning) => options.onWarning?.(warning));
    const fieldsEvery = options.fieldsEvery ?? saved?.fieldsEvery;
    await march(plan, run, saved?.fieldSteps ?? [], clock, { ...options, checkpointSeconds, fieldsEvery });

    const outcome = run.outcome();
    outcome.warnings.filter((warning) => !early.includes(warning)).forEach((warning) => options.onWarning?.(warning));
    const result: RunResult = {
      format: "libration-run",
      version: resultVersion,
      id: runId(plan),
      provenance: { ...provenance, ...clock(run.steppingSeconds) },
      fingerprint: fingerprint(plan),
      ...outcome,
      // A result may be published, and the folders of this machine are no part of it.
      case: plan.mesh ? { ...plan, mesh: { ...plan.mesh, path: basename(plan.mesh.path) } } : plan,
    };
    if (directory !== undefined) exportResult(directory, result);
    return result;
  } finally {
    run?.simulation.close();
    await team?.close();
  }
}

async function march(
  plan: Case,
  run: Run,
  written: number[],
  clock: (stepping: number) => Timing,
  options: RunOptions & { checkpointSeconds: number },
): Promise<void> {
  const { checkpoint, checkpointSeconds, directory, fieldsEvery, signal } = options;
  const { simulation } = run;
  const interval = 1000 * checkpointSeconds;
  const fieldStride = fieldsEvery && Math.max(1, Math.round(fieldsEvery / simulation.timeStep));
  const at = (): string => `t = ${simulation.time.toFixed(2)}`;
  let fieldSteps = written;
  const writeFields = (): void => {
    if (directory !== undefined) fieldSteps = exportFields(directory, simulation, fieldSteps);
  };
  const save = (): void => {
    if (directory !== undefined) exportSeries(directory, run.recording);
    if (checkpoint === undefined) return;
    const [timing, { time }] = [clock(run.steppingSeconds), simulation];
    const [{ recording }, state] = [run, simulation.save()];
    writeCheckpoint(checkpoint, { case: plan, time, timing, fieldSteps, fieldsEvery, recording, state });
  };

  // A flow is wild for some steps before the solver gives up, so the good state is the older of two kept in memory.
  const keeping = checkpoint !== undefined || directory !== undefined;
  let recent = keeping ? [run.mark()] : [];
  // Saving at once shows a folder that cannot be written before any work is lost to it.
  save();
  let [lastSave, lastPause] = [performance.now(), performance.now()];
  try {
    while (!run.done) {
      if (signal?.aborted) {
        save();
        throw new InterruptedError(`interrupted at ${at()}`);
      }
      if (fieldStride && simulation.steps % fieldStride === 0) writeFields();
      run.step();
      if (keeping && simulation.steps % 50 === 0) recent = [...recent.slice(-1), run.mark()];
      options.onProgress?.(run.progress, simulation.time);
      if (performance.now() - lastSave >= interval) {
        save();
        lastSave = performance.now();
      }
      if (performance.now() - lastPause < 50) continue;
      await letSignalsIn();
      lastPause = performance.now();
    }
  } catch (error) {
    if (!(error instanceof ComputationError) || !keeping) throw error;
    run.rewind(recent[0]);
    writeFields();
    save();
    const place = directory ?? checkpoint;
    throw new ComputationError(`${error.message}; the last good state, ${at()}, is in ${place}`, { cause: error });
  }
  writeFields();
  save();
}
