import { type DecimalMark, findDecimalMark, type Measurement, parseMeasurement } from "../files/numbers.js";
import { type TableCell, readTable, type TableRow } from "../files/table.js";
import { InputError, within } from "../numerics/errors.js";
import {
  type Body,
  coreQuantities,
  objection,
  quantities,
  type Quantity,
  shapeQuantities,
  tideQuantities,
} from "./body.js";
import { columnName, countKnownColumns, type BodyField, findColumns, type Header, withUnitsRow } from "./columns.js";
import { bodyDoubts } from "./doubts.js";
import { estimateCore } from "./estimate.js";
import { bodyAxes } from "./ranges.js";

export interface BodyTable {
  bodies: Body[];
  /** What was left out or assumed, and then each body's own warnings with its row. */
  warnings: string[];
}

interface TableLayout extends Omit<Header, "unknown"> {
  file: string;
  decimalMark?: DecimalMark;
}

/** A spreadsheet's error values, such as #N/A and #REF!, are not comments: their rows hold bodies. */
function isComment(cells: TableCell[]): boolean {
  return /^#(?!N\/A$|[A-Z/0]+[!?]$)/.test(String(cells[0]));
}

/** A header may start with #, but loses to one that does not. */
function headerScore(cells: TableCell[]): number {
  return countKnownColumns(cells) * (isComment(cells) ? 0.8 : 1);
}

function readBody(
  { number, cells, percentColumns }: TableRow,
  { file, columns, percent, decimalMark }: TableLayout,
): Body {
  const cell = (field: BodyField): TableCell => cells[columns.get(field) ?? -1] ?? "";
  const given = (field: BodyField): boolean => !/^(|[-–—]|n\/?a)$/i.test(String(cell(field)));
  const showsPercent = (field: BodyField): boolean => Boolean(percentColumns?.has(columns.get(field) ?? -1));
  const place = (field: BodyField): string => `${file}, row ${number}, column ${columnName(field)}`;

  function measure(quantity: Quantity): Measurement {
    const { large, units } = quantities[quantity];
    const style = { decimalMark, large, units };
    const [main, extra] = [cell(quantity), cell(`${quantity}±`)];
    const measured = within(place(quantity), () => {
      if (main === "") throw new InputError("the cell is empty; give a number");
      return typeof main === "number" ? { value: main } : parseMeasurement(main, style);
    });
    if (!given(`${quantity}±`)) return measured;
    return within(place(`${quantity}±`), () => {
      if (measured.uncertainty !== undefined) throw new InputError(`"${main}" has its uncertainty already; keep one`);
      // Beside a value that is itself shown in per cent, the uncertainty is in the same unit.
      if (typeof extra === "number" && showsPercent(`${quantity}±`) && !showsPercent(quantity)) {
        return { ...measured, uncertainty: Math.abs(measured.value) * extra };
      }
      const relative = percent.has(`${quantity}±`) || String(extra).endsWith("%");
      // A workbook stores a cell that shows 5% as 0.05.
      if (relative && typeof extra === "number" && extra > 0 && extra < 1) {
        const shown = Number((100 * extra).toPrecision(12));
        throw new InputError(`${extra} could be ${extra}% or ${shown}%; write it in the value's cell, as 350 ± 5%`);
      }
      const { value, uncertainty: second } =
        typeof extra === "number"
          ? { value: extra, uncertainty: undefined }
          : parseMeasurement(extra.replace(/^(±|\+\/?-)|%$/g, ""), style);
      if (second !== undefined) throw new InputError(`"${extra}" is not one uncertainty; give the larger of two`);
      return { ...measured, uncertainty: relative ? (Math.abs(measured.value) * value) / 100 : value };
    });
  }

  const name = String(cell("name"))
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, " ");
  if (name === "") throw new InputError(`${place("name")}: the cell is empty; give the body a name`);
  if (name.length > 200) throw new InputError(`${place("name")}: a name has at most 200 characters`);
  const tidal = !shapeQuantities.some(given) && (tideQuantities.some(given) || !columns.has("betaAc"));
  const values: Partial<Record<Quantity, number>> = {};
  const uncertainty: Body["uncertainty"] = {};
  for (const quantity of [...coreQuantities, ...(tidal ? tideQuantities : shapeQuantities)]) {
    const measured = measure(quantity);
    const problem = objection(quantity, measured.value, measured.uncertainty);
    if (problem) throw new InputError(`${place(quantity)}: the value ${problem}`);
    values[quantity] = measured.value;
    if (measured.uncertainty) uncertainty[quantity] = measured.uncertainty;
  }
  const body = { name, ...values, ...(Object.keys(uncertainty).length > 0 && { uncertainty }) } as Body;
  // A slip of units shows only in the values taken together, and here its row is still known.
  within(`${file}, row ${number}`, () => estimateCore(body, bodyAxes(body, 1, 1)));
  return body;
}

/** Reads bodies from CSV, text in columns or .xlsx. An error names the row, the column and the cause. */
export async function readBodies(content: Uint8Array | string, file = "the table"): Promise<BodyTable> {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const { header, warnings, ...table } = await readTable(bytes, file, headerScore);
  const [under] = table.rows;
  const withUnits =
    under && !isComment(under.cells)
      ? withUnitsRow(header.cells, under.cells, `${file}, row ${under.number}`)
      : undefined;
  if (withUnits) table.rows.shift();
  const { columns, percent, unknown } = findColumns(withUnits ?? header.cells, `${file}, row ${header.number}`);
  if (unknown.length > 0) warnings.push(`${file}: left out the unknown columns ${unknown.join(", ")}`);

  const numeric = ({ cells }: TableRow): TableCell[] =>
    [...columns].flatMap(([field, i]) => (field === "name" ? [] : (cells[i] ?? "")));
  const hasNumbers = (row: TableRow): boolean => numeric(row).some((cell) => /^\W{0,3}\d/.test(String(cell)));
  const uncommented = table.rows.filter(({ cells }) => !isComment(cells));
  const lastBody = uncommented.findLast(hasNumbers)?.number ?? Infinity;
  const rows = uncommented.filter((row) => {
    const footnote = row.number > lastBody && row.cells.slice(1).every((cell) => cell === "");
    if (footnote) warnings.push(`${file}, row ${row.number}: left out, since it has no numbers`);
    return !footnote && countKnownColumns(row.cells) < columns.size;
  });
  if (rows.length === 0) {
    const hint = uncommented.length < table.rows.length ? "; a row that starts with # is a comment" : "";
    throw new InputError(`${file} has a header in row ${header.number} but no bodies under it${hint}`);
  }

  const width = header.cells.findLastIndex((cell) => cell !== "") + 1;
  for (const { number, cells } of rows) {
    const stray = cells.findIndex((cell, i) => i >= width && cell !== "");
    if (stray < 0) continue;
    throw new InputError(
      `${file}, row ${number}, column ${stray + 1}: "${String(cells[stray]).slice(0, 40)}" has no heading; ` +
        "put quotes round any cell with a comma in it, or separate the cells by semicolons",
    );
  }
  const texts = rows.flatMap(numeric).filter((cell): cell is string => typeof cell === "string" && cell.length <= 100);
  const decimalMark = findDecimalMark(texts, table.decimalMark);
  const bodies = rows.map((row) => {
    const body = readBody(row, { file, columns, percent, decimalMark });
    const doubts = bodyDoubts(body, estimateCore(body, bodyAxes(body)));
    warnings.push(...doubts.map((doubt) => `${file}, row ${row.number} (${body.name}): ${doubt}`));
    return body;
  });
  return { bodies, warnings };
}
