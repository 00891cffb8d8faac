import { el } from "./dom.js";
import { watchOverflow } from "./overflow.js";
import { formatNumber, rich } from "./text.js";

type Cell = string | number | Node | undefined;

/** Text such as "29,680", "−1.3%" or "0.11 ± 0.01". */
const isNumber = (value: Cell): boolean =>
  typeof value === "string" && /^[+−]?\d[\d.,]*(%| ± [\d.]+|×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?$/.test(value);

/** A table of computed values. Numbers get `digits` significant digits and align right; text is never markup. */
export function table(head: string[], rows: Cell[][], { digits = 3 } = {}): HTMLElement {
  const numeric = head.map((_, column) => {
    const values = rows.map((row) => row[column] ?? "–").filter((value) => value !== "–");
    return values.some((value) => typeof value === "number") || (values.length > 0 && values.every(isNumber));
  });
  const cell = (tag: "th" | "td", value: Cell, column: number): HTMLElement => {
    const content =
      value instanceof Node ? value : rich(typeof value === "number" ? formatNumber(value, digits) : (value ?? "–"));
    return el(tag, { class: numeric[column] && "number" }, content);
  };
  const line = (values: Cell[], header: boolean): HTMLElement =>
    el("tr", {}, ...values.map((value, column) => cell(header && value !== "" ? "th" : "td", value, column)));
  const body = el("tbody", {}, ...rows.map((row) => line(row, false)));
  return watchOverflow(
    el("div", { class: "scroll", tabindex: 0 }, el("table", {}, el("thead", {}, line(head, true)), body)),
  );
}
