// "libration/node": the part of the public library that needs files, threads or processes.
export { readCaseFile, type CaseFile } from "./cases/case-file.js";
export { meshFile } from "./cases/mesh-file.js";
export { InterruptedError, runCase, type RunOptions, UnsavedError } from "./runs/run-case.js";
export { runSweep, type SweepEntry, type SweepOptions } from "./sweeps/sweep.js";
export { localExecutor } from "./sweeps/local-executor.js";
export { slurmExecutor } from "./sweeps/slurm-executor.js";
export { listRuns, readRun, seriesCsv } from "./runs/store.js";
export { createTeam } from "./threads/team.js";
export { growthScan } from "./threads/growth-scan.js";
export type { ScanPoint } from "./threads/growth-job.js";
export { buildSupplement, type Supplement, type SupplementOptions } from "./publishing/supplement.js";
export { createProject } from "./publishing/authoring/starter.js";
export { type Verification, verifyArchive } from "./publishing/verify.js";
