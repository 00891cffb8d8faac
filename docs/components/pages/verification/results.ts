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
  /** One or the other, by the solver. */
  cells?: number;
  degree?: number;
  value: number;
  expected: number;
  /** Relative, unless zero is expected. */
  error: number;
  allowed: number;
}

interface Convergence {
  refined: "space" | "time" | "degree";
  sizes: number[];
  errors: number[];
  /** In time: the changes of the whole field, where `errors` has those of q. */
  fieldErrors?: number[];
}

/** What `npm run verify` leaves in data/verification.json and data/galerkin-verification.json. */
export interface VerificationData {
  checks: Record<string, Check>;
  convergence: Record<string, Convergence>;
}

const commandFor = (solver: string) => (): string => `npm run verify -- ${solver}`;
const command = commandFor("finite-volume");

interface Series {
  name: string;
  sizes: number[];
  errors: number[];
}

function convergenceView(series: Series[], [across, up]: string[], width: number, order: number = 2): View {
  const { sizes } = series[0];
  const data = series.flatMap(({ name, errors }) => sizes.map((size, i) => ({ name, size, error: errors[i] })));
  const level = 0.6 * Math.min(...data.map(({ size, error }) => error / size ** order));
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
      sizes.map((size) => level * size ** order),
      { stroke: methodColor.bound, strokeDasharray: "5 3" },
    ),
    ...series.map(({ errors }, i) => line(errors, { stroke: seriesColors[i], marker: "circle" })),
  ];
  const tickFormat = (size: number): string => `1/${Math.round(1 / size)}`;
  return {
    picture: [
      legend(width, [...key, { label: `Slope ${order}`, color: methodColor.bound, mark: "dashed" }]),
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

export function galerkinTimeFigure(verification: VerificationData): HTMLElement {
  const labels = ["Time step Δt", "Change of u on halving Δt"];
  return figure({
    draw: (_, { width }) => convergenceView(seriesOf(verification, "time"), labels, width, 4),
    command: commandFor("galerkin"),
  });
}

export function degreeFigure(verification: VerificationData): HTMLElement {
  const series = seriesOf(verification, "degree");
  const data = series.flatMap(({ name, sizes, errors }) =>
    sizes.map((degree, i) => ({ name, degree, error: errors[i] })),
  );
  const key = series.map(({ name }, i) => ({ label: name, color: seriesColors[i] }));
  const draw = (_: unknown, { width }: { width: number }): View => {
    const marks = key.map(({ label, color }) =>
      Plot.line(
        data.filter(({ name }) => name === label),
        { x: "degree", y: "error", stroke: color, marker: "circle" },
      ),
    );
    const x = { label: "Polynomial degree", ticks: series[0].sizes };
    return {
      picture: [legend(width, key), chart({ width, x, y: { type: "log", label: "Error of the velocity" }, marks })],
      data,
    };
  };
  return figure({ draw, command: commandFor("galerkin") });
}

export function checkTable({ checks }: VerificationData, group: string): HTMLElement {
  const data = Object.entries(checks)
    .filter(([, check]) => check.group === group)
    .map(([name, { cells, degree, value, expected, error, allowed }]) => ({
      name,
      ...(degree ? { degree } : { cells }),
      value,
      expected,
      error,
      allowed,
    }));
  const galerkin = data.some((row) => "degree" in row);
  const draw = (_: unknown, { width }: { width: number }): View => {
    // On a phone the cells and the target join their neighbours, which keeps the error in view.
    const narrow = width < 560;
    const rows = data.map((row) => {
      const { name, value, expected, error, allowed } = row;
      const size = "degree" in row ? row.degree : (row.cells ?? NaN);
      const sized = galerkin ? `degree\u00a0${size}` : `${formatNumber(size, 6)}\u00a0cells`;
      const show = (part: number): string =>
        expected === 0 ? formatNumber(part, 2) : `${formatNumber(100 * part, 2)}%`;
      const ours = expected === 0 ? Number(value.toPrecision(2)) : value;
      const target = `${Math.abs(error) < allowed ? "within" : "outside"} ${show(allowed)}`;
      return narrow
        ? [`${name} (${sized})`, ours, expected, `${show(error)}, ${target}`]
        : [name, size, ours, expected, show(error), target];
    });
    const head = narrow
      ? ["", "Ours", "Expected", "Error"]
      : ["", galerkin ? "Degree" : "Cells", "Ours", "Expected", "Error", "Target"];
    return { picture: table(head, rows, { digits: galerkin ? 6 : 5 }), data };
  };
  return figure({ draw, command: galerkin ? commandFor("galerkin") : command });
}
