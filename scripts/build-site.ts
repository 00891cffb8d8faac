// Builds dist/site. With --serve, serves it from the start, at PORT. With --times, says how long each loader took.
import { parseArgs } from "node:util";
import { InputError, requireInteger } from "../src/numerics/errors.js";
import { interruptibly } from "../src/runs/interrupt.js";
import { buildSite, type BuildState } from "../src/site/build.js";
import { createDisplay } from "../src/site/display.js";
import { type BuildServer, serveBuild } from "../src/site/serve-build.js";
import { compileKernels } from "./kernels.js";

const { values } = parseArgs({ options: { serve: { type: "boolean" }, times: { type: "boolean" } } });
const out = "dist/site";
const display = createDisplay(process.stdout);
let server: BuildServer | undefined;
let state: BuildState | undefined;
let interrupted = false;

async function listen(): Promise<BuildServer> {
  const { PORT } = process.env;
  if (PORT && !/^\d+$/.test(PORT)) throw new InputError(`PORT must be a whole number; got "${PORT}"`);
  return serveBuild({ port: requireInteger("PORT", Number(PORT || 3000), 0, 65535), orAnyPort: !PORT });
}

try {
  server = values.serve ? await listen() : undefined;
  if (server) display.note(`Open ${server.url} (Ctrl-C stops the server).`);
  await interruptibly(async (signal) => {
    signal.addEventListener("abort", () => (interrupted = true));
    // On a fresh clone the kernels take some seconds to compile, and the address should not wait for that.
    await compileKernels({ signal, log: display.note });
    const onProgress = (next: BuildState): void => display.update((state = next));
    return (server?.build ?? buildSite)({ out, work: ".cache/site/all", log: display.note, onProgress, signal });
  });
  display.end();
  for (const { name, seconds } of values.times ? (state?.loaders ?? []) : [])
    display.note(`${name}: ${seconds === undefined ? "kept" : `${seconds.toFixed(1)} s`}`);
  display.note(`The site is complete, in ${out}.`);
} catch (error) {
  display.end();
  // The display has told of each failed loader, and the pages that do not need it can still be read.
  const partial = state?.loaders.some((loader) => loader.error) && (!server || state.draft);
  if (!interrupted) console.error(`${out} was not written${partial ? "." : `: ${(error as Error).message}`}`);
  if (process.env.LIBRATION_DEBUG) console.error((error as Error).cause || error);
  process.exitCode = interrupted ? 130 : error instanceof InputError ? 2 : 1;
  if (interrupted || !partial) await server?.close();
}
