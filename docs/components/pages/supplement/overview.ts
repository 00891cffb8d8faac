import * as Plot from "@observablehq/plot";
import type { PublishedRun } from "../../../lib/publishing/pages.js";
import { chart, legend, type LegendEntry } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { choice } from "../../kit/controls.js";
import { el } from "../../kit/dom.js";
import { figure } from "../../kit/figure.js";
import { solverColor } from "../../kit/solver-color.js";
import { table } from "../../kit/table.js";
import { formatNumber } from "../../kit/text.js";

export const remake = (): string => "libration supplement cases.toml --out supplement";

const flat = (run: PublishedRun): object => ({ ...run, has: undefined, warnings: run.warnings.join("; ") });

export function runTable(runs: PublishedRun[]): HTMLElement {
  const describe: Record<string, (run: PublishedRun) => string | number | undefined> = {
    Axes: ({ a, b, c }) => [a, b, c].map((length) => formatNumber(length, 4)).join(", "),
    Forcing: (run) => run.forcing,
    Wall: (run) => run.wall,
    Equations: (run) => run.equations,
    ε: (run) => run.poincare,
    ω: (run) => run.frequency,
    Angle: (run) => run.angle,
    E: (run) => run.ekman,
    Method: (run) => run.method,
    Size: (run) => run.size,
  };
  // What every run shares is said once, under the table.
  const varies = (read: (run: PublishedRun) => unknown): boolean => new Set(runs.map(read)).size > 1;
  const columns = Object.entries(describe).filter(([, read]) => varies(read));
  const shared = Object.entries(describe).flatMap(([name, read]) => {
    const value = read(runs[0]);
    return varies(read) || value === undefined
      ? []
      : `${name}: ${typeof value === "number" ? formatNumber(value, 4) : value}`;
  });
  columns.push(["Mean e_k", (run) => run.mean_energy]);
  if (runs.some((run) => run.growth_rate !== undefined)) columns.push(["σ", (run) => run.growth_rate]);
  const rows = runs.map((run) => [el("span", {}, run.name ?? run.id), ...columns.map(([, read]) => read(run))]);
  const warnings = runs.flatMap((run) =>
    run.warnings.map((warning) => el("p", { class: "figure-note" }, `${run.name ?? run.id}: ${warning}.`)),
  );
  return figure({
    draw: () => ({
      picture: [table(["Run", ...columns.map(([name]) => name)], rows, { digits: 4 }), ...warnings],
      data: runs.map(flat),
      note: shared.length > 0 ? `In every run. ${shared.join("; ")}.` : "",
    }),
    command: remake,
  });
}

type Column = Extract<keyof PublishedRun, `${string}_energy` | `${string}growth_rate`>;

type Method = LegendEntry & { column: Column; solver?: PublishedRun["solver"] };

const theories: Record<"energy" | "growth", Method[]> = {
  energy: [
    { column: "spectral_energy", label: "Spectral, linear", color: methodColor.spectral, mark: "ring" },
    { column: "reduced_energy", label: "Reduced model", color: methodColor.nonlinear, mark: "ring" },
  ],
  growth: [
    { column: "local_growth_rate", label: "Local, inviscid", color: methodColor.local, mark: "ring" },
    { column: "global_growth_rate", label: "Global, inviscid", color: methodColor.global, mark: "ring" },
    { column: "viscous_growth_rate", label: "Spectral, viscous", color: methodColor.spectral, mark: "ring" },
  ],
};

/** One entry for each solver that made some of these runs. */
function simulated(runs: PublishedRun[], column: Column): Method[] {
  const titles = new Map(runs.map(({ solver, method }) => [solver, method]));
  return [...titles].map(([solver, label]) => ({ column, solver, label, color: solverColor[solver], mark: "dot" }));
}

const abscissas = { frequency: "Frequency ω", poincare: "Poincaré number ε", ekman: "Ekman number E", cells: "Cells" };

export function comparisonFigure(runs: PublishedRun[]): HTMLElement {
  // The energy of a linear disturbance is arbitrary, so such runs have only a growth rate.
  const forced = runs.filter((run) => run.equations === "nonlinear");
  const spread = (key: keyof typeof abscissas): number => new Set(runs.map((run) => run[key])).size;
  const [widest] = (Object.keys(abscissas) as (keyof typeof abscissas)[]).sort((p, q) => spread(q) - spread(p));
  const results = { ...(forced.length > 0 && { energy: "Energy" }), growth: "Growth rate" } as Record<
    keyof typeof theories,
    string
  >;
  return figure({
    controls: {
      against: choice({
        label: "Against",
        options: { frequency: "ω", poincare: "ε", ekman: "E", cells: "Cells" },
        value: widest,
      }),
      result: choice({ label: "Result", options: results }),
    },
    draw({ result, against }, { width }) {
      const shown = result === "energy" ? forced : runs;
      const methods = [...theories[result], ...simulated(shown, result === "energy" ? "mean_energy" : "growth_rate")];
      const present = methods.filter(({ column }) => shown.some((run) => run[column] !== undefined));
      const marks = present.map(({ column, color, mark, solver }, i) =>
        Plot.dot(solver ? shown.filter((run) => run.solver === solver) : shown, {
          x: against,
          y: column,
          title: (run: PublishedRun) => `${run.name ?? run.id}: ${formatNumber(run[column] ?? NaN, 4)}`,
          // Rings of different sizes stay visible where the methods agree.
          ...(mark === "dot" ? { fill: color, r: 3.5 } : { stroke: color, strokeWidth: 1.8, r: 6 + 2 * i }),
        }),
      );
      const logarithmic = (against === "ekman" || against === "cells") && shown.every((run) => run[against] > 0);
      const picture = chart({
        width,
        inset: 14,
        marginLeft: 70,
        x: { label: abscissas[against], type: logarithmic && spread(against) > 1 ? "log" : "linear" },
        y: { label: result === "energy" ? "Mean energy e_k" : "Growth rate σ", zero: true },
        marks,
      });
      return { picture: [legend(width, present), picture], data: shown.map(flat) };
    },
    command: remake,
  });
}
