// Holds the numbers of a figure's CSV against those that its code or its command gives.
import Papa from "papaparse";

export type Row = Record<string, unknown>;

export function readRows(csv: string): Row[] {
  const transform = (text: string): unknown =>
    text.trim() !== "" && (!Number.isNaN(Number(text)) || text === "NaN") ? Number(text) : text;
  return Papa.parse<Row>(csv, { header: true, skipEmptyLines: true, transform }).data;
}

const columnOf = (rows: Row[], name: string): number[] =>
  rows.map((row) => row[name]).filter((value): value is number => Number.isFinite(value));

/** The allowed miss is relative. A value near zero may be all rounding, so it is held to its column's scale. */
function allowance(column: number[], tolerance: number): (value: number) => number {
  const floor = Math.max(1e-3 * column.reduce((most, value) => Math.max(most, Math.abs(value)), 0), 1e-8);
  return (value) => tolerance * Math.max(Math.abs(value), floor);
}

/** A cell must give every column of the CSV, row for row. It may give more columns. */
export function rowFaults(csv: Row[], made: Row[], tolerance: number): string[] {
  if (made.length !== csv.length) return [`it gives ${made.length} rows, and the CSV has ${csv.length}`];
  return Object.keys(csv[0] ?? {}).flatMap((name) => {
    if (!(name in made[0])) return `it gives no column "${name}", only ${Object.keys(made[0]).join(", ")}`;
    const allowed = allowance(columnOf(csv, name), tolerance);
    const agree = (x: unknown, y: unknown): boolean =>
      Object.is(x, y) || (typeof x === "number" && typeof y === "number" && Math.abs(x - y) <= allowed(x));
    const wrong = csv.flatMap((row, i) => (agree(row[name], made[i][name]) ? [] : i));
    const [i] = wrong;
    return wrong.length
      ? `"${name}" differs in ${wrong.length} of ${csv.length} rows: row ${i + 1} is ${made[i][name]}, and ${csv[i][name]} in the CSV`
      : [];
  });
}

/** A command prints its own shape of JSON, so each numeric column is looked for among all the numbers printed. */
export function findColumns(csv: Row[], printed: string, tolerance: number): { found: string[]; faults: string[] } {
  const numbers = Float64Array.from(printed.match(/-?\d+(\.\d+)?(e[+-]?\d+)?/g) ?? [], Number).sort();
  const has = (value: number, miss: number): boolean => {
    let [low, high] = [0, numbers.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (numbers[middle] < value - miss) low = middle + 1;
      else high = middle;
    }
    return numbers[low] <= value + miss;
  };
  const [found, faults]: string[][] = [[], []];
  for (const name of Object.keys(csv[0] ?? {})) {
    const column = columnOf(csv, name);
    const allowed = allowance(column, tolerance);
    const lost = column.filter((value) => !has(value, allowed(value)));
    if (lost.length)
      faults.push(`it does not print ${lost.length} of ${column.length} values of "${name}", such as ${lost[0]}`);
    else if (column.length) found.push(name);
  }
  return { found, faults };
}
