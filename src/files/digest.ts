import { readFileSync } from "node:fs";
import { sha256 } from "./hash.js";

/** A hash of a file that is the same in every checkout: line ends and a byte-order mark do not count in text. */
export function fileDigest(path: string): string {
  const bytes = readFileSync(path);
  if (bytes.includes(0)) return sha256(bytes);
  // Latin-1 keeps every byte, whatever the true encoding.
  const text = bytes.toString("latin1");
  return sha256(Buffer.from(text.replace(/^\xef\xbb\xbf/, "").replaceAll("\r\n", "\n"), "latin1"));
}
