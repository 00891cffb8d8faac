import * as Plot from "@observablehq/plot";
import { geometries, spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { chart, curveLabel, legend, panelWidth } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { cli } from "../../kit/command.js";
import { figure } from "../../kit/figure.js";
import { type ShownCell, table } from "../../kit/table.js";
import { formatNumber } from "../../kit/text.js";
import { type OnsetRow, onsetRows, type WallData } from "./data.js";

const axes = geometries.triaxial;

function panel(data: WallData, rows: OnsetRow[], width: number): SVGSVGElement {
  const { ekman } = rows[0];
  const f = spinOverFrequency(axes);
  const xy = { x: "frequency", y: "poincare" };
  const estimates = data.estimates.filter((each) => each.ekman === ekman);
  const runs = data.histories.filter((run) => run.solver === "finite-volume" && run.ekman === ekman);
  const red = methodColor.finiteVolume;
  return chart({
    width,
    height: 300,
    x: { label: "Libration frequency ω_L", domain: [1.55, 3.85] },
    y: { label: `Poincaré number ε, at E = ${formatNumber(ekman)}`, domain: [0, 1.3] },
    marks: [
      Plot.ruleX([f], { stroke: methodColor.bound, strokeDasharray: "2 3" }),
      curveLabel("f", f, 1.2, methodColor.bound, { dx: 8, fontStyle: "italic" }),
      Plot.areaY(rows, { x: "frequency", y1: "poincare", y2: 1.3, fill: methodColor.galerkin, fillOpacity: 0.12 }),
      Plot.line(estimates, { ...xy, stroke: methodColor.linear, strokeDasharray: "5 3", clip: true }),
      Plot.line(rows, { ...xy, stroke: methodColor.galerkin, strokeWidth: 1 }),
      Plot.dot(rows, { ...xy, fill: methodColor.galerkin, r: 3 }),
      Plot.dot(rows, { x: "frequency", y: "finer", stroke: methodColor.galerkin, r: 6, strokeWidth: 1 }),
      Plot.dot(runs, { ...xy, stroke: red, fill: (run) => (run.growthRate > 0 ? red : "none"), r: 4 }),
    ],
  });
}

export function wallOnsetFigure(data: WallData): HTMLElement {
  const rows = onsetRows(data);
  const groups = [...new Set(rows.map((row) => row.ekman))].map((ekman) => rows.filter((row) => row.ekman === ekman));
  const example = data.onsets[0].trials[0];
  return figure({
    draw: (_, { width }) => ({
      picture: [
        legend(width, [
          { label: "Onset in the full problem", color: methodColor.galerkin, mark: "dot" },
          { label: "At a higher resolution", color: methodColor.galerkin, mark: "ring" },
          { label: "Two modes", color: methodColor.linear, mark: "dashed" },
          { label: "Finite volumes: grows", color: methodColor.finiteVolume, mark: "dot" },
          { label: "decays", color: methodColor.finiteVolume, mark: "ring" },
        ]),
        ...groups.map((group) => panel(data, group, panelWidth(width))),
      ],
      data: rows,
    }),
    command: () => {
      const { ekman, frequency, poincare, degree, harmonics } = example;
      return [
        "# One trial near one onset. In a checkout, scripts/study-walls.ts makes them all.",
        cli("growth", { method: "viscous", wall: "no-slip", axes, ekman, frequency, poincare, degree, harmonics }),
      ].join("\n");
    },
  });
}

const percent = (value: number | null, digits: number): ShownCell =>
  value === null
    ? undefined
    : {
        text: `${Math.abs(100 * value) < 0.5 / 10 ** digits ? "" : value < 0 ? "−" : "+"}${Math.abs(100 * value).toFixed(digits)}%`,
        value,
      };
const fixed = (value: number, digits: number): ShownCell => ({ text: value.toFixed(digits), value });

export function wallOnsetTable(data: WallData): HTMLElement {
  return table(
    ["E", "ω_L", "Onset ε", "Finer", "Two modes", "Frequencies", "Degree", "K", "Re"],
    onsetRows(data).map((row) => [
      row.ekman,
      fixed(row.frequency, 1),
      fixed(row.poincare, 3),
      percent(row.finer === null ? null : row.finer / row.poincare - 1, 1),
      percent(row.twoModes === null ? null : row.twoModes / row.poincare - 1, 0),
      `${row.lowFrequency.toFixed(2)}\u00a0+\u00a0${row.highFrequency.toFixed(2)}`,
      row.degree,
      fixed(row.constant, 0),
      fixed(row.reynolds, 0),
    ]),
  );
}
