import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileDigest } from "../files/digest.js";
import { sha256 } from "../files/hash.js";
import { packageRoot } from "../files/root.js";
import { readPages } from "./outline.js";
import { findTargets } from "./targets.js";

/** The names and digests of all that is at `path`, but for hidden files such as locks and unfinished runs. */
function describe(path: string): string {
  if (!existsSync(path)) return "";
  if (!statSync(path).isDirectory()) return fileDigest(path);
  const names = readdirSync(path).filter((name) => !name.startsWith("."));
  return JSON.stringify(names.sort().map((name) => [name, sha256(describe(join(path, name)))]));
}

/** A digest of all that a loader's output depends on: the solvers, the data, the loaders and the figures' numbers. */
export function dataKey(root: string, home = packageRoot): string {
  const inputs = ["package.json", "package-lock.json", "src", "data", "test/reference"].map((name) => join(home, name));
  const figures = [...findTargets(readPages(root)).values()].filter(
    ({ kind }) => kind === "figure" || kind === "table",
  );
  return sha256(JSON.stringify([[...inputs, join(root, "data")].map(describe), figures]));
}
