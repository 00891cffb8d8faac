import Papa from "papaparse";
import { InputError } from "../numerics/errors.js";
import type { DecimalMark } from "./numbers.js";
import { decodeText, detectEncoding, requireSize } from "./text.js";

export const tableLimits = { bytes: 2_000_000, rows: 5000, columns: 200, titleRows: 100 } as const;

/** A number only where a workbook stored one. */
export type Cell = string | number;

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. */
  number: number;
  cells: Cell[];
}

export interface Table {
  header: Row;
  /** Without the empty ones. */
  rows: Row[];
  /** The decimal mark to assume if no number shows one. */
  decimalMark?: DecimalMark;
  warnings: string[];
}

/** How many of the wanted columns these cells name. */
export type HeaderScore = (cells: Cell[]) => number;

const tidy = (cell: string): string => cell.replace(/[\u200B\u2060\uFEFF]/g, "").trim();
const filled = (row: Row): boolean => row.cells.some((cell) => cell !== "");

function best<T>(candidates: T[], score: (candidate: T) => number): T | undefined {
  const scores = candidates.map(score);
  return candidates[scores.indexOf(Math.max(...scores))];
}

function readDelimited(bytes: Uint8Array, name: string, score: HeaderScore): Table | undefined {
  const text = decodeText(bytes, name);
  const lines = text.split("\n");
  const declared = /^\s*"?sep=(.)/i.exec(lines[0])?.[1];
  const parse = (part: string, delimiter: string): Papa.ParseResult<string[]> => {
    // Papa Parse takes a quote for text if a space comes before it.
    const closedUp = part.replace(new RegExp(`(?<=^|[${delimiter.replace(/[\\\]^]/, "\\$&")}]) +(?=")`, "gm"), "");
    return Papa.parse<string[]>(closedUp, { delimiter, newline: "\n" });
  };
  // Line by line, so that a stray quote or comma in a title cannot mislead.
  const candidates = lines
    .slice(0, tableLimits.titleRows + 1)
    .flatMap((line, index) =>
      (declared ? [declared] : [",", ";", "\t", "|"]).map((delimiter) => ({ line, index, delimiter })),
    );
  const found = best(candidates, ({ line, delimiter }) =>
    score((parse(line.slice(0, 20_000), delimiter).data[0] ?? []).map(tidy)),
  );
  if (!found) return undefined;
  const part = lines.slice(found.index).join("\n");
  const whole = parse(part, found.delimiter);
  // A stray quote in a # comment opens no cell.
  const { data, errors } = whole.errors.length > 0 ? parse(part.replace(/(?<=\n *#).*/g, ""), found.delimiter) : whole;
  if (errors.length > 0) {
    const row = found.index + 1 + (errors[0].row ?? 0);
    throw new InputError(`${name}, row ${row}: a quoted cell is not closed; write a quote inside one as ""`);
  }
  const [header, ...rows] = data.map((cells, i) => ({ number: found.index + 1 + i, cells: cells.map(tidy) }));
  const guessed = detectEncoding(bytes) === "windows-1252";
  return {
    header: header ?? { number: 1, cells: [] },
    rows: rows.filter(filled),
    decimalMark: found.delimiter === "," ? "." : undefined,
    warnings: guessed ? [`${name} is not UTF-8, so it was read as Windows-1252; check any accented names`] : [],
  };
}

async function readWorkbook(bytes: Uint8Array, name: string, score: HeaderScore): Promise<Table | undefined> {
  const { readSheets } = await import("./workbook.js");
  const tables = (await readSheets(bytes, name)).flatMap(({ sheet, cells }) => {
    const rows = cells.map((row, i) => ({
      number: i + 1,
      cells: row.map((c) => (typeof c === "string" ? tidy(c) : c)),
    }));
    const header = best(rows.slice(0, tableLimits.titleRows + 1), (row) => score(row.cells));
    return header ? { sheet, header, rows: rows.slice(header.number).filter(filled) } : [];
  });
  const found = best(tables, ({ header, rows }) => score(header.cells) + (rows.length > 0 ? 0.5 : 0));
  if (!found) return undefined;
  const rivals = tables.filter((table) => table !== found && table.rows.length > 0 && score(table.header.cells) > 2);
  const warnings = rivals.map(({ sheet }) => `${name}: read the sheet "${found.sheet}" and left out "${sheet}"`);
  return { header: found.header, rows: found.rows, warnings };
}

/** Delimited text or an .xlsx workbook, told apart by content. The header is the early row that scores best. */
export async function readTable(bytes: Uint8Array, name: string, score: HeaderScore): Promise<Table> {
  requireSize(name, bytes.length, tableLimits.bytes);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    throw new InputError(`${name} is an old .xls workbook, or has a password; save it as plain .xlsx or CSV`);
  }
  const zipped = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;
  const table = zipped ? await readWorkbook(bytes, name, score) : readDelimited(bytes, name, score);
  if (!table || (!filled(table.header) && table.rows.length === 0)) throw new InputError(`${name} is empty`);
  for (const [what, count] of [
    ["rows", table.rows.length],
    ["columns", table.header.cells.length],
  ] as const) {
    if (count > tableLimits[what]) {
      throw new InputError(`${name} has ${count} ${what}; the limit is ${tableLimits[what]}`);
    }
  }
  return table;
}
