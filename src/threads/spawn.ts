import { Worker } from "node:worker_threads";

/** Starts a thread on the module of this name in this folder, from a checkout or from the compiled library. */
export function spawnWorker(name: string, workerData: unknown): Worker {
  const options = { workerData, execArgv: [] };
  if (!import.meta.url.endsWith(".ts")) return new Worker(new URL(`${name}.js`, import.meta.url), options);
  // In a checkout the entry is TypeScript, for which a new thread needs its own loader.
  const entry = JSON.stringify(new URL(`${name}.ts`, import.meta.url).href);
  const code = `require("node:module").register("tsx/esm", ${entry}, { data: {} }); import(${entry});`;
  return new Worker(code, { ...options, eval: true });
}
