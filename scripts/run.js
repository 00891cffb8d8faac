// @ts-check
// Runs a TypeScript program from the checkout: `run.js FILE …`.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const limited =
  process.platform === "linux" && /^Max address space\s+\d/m.test(readFileSync("/proc/self/limits", "utf8"));

if (limited) {
  // Under `ulimit -v`, tsx's own WebAssembly would use up the addresses before the program could see to it.
  const flags = ["--disable-wasm-trap-handler", "--wasm-max-mem-pages=16384", "--import", "tsx"];
  const child = spawn(process.execPath, [...flags, ...process.argv.slice(2)], {
    stdio: "inherit",
    env: { ...process.env, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} ${flags[0]}` },
  });
  process.on("SIGINT", () => child.kill("SIGINT")).on("SIGTERM", () => child.kill("SIGTERM"));
  child.on("exit", (code) => (process.exitCode = code ?? 1));
} else {
  process.argv.splice(1, 2, resolve(process.argv[2]));
  await import("tsx");
  await import(pathToFileURL(process.argv[1]).href);
}
