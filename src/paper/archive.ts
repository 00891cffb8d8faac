import { strToU8, zipSync } from "fflate";

/** Several JSON files from one loader, so that a page fetches each only when its figure needs it. */
export function jsonArchive(files: Record<string, unknown>): Uint8Array {
  const entries = Object.entries(files).map(([name, data]) => [`${name}.json`, strToU8(JSON.stringify(data))]);
  return zipSync(Object.fromEntries(entries), { level: 0 });
}
