import { editDistance, nearest } from "../files/nearest.js";
import type { TableCell } from "../files/table.js";
import { InputError } from "../numerics/errors.js";
import { coreQuantities, quantities, type Quantity, shapeQuantities, tideQuantities } from "./body.js";

export type BodyField = "name" | Quantity | `${Quantity}±`;

/** "Spin rate (rad/s)" and "spin_rate_rad_s" come to the same. */
function squash(heading: TableCell): string {
  const text = String(heading).slice(0, 100).normalize("NFKC").toLowerCase();
  return text.replaceAll("β", "beta").replace(/[^\p{L}\d±]/gu, "");
}

/** A unit that `squash` drops: a sign of angle or proportion anywhere, or quotes or a symbol alone in brackets. */
function unitSymbol(heading: TableCell): string | undefined {
  return /[°˚′″‴%％‰‱]+|(?<=[([] *)(?:["'’”´]+|[\p{So}⊕⊙])(?= *[)\]])/u.exec(String(heading).slice(0, 100))?.[0];
}

const fields = new Map<string, BodyField>([["name", "name"]]);
for (const quantity of Object.keys(quantities) as Quantity[]) {
  const { column, units = [] } = quantities[quantity];
  for (const unit of ["", ...units]) {
    fields.set(squash(column + unit), quantity);
    for (const suffix of ["uncertainty", "error", "err", "sigma", "±"]) {
      fields.set(squash(column + suffix + unit), `${quantity}±`);
    }
  }
}

export function columnName(field: BodyField): string {
  if (field === "name") return field;
  return field.endsWith("±")
    ? `${quantities[field.slice(0, -1) as Quantity].column}_uncertainty`
    : quantities[field as Quantity].column;
}

export function countKnownColumns(cells: TableCell[]): number {
  return cells.filter((cell) => fields.has(squash(cell))).length;
}

const list = (names: readonly BodyField[]): string => names.map(columnName).join(", ");

/** Whether a known heading gives an uncertainty in per cent. No other symbol is the unit of any column. */
function inPercent(heading: TableCell, field: BodyField, place: string): boolean {
  const symbol = unitSymbol(heading)?.replace("％", "%");
  if (symbol === undefined || field === "name") return false;
  const uncertain = field.endsWith("±");
  if (symbol === "%" && uncertain) return true;
  const unit = quantities[field.replace("±", "") as Quantity].units?.[0];
  const allowed = (unit ? `in ${unit}` : "a plain number") + (uncertain ? " or in %" : "");
  throw new InputError(
    `${place}: ${columnName(field)} must be ${allowed}; got ${symbol} in "${String(heading).slice(0, 60)}", ` +
      "so convert the column and change its heading",
  );
}

/** The headings with their units, if the row under them is one of units, and otherwise nothing. */
export function withUnitsRow(header: TableCell[], row: TableCell[], place: string): TableCell[] | undefined {
  const named = header.findIndex((heading) => fields.get(squash(heading)) === "name");
  const units = header.map((_, i) => (i === named ? "" : String(row[i] ?? "")));
  const none = (unit: string): boolean => /^(|1|none|dimensionless)$/.test(squash(unit)) && !unitSymbol(`(${unit})`);
  const wordy =
    units.some((unit) => !none(unit)) &&
    !units.some((unit) => /^[+-]?[\d.,]+(e[+-]?\d+)?$/i.test(unit) && unit !== "1");
  if (!wordy || !/^(|units?)$/.test(squash(row[named] ?? ""))) return undefined;
  return header.map((heading, i) => {
    const [field, whole] = [fields.get(squash(heading)), `${heading} (${units[i].replace(/^[([]|[)\]]$/g, "")})`];
    if (none(units[i])) return heading;
    if (!field || fields.has(squash(whole))) return whole;
    const unit = quantities[field.replace("±", "") as Quantity].units?.[0];
    throw new InputError(
      `${place}: in this row of units, ${columnName(field)} must be ${unit ? `in ${unit}` : "a plain number"}; ` +
        `got "${units[i].slice(0, 40)}", so convert the column`,
    );
  });
}

export interface Header {
  /** Where each field stands. */
  columns: Map<BodyField, number>;
  /** The uncertainties that are given in per cent of their values. */
  percent: Set<BodyField>;
  /** The headings that mean nothing here. */
  unknown: string[];
}

export function findColumns(header: TableCell[], place: string): Header {
  const columns = new Map<BodyField, number>();
  const percent = new Set<BodyField>();
  const unknown: string[] = [];
  header.forEach((heading, i) => {
    const field = fields.get(squash(heading));
    if (field && columns.has(field)) {
      const first = (columns.get(field) ?? 0) + 1;
      throw new InputError(`${place}: columns ${first} and ${i + 1} are both ${columnName(field)}; keep one`);
    }
    if (field && inPercent(heading, field, place)) percent.add(field);
    if (field) columns.set(field, i);
    else if (heading !== "") unknown.push(String(heading).slice(0, 60));
  });

  const has = (field: BodyField): boolean => columns.has(field);
  const tidal = !shapeQuantities.some(has) && tideQuantities.some(has);
  const needed: BodyField[] = ["name", ...coreQuantities, ...(tidal ? tideQuantities : shapeQuantities)];
  const missing = needed.find((field) => !has(field));
  if (!missing) return { columns, percent, unknown };

  const wanted = columnName(missing);
  const closest = unknown.length > 0 ? nearest(wanted, unknown) : "";
  const alike = editDistance(squash(closest), squash(wanted)) <= Math.max(2, wanted.length / 2);
  const unit = missing === "name" ? undefined : quantities[missing as Quantity].units?.[0];
  const hint = closest && alike ? ` (is "${closest}" meant to be it${unit ? `, in ${unit}` : ""}?)` : "";
  throw new InputError(
    `${place}: there is no column ${wanted}${hint}; a table needs name, ${list(coreQuantities)}, ` +
      `and either ${list(shapeQuantities)} or ${list(tideQuantities)}`,
  );
}
