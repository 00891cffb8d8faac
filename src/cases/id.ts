import { safeFileName } from "../files/csv.js";
import { sha256 } from "../files/hash.js";
import { type Case, caseKey } from "./case.js";

/** A file name for a case: its name if that is harmless on every system, or else a likeness of it with a hash. */
export function runId(simulated: Case): string {
  const { name } = simulated;
  if (name === undefined) return `run-${sha256(caseKey(simulated)).slice(0, 8)}`;
  const harmless = /^[a-z0-9]([\w.+-]{0,98}\w)?$/i.test(name) && !/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name);
  return harmless ? name : `${safeFileName(name, "run")}-${sha256(name).slice(0, 8)}`;
}
