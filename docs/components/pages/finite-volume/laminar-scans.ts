import * as Plot from "@observablehq/plot";
import { greatest, group, range } from "d3";
import { geometries, spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { linearEnergy } from "../../../lib/model/libration-response.js";
import type { Complex } from "../../../lib/numerics/complex.js";
import type { Drawn, Geometry, LaminarData, LaminarPoint } from "../../../lib/paper/types.js";
import { chart, curveLabel, legend, panelWidth } from "../../kit/chart.js";
import { geometryColor } from "../../kit/colors.js";
import { choice, toggle } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { table } from "../../kit/table.js";
import { formatNumber } from "../../kit/text.js";
import { cost, count, keys, percent, pick, sweepCommand } from "../../shared/stored-runs.js";

export const gap = ({ energy, spectral }: LaminarPoint): number => energy / spectral - 1;

function modelEnergy(geometry: Geometry, frequency: number, ekman: number, lambda: number | Complex): number {
  return linearEnergy(geometries[geometry], frequency, ekman, lambda);
}

function worstGap(runs: LaminarPoint[]): string {
  const worst = greatest(runs.map(gap), (value) => Math.abs(value)) ?? 0;
  return `The largest difference from the spectral energy is ${percent(worst)}.`;
}

const rowsOf = (runs: LaminarPoint[]): object[] =>
  runs.map(({ id, frequency, ekman, cells, energy, spectral }) => ({ id, frequency, ekman, cells, energy, spectral }));

export function refinementFigure(drawn: Drawn<LaminarPoint>): HTMLElement {
  return figure({
    controls: { log: toggle({ label: "Logarithmic scale", value: true }) },
    draw({ log }, { width }) {
      const runs = pick(drawn);
      const error = (run: LaminarPoint): number => 100 * (log ? Math.abs(gap(run)) : gap(run));
      const style = { x: "cells", y: error, z: "frequency", stroke: keys.finiteVolume.color };
      const [first] = runs;
      const guide = runs.map(({ cells }) => [cells, 0.7 * error(first) * (first.cells / cells) ** (2 / 3)]);
      const labels = [...group(runs, (run) => run.frequency).values()].map(([run]) =>
        curveLabel(`ω_L = ${formatNumber(run.frequency, 4)}`, run.cells, error(run), style.stroke, {
          textAnchor: "start",
          dx: 8,
        }),
      );
      const picture = chart({
        width,
        x: {
          label: "Cells",
          type: "log",
          inset: 12,
          ticks: runs.slice(0, runs.length / 2).map(({ cells }) => cells),
          tickFormat: count,
        },
        y: { label: "Difference from the spectral energy, %", type: log ? "log" : "linear", zero: !log, inset: 16 },
        marks: [
          Plot.line(guide.slice(0, runs.length / 2), { stroke: "var(--grey)", strokeDasharray: "5 3" }),
          Plot.line(runs, { ...style, marker: "circle" }),
          ...labels,
        ],
      });
      const key = legend(width, [keys.finiteVolume, { label: "Second order", color: "var(--grey)", mark: "dashed" }]);
      return {
        picture: [key, picture],
        data: rowsOf(runs),
        note: `E = ${formatNumber(first.ekman)}. ${cost(runs, drawn)}`,
      };
    },
    command: sweepCommand("small"),
  });
}

export function scanFigure({ scans }: LaminarData): HTMLElement {
  const drawn = { runs: scans.flatMap(({ runs }) => runs), damaged: scans.flatMap(({ damaged }) => damaged) };
  return figure({
    controls: {
      lambda: choice({
        label: "Friction of the reduced model",
        options: { fitted: "λ_num, fitted", decay: "λ_asym, complex" },
      }),
    },
    draw({ lambda }, { width }) {
      const all = pick(drawn);
      const panels = scans
        .filter(({ runs }) => runs.length > 0)
        .map(({ geometry, runs, curve, decay, lambda: fit }) => {
          const friction = lambda === "decay" ? decay : (fit?.finiteVolume ?? decay.real);
          const model = ({ frequency }: { frequency: number }): number =>
            modelEnergy(geometry, frequency, runs[0].ekman, friction);
          const line = { x: "frequency", curve: "catmull-rom" } as const;
          return chart({
            width: panelWidth(width, 2, 140),
            ...(width < 560 ? { height: 165, marginLeft: 36, marginRight: 12 } : { height: 230 }),
            x: { label: "Frequency ω_L", ticks: width < 560 ? 2 : 4 },
            y: { label: `${width < 560 ? "" : "Geometry "}${geometry}: mean e_k / ε²`, zero: true, nice: true },
            marks: [
              Plot.ruleX([spinOverFrequency(geometries[geometry])], { stroke: "var(--rule)" }),
              Plot.line(curve, { ...line, y: model, stroke: keys.linear.color }),
              Plot.line(curve, { ...line, y: "energy", stroke: keys.spectral.color, strokeDasharray: "5 3" }),
              Plot.dot(runs, {
                x: "frequency",
                y: "energy",
                fill: keys.finiteVolume.color,
                r: width < 560 ? 2.5 : 3.5,
              }),
            ],
          });
        });
      const key = legend(width, [
        { ...keys.finiteVolume, mark: "dot" },
        { ...keys.spectral, mark: "dashed" },
        keys.linear,
      ]);
      return { picture: [key, ...panels], data: rowsOf(all), note: `${cost(all, drawn)} ${worstGap(all)}` };
    },
    command: sweepCommand("laminar"),
  });
}

/** `printed` holds the paper's λ_num. */
export function lambdaTable({ scans }: LaminarData, printed: Partial<Record<Geometry, number>>): HTMLElement {
  const rows = scans.map(({ geometry, runs, lambda, decay }) => {
    const peak = runs.find(({ id }) => id.startsWith("resonance"));
    const energies = [peak?.energy, peak?.spectral, peak && { text: percent(gap(peak)), value: gap(peak) }];
    const fits = [lambda?.finiteVolume, lambda?.spectral, printed[geometry], decay.real];
    return [geometry, ...energies, ...fits.map((value) => value && { text: value.toFixed(2), value })];
  });
  const head = ["Geometry", "e_k / ε² at f", "Spectral", "Difference", "λ_num", "Spectral fit", "Paper", "Re λ_asym"];
  return table(head, rows);
}

export function ekmanFigure({ ekman: drawn, scans }: LaminarData): HTMLElement {
  return figure({
    controls: { compensated: toggle({ label: "Multiply the energy by E" }) },
    draw({ compensated }, { width }) {
      const runs = pick(drawn);
      const shown = (energy: number, ekman: number): number => (compensated ? 1e4 * ekman * energy : energy);
      const ekmans = range(41).map((i) => 4e-5 * 30 ** (i / 40));
      const marks = scans.flatMap(({ geometry, lambda, decay }) => {
        if (!lambda) return [];
        const [own, stroke] = [runs.filter((run) => run.geometry === geometry), geometryColor[geometry]];
        const f = spinOverFrequency(geometries[geometry]);
        const curve = (friction: number | Complex): number[][] =>
          ekmans.map((ekman) => [ekman, shown(modelEnergy(geometry, f, ekman, friction), ekman)]);
        return [
          Plot.line(curve(lambda.finiteVolume), { stroke, strokeWidth: 1.2 }),
          geometry === "I" ? Plot.line(curve(decay), { stroke, strokeDasharray: "2 3" }) : null,
          Plot.dot(own, { x: "ekman", y: (run) => shown(run.spectral, run.ekman), stroke, r: 6, strokeWidth: 1 }),
          Plot.dot(own, { x: "ekman", y: (run) => shown(run.energy, run.ekman), fill: stroke, r: 3 }),
        ];
      });
      const picture = chart({
        width,
        height: Math.min(420, Math.max(300, 0.6 * width)),
        x: { label: "Ekman number E", type: "log", ticks: [5e-5, 2e-4, 1e-3] },
        y: compensated
          ? { label: "10⁴ E e_k / ε²", zero: true, nice: true }
          : { label: "Mean e_k / ε² at ω_L = f", type: "log" },
        marks,
      });
      const key = legend(width, [
        ...(["I", "III", "IV"] as const).map((name) => ({ label: name, color: geometryColor[name] })),
        { label: "Finite volumes", color: "var(--ink)", mark: "dot" },
        { label: "Spectral", color: "var(--ink)", mark: "ring" },
        { label: "Model, λ_num", color: "var(--ink)" },
        { label: "Model for I, λ_asym", color: geometryColor.I, mark: "dotted" },
      ]);
      return { picture: [key, picture], data: rowsOf(runs), note: `${cost(runs, drawn)} ${worstGap(runs)}` };
    },
    command: sweepCommand("laminar"),
  });
}
