// What a build of the site keeps for the next one. Git ignores it, and every key includes the source of its solver.
import { accessSync, constants, existsSync, mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { packageRoot } from "../files/root.js";
import { writeAtomically } from "../files/write.js";
import { sha256 } from "../files/hash.js";

let folder: string | undefined;

/** In the package, or in a temporary folder if that is read-only. */
export function cacheFolder(): string {
  try {
    accessSync(packageRoot, constants.W_OK);
    return join(packageRoot, ".cache", "runs");
  } catch {
    return (folder ??= mkdtempSync(join(tmpdir(), "libration-cache-")));
  }
}

/** A hash of a module and of all that it imports from this package, the compiled kernels included. */
export function sourceHash(entry: string | URL): string {
  const sources = new Map<string, string>();
  const visit = (script: string): void => {
    const file = [script.replace(/\.js$/, ".ts"), script].find(existsSync);
    if (!file || sources.has(file)) return;
    const source = readFileSync(file, "utf8");
    sources.set(file, source);
    for (const [, path] of source.matchAll(/from "(\.[^"]*)"/g)) visit(join(dirname(file), path));
  };
  visit(typeof entry === "string" ? entry : fileURLToPath(entry));
  return sha256(...sources.values());
}

/** `compute`, remembered on disk. It lives in the module `home`, and takes and gives plain data. */
export function remembered<Input, Output>(home: string, compute: (input: Input) => Output): (input: Input) => Output {
  let source: string | undefined;
  return (input) => {
    source ??= sourceHash(new URL(home));
    const path = join(cacheFolder(), "theory", `${sha256(source, String(compute), JSON.stringify(input))}.json`);
    if (!existsSync(path)) writeAtomically(path, JSON.stringify(compute(input)));
    return JSON.parse(readFileSync(path, "utf8")) as Output;
  };
}
