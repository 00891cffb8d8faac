import type { BuildState } from "./build.js";
import { dataProgress } from "./serve-build.js";

interface Terminal {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface BuildDisplay {
  update(state: BuildState): void;
  /** A line that stays. */
  note(line: string): void;
  /** Takes the progress line away for good. */
  end(): void;
}

/** One line that rewrites itself on a terminal. A log gets a line when the pages are built, and one for each failure. */
export function createDisplay(output: Terminal): BuildDisplay {
  const start = performance.now();
  const told = new Set<string>();
  let status = "Building the pages.";

  function draw(): void {
    const line = `${status} ${Math.floor((performance.now() - start) / 1000)} s`;
    if (output.isTTY && status) output.write(`\r${line.slice(0, (output.columns || 80) - 1)}\x1b[K`);
  }

  function note(line: string): void {
    if (told.has(line)) return;
    told.add(line);
    output.write(`${output.isTTY ? "\r\x1b[K" : ""}${line}\n`);
    draw();
  }

  function update(state: BuildState): void {
    status = `${state.draft ? "The pages are built." : "Building the pages."} ${dataProgress(state)}`;
    for (const { name, error } of state.loaders) if (error) note(`The loader ${name}.ts failed: ${error}`);
    const computing = state.loaders.some((loader) => loader.status === "running");
    if (state.draft && computing && !output.isTTY) note("The pages are built. Their data is still being computed.");
    draw();
  }

  const timer = setInterval(draw, 1000).unref();
  function end(): void {
    clearInterval(timer);
    if (output.isTTY && status) output.write("\r\x1b[K");
    status = "";
  }

  return { update, note, end };
}
