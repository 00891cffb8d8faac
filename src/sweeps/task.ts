// The program that an executor starts for one case: `node task.js JOB INDEX`.
import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { readCheckpoint } from "../runs/checkpoint.js";
import { writeAtomically } from "../files/write.js";
import { interruptibly } from "../runs/interrupt.js";
import { type Job, type TaskStatus, workFile } from "./job.js";
import { obstacle, runCase } from "../runs/run-case.js";
import { LaterVersionError, runPath, writeRun } from "../runs/store.js";
import { exportFolder, setAsideLeftovers } from "./sweep-export.js";

const [file, index] = process.argv.slice(2);
const { cases, directory, threads, checkpointSeconds, exports } = JSON.parse(readFileSync(file, "utf8")) as Job;
const plan = cases[Number(index)];
const checkpoint = workFile(directory, plan, "checkpoint");

let reported = 0;
function report(status: TaskStatus): void {
  writeAtomically(workFile(directory, plan, "status"), JSON.stringify(status));
  reported = performance.now();
}

/** A checkpoint from before the case was edited, or a damaged one, must not hold up the sweep. */
function resumable(): boolean {
  try {
    const saved = readCheckpoint(checkpoint);
    return !saved || !obstacle(saved, plan);
  } catch (error) {
    if (error instanceof LaterVersionError) throw error;
    return false;
  }
}

// A local task stops when the sweep that started it is gone.
process.on("disconnect", () => process.emit("SIGTERM"));
process.channel?.unref();

try {
  if (!resumable()) renameSync(checkpoint, `${checkpoint}.replaced`);
  if (exports) setAsideLeftovers(directory, plan);
  const result = await interruptibly((signal) =>
    runCase(plan, {
      ...{ threads, checkpoint, checkpointSeconds, signal },
      directory: exports ? exportFolder(directory, plan) : undefined,
      onProgress: (fraction) => void (performance.now() - reported > 1000 && report({ fraction })),
    }),
  );
  const path = runPath(directory, plan);
  if (existsSync(path)) renameSync(path, workFile(directory, plan, "replaced"));
  writeRun(path, result);
  rmSync(checkpoint, { force: true });
} catch (error) {
  report({ fraction: 0, error: (error as Error).message });
  process.exitCode = 1;
}
