import { Worker } from "node:worker_threads";

/** Starts a thread on the module of this name in this folder, from a checkout or from the compiled library. */
export function spawnWorker(name: string, workerData: unknown): Worker {
  // The default reserves far more addresses than our code needs, which counts under `ulimit -v`.
  const options = { workerData, execArgv: [], resourceLimits: { codeRangeSizeMb: 32 } };
  if (!import.meta.url.endsWith(".ts")) return new Worker(new URL(`${name}.js`, import.meta.url), options);
  // In a checkout the entry is TypeScript, for which a new thread needs its own loader.
  const entry = JSON.stringify(new URL(`${name}.ts`, import.meta.url).href);
  const loader = JSON.stringify(import.meta.resolve("tsx/esm/api"));
  const code = `import(${loader}).then(({ register }) => (register(), import(${entry})));`;
  return new Worker(code, { ...options, eval: true });
}
