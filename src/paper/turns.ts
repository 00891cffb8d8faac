import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { cacheFolder } from "./cache.js";
import { loadStoredRuns, paperCases, type StoredRuns } from "./site-runs.js";

/** Takes the lock if it is free, and frees one whose holder has died. */
function take(lock: string): boolean {
  try {
    writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number.parseInt(readFileSync(lock, "utf8")), 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") rmSync(lock, { force: true });
  }
  return false;
}

/**
 * Hands the stored runs of a case file to `prepare`. Loaders that run side by side take turns at it, so that a missing
 * run, or the theory beside it, is computed once.
 */
export async function withStoredRuns<Data>(name: string, prepare: (stored: StoredRuns) => Data): Promise<Data> {
  const lock = join(cacheFolder(), `${name}.lock`);
  mkdirSync(cacheFolder(), { recursive: true });
  while (!take(lock)) await sleep(200);
  try {
    return prepare(await loadStoredRuns(paperCases(name)));
  } finally {
    rmSync(lock, { force: true });
  }
}
