import { parentPort, workerData } from "node:worker_threads";
import { serve } from "../engine/serve.js";

parentPort?.on("message", (job: Parameters<typeof serve>[0]) => serve(job, workerData as number));
parentPort?.postMessage("ready");
