import { withLock } from "../files/lock.js";
import { cacheFolder } from "./cache.js";
import { loadStoredRuns, paperCases, type StoredRuns } from "./site-runs.js";

/**
 * Hands the stored runs of a case file to `prepare`. Loaders that run side by side take turns at it, so that a missing
 * run, or the theory beside it, is computed once.
 */
export function withStoredRuns<Data>(name: string, prepare: (stored: StoredRuns) => Data): Promise<Data> {
  return withLock(cacheFolder(), async () => prepare(await loadStoredRuns(paperCases(name))), { name, wait: true });
}
