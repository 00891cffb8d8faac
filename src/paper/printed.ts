import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fromCSV } from "arquero";
import { packageRoot } from "../files/root.js";
import { decodeText } from "../files/text.js";

/** A text file in data/, the same in any checkout. */
export function readData(file: string): string {
  return decodeText(readFileSync(join(packageRoot, "data", file)), file);
}

/** The rows of a table in data/ that have `value` in `column`, as text. An empty cell is null. */
export function printedRows(file: string, column: string, value: string): Record<string, string | null>[] {
  const rows = fromCSV(readData(file), { autoType: false }).objects() as Record<string, string | null>[];
  return rows.filter((row) => row[column] === value);
}

/** The numbers that the paper prints for one quantity, by subject. They are for comparison, never an input. */
export function printed(quantity: string): Record<string, number> {
  const rows = printedRows("numbers-printed.csv", "quantity", quantity);
  return Object.fromEntries(rows.map((row) => [String(row.subject), Number(row.printed)]));
}
