// A table as records of named fields: what the readers of bodies and of measurements share.
import { InputError } from "../numerics/errors.js";
import { cellOf, isBlank, type CellValue, readValue } from "./cells.js";
import { type Column, type ColumnFinder, columnFinder, type Schema, type TableOptions } from "./columns.js";
import { squash } from "./headings.js";
import { findDecimalMark } from "./numbers.js";
import { readTable, type TableCell, type TableRow } from "./table.js";

export interface TableRecord<Field extends string> {
  /** Its row, counted as a spreadsheet shows it. */
  number: number;
  /** The file, row and column, for a message. */
  place(field: Field): string;
  text(field: Field): string;
  given(field: Field): boolean;
  read(field: Field): CellValue;
}

export interface Records<Field extends string> {
  columns: Map<Field, Column<Field>>;
  /** The headings that are not read. */
  unknown: string[];
  /** The file and the row of its header, for a message. */
  headerPlace: string;
  /** Refuses a table with no rows, so call it once the columns are known to be right. */
  records(noun: string): TableRecord<Field>[];
  /** What was converted or assumed. The caller adds to it. */
  notes: Set<string>;
  warnings: string[];
}

/** A spreadsheet's error values, such as #N/A and #REF!, are not comments: their rows hold data. */
function isComment(cells: TableCell[]): boolean {
  return /^#(?!N\/A$|[A-Z/0]+[!?]$)/.test(String(cells[0]));
}

/** The units in the row under the header, or nothing if that row is not one of units. */
function unitsRow(row: TableCell[], labelAt: number): string[] | undefined {
  const cells = row.map((cell, i) => (i === labelAt ? "" : String(cell).replace(/^[([](.*)[)\]]$/, "$1")));
  const units = cells.map((unit) => (/^([\s\p{Pd}_.]*|1|none|dimensionless)$/iu.test(unit) ? "" : unit));
  const numeric = (unit: string): boolean => /^[+-]?[\d.,]+(e[+-]?\d+)?$|^(?!1\/|10\^|1e)\d/i.test(unit);
  const wordy = units.some((unit) => !isBlank(unit)) && !units.some(numeric);
  const unnamed = /^(|units?)$/.test(squash(row[labelAt] ?? ""));
  // Without a column of names, one cell of prose is a remark.
  const remark = labelAt < 0 && units.some((unit) => unit.length > 20);
  return wordy && unnamed && !remark && !isComment(row) ? units : undefined;
}

function requireHeadings(rows: TableRow[], header: TableRow, file: string): void {
  const width = header.cells.findLastIndex((cell) => cell !== "") + 1;
  for (const { number, cells } of rows) {
    const stray = cells.findIndex((cell, i) => i >= width && cell !== "");
    if (stray < 0) continue;
    throw new InputError(
      `${file}, row ${number}, column ${stray + 1}: "${String(cells[stray]).slice(0, 40)}" has no heading; ` +
        "put quotes round any cell with a comma in it, or separate the cells by semicolons",
    );
  }
}

/** Reads CSV, text in columns or .xlsx. */
export async function readRecords<Field extends string>(
  content: Uint8Array | string,
  file: string,
  schema: Schema<Field>,
  options: TableOptions,
): Promise<Records<Field>> {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const finder: ColumnFinder<Field> = columnFinder(schema, options);
  // A header may start with #, but loses to one that does not.
  const table = await readTable(bytes, file, (cells) => finder.count(cells) * (isComment(cells) ? 0.8 : 1));
  const { header, warnings } = table;
  const headings = header.cells.map((cell, i) => (i === 0 ? String(cell).replace(/^#\s*/, "") : String(cell)));
  const labelAt = headings.findIndex((heading) => schema.label && finder.fieldOf(heading) === schema.label);
  const units = table.rows.length > 0 ? unitsRow(table.rows[0].cells, labelAt) : undefined;
  const headerPlace = `${file}, row ${header.number}`;
  const { columns, unknown, notes, ...layout } = finder.layout(headings, units ?? [], headerPlace);
  if (unknown.length > 0) warnings.push(`${file}: left out the unknown columns ${unknown.join(", ")}`);
  warnings.push(...layout.warnings.map((warning) => `${file}: ${warning}`));

  const numericColumns = [...columns.values()].flatMap((column) =>
    column.meaning.kinds.length === 0 ? [] : [column, column.uncertainty ?? []].flat(),
  );
  const numeric = ({ cells }: TableRow): TableCell[] => numericColumns.flatMap(({ index }) => cells[index] ?? []);

  function dataRows(noun: string): TableRow[] {
    const under = table.rows.slice(units ? 1 : 0);
    const uncommented = under.filter(({ cells }) => !isComment(cells));
    const hasNumbers = (row: TableRow): boolean => numeric(row).some((cell) => /^\W{0,3}\d/.test(String(cell)));
    const [last, known] = [uncommented.findLast(hasNumbers)?.number ?? Infinity, finder.count(header.cells)];
    const rows = uncommented.filter((row) => {
      const footnote = row.number > last && row.cells.slice(1).every((cell) => cell === "");
      if (footnote) warnings.push(`${file}, row ${row.number}: left out, since it has no numbers`);
      return !footnote && (hasNumbers(row) || finder.count(row.cells) < Math.max(known, 1));
    });
    if (rows.length > 0) return rows;
    const hint = uncommented.length < under.length ? "; a row that starts with # is a comment" : "";
    throw new InputError(`${file} has a header in row ${header.number} but no ${noun} under it${hint}`);
  }

  function usable(field: Field): Column<Field> {
    const column = columns.get(field);
    const name = schema.meanings.find((meaning) => meaning.field === field)?.names[0];
    const problem = column ? (column.problem ?? column.uncertainty?.problem) : `there is no column ${name}`;
    if (!column || problem) throw new InputError(`${headerPlace}: ${problem}`);
    return column;
  }

  function records(noun: string): TableRecord<Field>[] {
    const rows = dataRows(noun);
    requireHeadings(rows, header, file);
    const texts = rows
      .flatMap(numeric)
      .filter((cell): cell is string => typeof cell === "string" && cell.length <= 100);
    const decimalMark = findDecimalMark(texts, table.decimalMark);
    return rows.map((row) => {
      const place = (field: Field): string => {
        const { index, heading, meaning } = usable(field);
        return index < 0
          ? `--set ${heading}`
          : `${file}, row ${row.number}, column ${schema.nameOf?.(meaning) ?? meaning.names[0]}`;
      };
      return {
        number: row.number,
        place,
        text: (field) => String(cellOf(usable(field), row)),
        given: (field) => columns.has(field) && !isBlank(cellOf(columns.get(field) ?? usable(field), row)),
        // A value that is set was typed apart from the file, so the file's decimal mark says nothing of it.
        read: (field) => readValue(usable(field), row, place(field), usable(field).index < 0 ? "." : decimalMark),
      };
    });
  }

  return { columns, unknown: [...unknown, ...layout.spare], headerPlace, records, notes: new Set(notes), warnings };
}
