import { parentPort, workerData } from "node:worker_threads";
import { serveKernels } from "../engine/serve.js";

parentPort?.on("message", (job: Parameters<typeof serveKernels>[0]) => serveKernels(job, workerData as number));
parentPort?.postMessage("ready");
