// `libration/notebook`: what a cell has without importing it, for a notebook's script in Node.
import { writeFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { createDocument } from "./document.js";
import { inspect, isElement, tableRows } from "./output.js";
import { type CellTools, checkVerdict } from "./tools.js";

// This is where Plot looks for a document.
Object.assign(globalThis, { window: globalThis.window ?? { document: createDocument() } });

let drawings = 0;

/** A plot with a legend is several drawings, and each gets a file. */
function savePlot(plot: Element): void {
  const script = process.argv[1] ?? "notebook";
  for (const drawing of plot.localName === "svg"
    ? [plot]
    : [...plot.children].filter((part) => part.localName === "svg")) {
    const file = `${basename(script, extname(script))}-${++drawings}.svg`;
    drawing.setAttribute("xmlns", "http://www.w3.org/2000/svg");
    writeFileSync(file, drawing.outerHTML.replaceAll(" xlink:href=", " href="));
    console.log(`Wrote ${file}.`);
  }
}

/** Prints a value or a table, or writes a plot to a numbered SVG file named after the script. */
export const display: CellTools["display"] = (...values) => {
  const [value] = values;
  const table = tableRows(value);
  if (values.length > 1) console.log(values.map((item) => inspect(item)).join(" "));
  else if (isElement(value)) savePlot(value);
  else if (table) console.table(table.rows);
  else if (value !== undefined) console.log(inspect(value));
};

/** A script has no figures, so it gets the values given. */
export const controls: CellTools["controls"] = (_figure, values) => values;

/** Prints the verdict. A wrong answer makes the script end with code 1. */
export const check: CellTools["check"] = (label: string, answer: unknown, expected?: number, tolerance?: number) => {
  const { passed, text } = checkVerdict(label, answer, expected, tolerance);
  console.log(`${passed ? "Right" : "Not yet"}: ${text}`);
  if (!passed) process.exitCode = 1;
};
