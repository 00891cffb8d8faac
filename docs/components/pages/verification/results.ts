import * as Plot from "@observablehq/plot";
import { fitLine } from "../../../lib/numerics/fit.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor, seriesColors } from "../../kit/colors.js";
import { toggle } from "../../kit/controls.js";
import { figure, type View } from "../../kit/figure.js";
import { table } from "../../kit/table.js";
import { formatNumber } from "../../kit/text.js";

interface Check {
  group: string;
  cells: number;
  value: number;
  expected: number;
  /** Relative, unless zero is expected. */
  error: number;
  allowed: number;
}

interface Convergence {
  refined: "space" | "time";
  sizes: number[];
  errors: number[];
  /** In time: the changes of the whole field, where `errors` has those of q. */
  fieldErrors?: number[];
}

/** What `npm run verify` leaves in data/verification.json. */
export interface VerificationData {
  checks: Record<string, Check>;
  convergence: Record<string, Convergence>;
}

const command = (): string => "npm run verify -- finite-volume";

interface Series {
  name: string;
  sizes: number[];
  errors: number[];
}

function convergenceView(series: Series[], [across, up]: string[], width: number): View {
  const { sizes } = series[0];
  const data = series.flatMap(({ name, errors }) => sizes.map((size, i) => ({ name, size, error: errors[i] })));
  const level = 0.6 * Math.min(...data.map(({ size, error }) => error / size ** 2));
  const key = series.map(({ name, errors }, i) => ({
    label: `${name}: order ${fitLine(sizes.map(Math.log), errors.map(Math.log)).slope.toFixed(2)}`,
    color: seriesColors[i],
  }));
  const line = (errors: number[], options: Plot.LineOptions): Plot.Markish =>
    Plot.line(
      sizes.map((size, i) => [size, errors[i]]),
      options,
    );
  const marks = [
    line(
      sizes.map((size) => level * size ** 2),
      { stroke: methodColor.bound, strokeDasharray: "5 3" },
    ),
    ...series.map(({ errors }, i) => line(errors, { stroke: seriesColors[i], marker: "circle" })),
  ];
  const tickFormat = (size: number): string => `1/${Math.round(1 / size)}`;
  return {
    picture: [
      legend(width, [...key, { label: "Slope 2", color: methodColor.bound, mark: "dashed" }]),
      chart({
        width,
        x: { type: "log", label: across, ticks: sizes, tickFormat },
        y: { type: "log", label: up },
        marks,
      }),
    ],
    data,
  };
}

function seriesOf({ convergence }: VerificationData, refined: Convergence["refined"]): (Convergence & Series)[] {
  return Object.entries(convergence)
    .map(([name, entry]) => ({ name, ...entry }))
    .filter((entry) => entry.refined === refined);
}

export function spaceOrderFigure(verification: VerificationData): HTMLElement {
  const labels = ["Spacing, 1/divisions", "Error of the velocity"];
  return figure({ draw: (_, { width }) => convergenceView(seriesOf(verification, "space"), labels, width), command });
}

export function timeOrderFigure(verification: VerificationData): HTMLElement {
  return figure({
    controls: { whole: toggle({ label: "Whole velocity field" }) },
    draw: ({ whole }, { width }) =>
      convergenceView(
        seriesOf(verification, "time").map((entry) => ({
          ...entry,
          errors: (whole && entry.fieldErrors) || entry.errors,
        })),
        ["Time step Δt", `Change of ${whole ? "u" : "q"} on halving Δt`],
        width,
      ),
    command,
  });
}

export function checkTable({ checks }: VerificationData, group: string): HTMLElement {
  const data = Object.entries(checks)
    .filter(([, check]) => check.group === group)
    .map(([name, { cells, value, expected, error, allowed }]) => ({ name, cells, value, expected, error, allowed }));
  const draw = (_: unknown, { width }: { width: number }): View => {
    // On a phone the cells and the target join their neighbours, which keeps the error in view.
    const narrow = width < 560;
    const rows = data.map(({ name, cells, value, expected, error, allowed }) => {
      const show = (part: number): string =>
        expected === 0 ? formatNumber(part, 2) : `${formatNumber(100 * part, 2)}%`;
      const ours = expected === 0 ? Number(value.toPrecision(2)) : value;
      const target = `${Math.abs(error) < allowed ? "within" : "outside"} ${show(allowed)}`;
      return narrow
        ? [`${name} (${formatNumber(cells, 6)}\u00a0cells)`, ours, expected, `${show(error)}, ${target}`]
        : [name, cells, ours, expected, show(error), target];
    });
    const head = narrow ? ["", "Ours", "Expected", "Error"] : ["", "Cells", "Ours", "Expected", "Error", "Target"];
    return { picture: table(head, rows, { digits: 5 }), data };
  };
  return figure({ draw, command });
}
