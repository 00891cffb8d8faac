// Each WebAssembly memory reserves about 10 GB of addresses, however little it holds, so that V8 can leave out bounds
// checks. Under `ulimit -v` that soon fails. One flag of Node's turns it off, at some cost in speed.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { smallMemoryFlag } from "../numerics/wasm-memory.js";

/** In bytes. */
function addressLimit(): number {
  try {
    return Number(/^Max address space\s+(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

const isLimited = (): boolean => addressLimit() < Infinity;

/** How many threads fit, the caller's included, if each further one reserves this many bytes. V8 aborts beyond that. */
export function threadsThatFit(bytesEach: number): number {
  // Node itself, and the dense kernels' workspace.
  const own = 3.5e9;
  return 1 + Math.max(0, Math.floor((addressLimit() - own) / bytesEach));
}

/** What a new Node process needs on its command line, to run solvers under this process's limits. */
export function solverFlags(): string[] {
  return isLimited() ? [smallMemoryFlag, ...process.execArgv.filter((flag) => flag.startsWith("--wasm-max-mem"))] : [];
}

/**
 * If this program needs the flag and lacks it, runs it again with it, and gives its exit code. The flag goes into
 * NODE_OPTIONS, so that every process that it starts has it too.
 */
export function relaunchIfLimited(): Promise<number> | undefined {
  const { NODE_OPTIONS = "" } = process.env;
  if (NODE_OPTIONS.includes(smallMemoryFlag)) {
    // The parent is only a stand-in. If it is killed, so should this be.
    if (process.env.LIBRATION_RELAUNCHED) process.on("disconnect", () => process.kill(process.pid)).channel?.unref();
    delete process.env.LIBRATION_RELAUNCHED;
    return undefined;
  }
  if (!isLimited()) return undefined;
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
    env: { ...process.env, NODE_OPTIONS: `${NODE_OPTIONS} ${smallMemoryFlag}`, LIBRATION_RELAUNCHED: "1" },
  });
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("exit", (code, signal) => resolve(signal ? 128 + constants.signals[signal] : (code ?? 1)));
  });
}
