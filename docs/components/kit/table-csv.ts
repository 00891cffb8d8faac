// A table's CSV is read from the page. A number that was rounded for show keeps its full value in `data-value`.
import { formatCsv } from "../../lib/files/csv.js";
import { el } from "./dom.js";
import { save } from "./download.js";

/** What a cell says, with "ω_L" for a subscript, "10^−5" for a power, and TeX for a formula. */
function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  if (node.matches(".katex")) return node.querySelector("annotation")?.textContent ?? "";
  const mark = { SUB: "_", SUP: "^", BR: " " }[node.tagName] ?? "";
  return node.getAttribute("data-value") ?? mark + [...node.childNodes].map(textOf).join("");
}

/** A printed number, such as "29,680" or "−1.2×10^−5", as a number. Other text stays as it is. */
export function cellValue(text: string): string | number {
  const trimmed = text.trim().replace(/\s+/g, " ");
  const plain = trimmed
    .replace(/−/g, "-")
    .replace(/^([+-]?)10\^/, "$11×10^")
    .replace(/ ?(?:×|\\times) ?10\^\{?(-?\d+)\}?$/, "e$1");
  if (/^[+-]?(\d+|\d{1,3}(,\d{3})+)(\.\d+)?(e[+-]?\d+)?$/.test(plain)) return Number(plain.replaceAll(",", ""));
  return trimmed === "–" ? "" : trimmed;
}

function tableCsv(table: HTMLTableElement): string {
  const [head, ...rows] = [...table.rows].map((row) => [...row.cells].map((cell) => textOf(cell)));
  // By position, since two columns may have one heading.
  const lines = [head.map((text) => text.trim()), ...rows.map((row) => row.map(cellValue))];
  return formatCsv(lines).replace(/^.*\n/, "");
}

/** The row with the button that downloads a table. */
export function tableTools(table: HTMLTableElement): HTMLElement {
  const onclick = (): void => {
    const name = table.closest("figure")?.id.replace(/^(fig|tab)-/, "") || "table";
    save(`${name}.csv`, new Blob([tableCsv(table)], { type: "text/csv" }));
  };
  const button = el("button", { type: "button", title: "Download the table, with its numbers in full", onclick });
  button.append("Table as CSV");
  return el("div", { class: "figure-buttons table-tools" }, button);
}
