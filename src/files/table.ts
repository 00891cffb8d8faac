import Papa from "papaparse";
import { InputError, within } from "../numerics/errors.js";
import type { DecimalMark } from "./numbers.js";
import { isProse, spacedHeadings, spacedReader } from "./spaced.js";
import { decodeText, encodingWarnings, requireSize } from "./text.js";

export const tableLimits = { bytes: 2_000_000, rows: 5000, columns: 200, titleRows: 100 } as const;

/** A number only where a workbook stored one. */
export type TableCell = string | number;

export interface TableRow {
  /** Counted from 1, as a spreadsheet shows it. */
  number: number;
  cells: TableCell[];
  /** The cells that a workbook shows in per cent, counted from 0. One that shows 5% holds 0.05. */
  percentColumns?: ReadonlySet<number>;
}

export interface Table {
  header: TableRow;
  /** Without the empty ones. */
  rows: TableRow[];
  /** The decimal mark to assume if no number shows one. */
  decimalMark?: DecimalMark;
  warnings: string[];
}

/** How many of the wanted columns these cells name. */
export type HeaderScore = (cells: TableCell[]) => number;

/** Marks of zero width, and the colour codes that come with text copied from a terminal. */
const invisible = /[\u200B\u200E\u200F\u2060\uFEFF]|(?!\s)\p{Cc}\[[\d;]*m/gu;
const tidy = (cell: string): string => cell.replace(invisible, "").trim();
/** Neither empty, nor a rule such as the one under a header in Markdown. */
const filled = (row: TableRow): boolean => row.cells.some((cell) => !/^(:?-{3,}:?)?$/.test(String(cell)));

function best<T>(candidates: T[], score: (candidate: T) => number): T | undefined {
  const scores = candidates.map(score);
  return candidates[scores.indexOf(Math.max(...scores))];
}

function parseDelimited(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // Papa Parse takes a quote for text if a space comes before it.
  const closedUp = text.replace(new RegExp(`(?<=^|[${delimiter.replace(/[\\\]^]/, "\\$&")}]) +(?=")`, "gm"), "");
  return Papa.parse<string[]>(closedUp, { delimiter, newline: "\n" });
}

/** Stands for any blank space, in place of a delimiter. */
const spaces = " ";

/** The header's line and the delimiter. Each line is tried alone, so that a stray quote in a title cannot mislead. */
function findHeader(lines: string[], score: HeaderScore): { index: number; delimiter: string } | undefined {
  const declared = /^\s*"?sep=(.)/i.exec(lines[0])?.[1];
  const candidates = lines.slice(0, tableLimits.titleRows + 1).flatMap((line, index) => {
    const usual = [",", ";", "\t", "|", ...(/[,;|]/.test(line) ? [] : [spaces])];
    return (declared ? [declared] : usual).map((delimiter) => ({ line, index, delimiter }));
  });
  return best(candidates, ({ line, delimiter }) => {
    if (delimiter === spaces) return score(spacedHeadings(line.slice(0, 2000), score));
    return score((parseDelimited(line.slice(0, 20_000), delimiter).data[0] ?? []).map(tidy));
  });
}

/** `lines` start with the header, which is row `first` of the file. */
function splitSpaced(lines: string[], first: number, name: string, score: HeaderScore): string[][] {
  const split = spacedReader(lines[0], score);
  // Printed tables often rule off their header.
  const rows = lines.slice(1).map((line) => (/^[-=_+\s]*$/.test(line) ? "" : line));
  return [
    spacedHeadings(lines[0], score),
    ...rows.map((line, i) => (line ? within(`${name}, row ${first + 1 + i}`, () => split(line)) : [])),
  ];
}

function splitDelimited(lines: string[], first: number, name: string, delimiter: string): string[][] {
  const text = lines.join("\n");
  const whole = parseDelimited(text, delimiter);
  // A stray quote in a # comment opens no cell.
  const { data, errors } =
    whole.errors.length > 0 ? parseDelimited(text.replace(/(?<=\n *#).*/g, ""), delimiter) : whole;
  if (errors.length === 0) return data;
  const row = first + (errors[0].row ?? 0);
  throw new InputError(`${name}, row ${row}: a quoted cell is not closed; write a quote inside one as ""`);
}

/** A spreadsheet puts one tab between cells. A person puts as many tabs and spaces as will line them up. */
function alignedByEye(lines: string[]): boolean {
  const { data, errors } = parseDelimited(lines.join("\n"), "\t");
  const [header, ...rows] = errors.length > 0 ? lines.map((line) => line.split("\t")) : data;
  const count = (cells: string[]): number => cells.filter((cell) => tidy(cell) !== "").length;
  const misplaced = (cells: string[]): boolean => cells.some((cell, i) => tidy(cell) !== "" && !header[i]?.trim());
  const twoNumbers = /(^| )[-+]?[\d.,]+(e[-+]?\d+)? +(?!\d{3}(?![\de]))[-+]?\.?\d/i;
  const runTogether = (cells: string[]): boolean =>
    cells.length < count(header) && cells.some((cell) => twoNumbers.test(cell.slice(0, 2000)));
  const bodies = rows.filter((cells) => !isProse(cells.join(" ")));
  const complete = bodies.every((cells) => count(cells) === count(header));
  return tidy(header[0] ?? "") !== "" && ((complete && bodies.some(misplaced)) || bodies.some(runTogether));
}

function readText(bytes: Uint8Array, name: string, score: HeaderScore): Table | undefined {
  const all = decodeText(bytes, name).split("\n");
  const found = findHeader(all, score);
  if (!found) return undefined;
  const { delimiter } = found;
  const [lines, first] = [all.slice(found.index), found.index + 1];
  const spaced = delimiter === spaces || (delimiter === "\t" && alignedByEye(lines));
  const data = spaced ? splitSpaced(lines, first, name, score) : splitDelimited(lines, first, name, delimiter);
  const [header, ...rows] = data.map((cells, i) => ({ number: first + i, cells: cells.map(tidy) }));
  const unsplit = rows.find(({ cells }) => cells.length === 1 && !isProse(cells[0]));
  if (unsplit && !spaced && score(header.cells) > 1) {
    const mark = delimiter === "\t" ? "tabs" : `"${delimiter}"`;
    throw new InputError(`${name}, row ${unsplit.number}: its cells are not separated by ${mark}, as the header's are`);
  }
  return {
    header: header ?? { number: 1, cells: [] },
    rows: rows.filter(filled),
    decimalMark: delimiter === "," ? "." : undefined,
    warnings: encodingWarnings(bytes, name),
  };
}

async function readWorkbook(bytes: Uint8Array, name: string, score: HeaderScore): Promise<Table | undefined> {
  const { readSheets } = await import("./workbook.js");
  const tables = (await readSheets(bytes, name)).flatMap(({ sheet, hidden, cells, percentColumns }) => {
    const rows = cells.map((row, i) => ({
      number: i + 1,
      cells: row.map((c) => (typeof c === "string" ? tidy(c) : c)),
      percentColumns: percentColumns.get(i + 1),
    }));
    const header = best(rows.slice(0, tableLimits.titleRows + 1), (row) => score(row.cells));
    return header ? { sheet, hidden, header, rows: rows.slice(header.number).filter(filled) } : [];
  });
  const likely = tables.filter(({ header, rows }) => rows.length > 0 && score(header.cells) > 2);
  // A hidden sheet is more often an old copy than the table that its owner means.
  const choices = [likely.filter(({ hidden }) => !hidden), likely, tables].find(({ length }) => length > 0) ?? [];
  const found = best(choices, ({ header }) => score(header.cells));
  if (!found) return undefined;
  const warnings = likely
    .filter((table) => table !== found)
    .map(
      ({ sheet, hidden }) =>
        `${name}: read the sheet "${found.sheet}" and left out ${hidden ? "the hidden " : ""}"${sheet}"`,
    );
  if (found.hidden) warnings.push(`${name}: read the sheet "${found.sheet}", which is hidden`);
  return { header: found.header, rows: found.rows, warnings };
}

/** Delimited or aligned text, or an .xlsx workbook, told apart by content. The header is the early row that scores best. */
export async function readTable(bytes: Uint8Array, name: string, score: HeaderScore): Promise<Table> {
  requireSize(name, bytes.length, tableLimits.bytes);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    throw new InputError(`${name} is an old .xls workbook, or has a password; save it as plain .xlsx or CSV`);
  }
  const zipped = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;
  const table = zipped ? await readWorkbook(bytes, name, score) : readText(bytes, name, score);
  if (!table || (!filled(table.header) && table.rows.length === 0)) throw new InputError(`${name} is empty`);
  const headings = table.header.cells.filter((cell) => cell !== "");
  if (headings.length === 1 && score(String(headings[0]).split(/[\s,;|]+/, tableLimits.columns)) > 2) {
    throw new InputError(
      `${name}, row ${table.header.number}: the headings are all in one cell; ` +
        "split the text into columns, or remove the quotes round each whole line",
    );
  }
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
