import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { solverFlags } from "../threads/address-space.js";

export interface ChildOptions {
  /** A file descriptor for standard output, which is dropped without one. */
  output?: number;
  /** Added to this process's environment. */
  env?: Record<string, string>;
  /** Kills the child. */
  signal: AbortSignal;
  /** Gets each line of standard error, until the report of an uncaught error begins. */
  log(line: string): void;
}

/** These programs make much short-lived garbage, and a larger nursery spares most of the collections. */
const flags = ["--max-semi-space-size=64", "--min-semi-space-size=64"];

/** Node opens its report of an uncaught error with the place where it was thrown. */
const reportOpening = /^(node:|file:|\/|[A-Z]:\\).*:\d+$/;

/** Runs a script until its process has ended. If it fails, the error has the script's own message. */
export function runChild(script: string, args: string[], { output, env, signal, log }: ChildOptions): Promise<void> {
  signal.throwIfAborted();
  const child = spawn(process.execPath, [...flags, script, ...args], {
    // The input carries nothing. It closes when this process dies, which a child can watch for.
    stdio: ["pipe", output ?? "ignore", "pipe"],
    env: { ...process.env, NODE_OPTIONS: [process.env.NODE_OPTIONS ?? "", ...solverFlags()].join(" "), ...env },
    windowsHide: true,
  });
  const stop = (): void => void child.kill();
  signal.addEventListener("abort", stop);
  const report: string[] = [];
  let last = "";
  if (child.stderr)
    createInterface(child.stderr).on("line", (line) => {
      if (report.length > 0 || reportOpening.test(line)) report.push(line);
      else if (line.trim()) log((last = line));
    });
  return new Promise<void>((resolve, reject) => {
    child.on("error", reject).on("close", (code, killer) => {
      if (code === 0) return resolve();
      const thrown = /^\w*Error\b.*?: ([^]*?)(?=\n +at |\n\n|$(?![^]))/m.exec(report.join("\n"))?.[1];
      const ending = killer ? `it was killed by ${killer}` : `it ended with code ${code}${last && ` after "${last}"`}`;
      reject(new Error(thrown ?? ending, { cause: report.join("\n") }));
    });
  }).finally(() => signal.removeEventListener("abort", stop));
}
