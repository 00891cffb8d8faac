// The text of a cell that makes a figure's numbers, for the figure's Code button.
import { plainNumber } from "../kit/text.js";

type Literal = number | string | readonly number[];

function literal(value: Literal): string {
  if (typeof value === "string") return value;
  return typeof value === "number" ? plainNumber(value) : `[${value.map(plainNumber).join(", ")}]`;
}

/** A template tag. It writes numbers and axes as code, and takes away the indentation of the first line. */
export function cellCode(parts: TemplateStringsArray, ...values: Literal[]): string {
  const indent = /^\n( *)/.exec(parts[0])?.[1] ?? "";
  const lines = parts.map((part) => part.replaceAll(`\n${indent}`, "\n"));
  return lines.reduce((text, part, i) => text + literal(values[i - 1]) + part).trim();
}

/** Code that defines `frequencies` as `frequenciesAround` does, about a peak `f` that the cell has defined. */
export function peakGridCode(halfWidth: number, from: number, to: number, count: number): string {
  return cellCode`
    // Frequencies that crowd about the peak, with none on it.
    const width = ${halfWidth};
    const [low, high] = ${[from, to]}.map((end) => Math.asinh((end - f) / width));
    const frequencies = range(${count})
      .map((i) => f + width * Math.sinh(low + ((high - low) * i) / ${count - 1}))
      .filter((frequency) => Math.abs(frequency - f) > 1e-7);`;
}
