import { tableLimits } from "../../../lib/files/table.js";
import { requireSize } from "../../../lib/files/text.js";
import { type BodyTable, readBodies } from "../../../lib/planets/read.js";

export async function readDropped(source: File | string): Promise<BodyTable> {
  if (typeof source === "string") return readBodies(source, "The table");
  requireSize(source.name, source.size, tableLimits.bytes);
  return readBodies(new Uint8Array(await source.arrayBuffer()), source.name);
}
