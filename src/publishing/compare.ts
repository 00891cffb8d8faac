import Papa from "papaparse";

export interface CsvComparison {
  /** Relative. */
  tolerance: number;
  /** Measure against the largest number in the column, which suits a series that crosses zero. */
  byColumn?: boolean;
  /** Pass over empty cells of the archive: a later release may reach a case that was beyond a theory's limits. */
  gaps?: boolean;
  /** Columns that hold an error of the scheme, which another number of threads changes. */
  skip?: string[];
}

/** A growth rate this small is zero but for rounding. */
const leastRate = 1e-6;

function parse(text: string): Record<string, string>[] {
  return Papa.parse<Record<string, string>>(text, { header: true, delimiter: ",", skipEmptyLines: true }).data;
}

/** The components of a vector share a scale, since one of them may be nothing but rounding. */
const family = (column: string): string => column.replace(/_[xyz]$/, "");

/** The first difference between an archived table and one made now, which may have gained columns since. */
export function compareCsv(
  archived: string,
  fresh: string,
  { tolerance, byColumn = false, gaps = false, skip = [] }: CsvComparison,
): string | undefined {
  const [theirs, ours] = [parse(archived), parse(fresh)];
  if (theirs.length !== ours.length) return `has ${theirs.length} rows where ${ours.length} are expected`;
  const largest = new Map<string, number>();
  for (const [column, cell] of byColumn ? ours.flatMap((row) => Object.entries(row)) : []) {
    largest.set(family(column), Math.max(largest.get(family(column)) ?? 0, Math.abs(Number(cell))));
  }
  for (const [i, row] of theirs.entries()) {
    for (const [column, cell] of Object.entries(row)) {
      const expected: string | undefined = ours[i][column];
      if (cell === expected || skip.includes(column)) continue;
      if (expected === undefined) return `has an unknown column, ${column}`;
      if (cell === "" && gaps) continue;
      const floor = column.endsWith("_growth_rate") ? leastRate : 0;
      const scale = largest.get(family(column)) ?? Math.abs(Number(expected));
      const close = Math.abs(Number(cell) - Number(expected)) <= tolerance * scale + floor;
      if (close && cell !== "" && expected !== "") continue;
      return `has ${column} = ${cell || "nothing"} in row ${i + 2}, where ${expected || "nothing"} is expected`;
    }
  }
  return undefined;
}
