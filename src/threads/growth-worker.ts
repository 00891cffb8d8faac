import { parentPort, workerData } from "node:worker_threads";
import { type GrowthJob, workThrough } from "./growth-job.js";

for (const finished of workThrough(workerData as GrowthJob)) parentPort?.postMessage(finished);
