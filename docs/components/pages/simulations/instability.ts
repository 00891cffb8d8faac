import * as Plot from "@observablehq/plot";
import { max, sum } from "d3";
import type { Drawn, GrowthRun, EnergyHistory, InstabilityData } from "../../../lib/paper/types.js";
import type { Growth } from "../../../lib/simulation/growth-fit.js";
import { chart, curveLabel, legend, panelWidth } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { choice, toggle } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { table } from "../../kit/table.js";
import { formatNumber } from "../../kit/text.js";
import { cost, count, keys, percent, pick, sweepCommand } from "../../shared/stored-runs.js";

const command = sweepCommand("instability");
const red = methodColor.finiteVolume;

const samples = ({ id, time, energy, remainder }: EnergyHistory): Record<string, number | string>[] =>
  time.map((t, n) => ({ id, time: t, energy: energy[n], remainder: remainder[n] }));

/** The line of slope 2σ through the middle of a fit, raised by a factor so that it does not hide the curve. */
function slopeLine({ rate, intercept, from, to }: Growth, slope: number, lift: number): number[][] {
  const middle = (from + to) / 2;
  return [from, to].map((t) => [t, lift * Math.exp(intercept + 2 * rate * middle + 2 * slope * (t - middle))]);
}

export const findRun = ({ growth }: InstabilityData, poincare: number, frequency: number): GrowthRun | undefined =>
  growth.runs.find((run) => run.poincare === poincare && run.frequency === frequency);

/** The two strongest peaks of the probe's spectrum, the lower frequency first. */
export const mainPeaks = ({ spectrum }: GrowthRun): number[] =>
  spectrum.peaks
    .slice(0, 2)
    .map(({ frequency }) => frequency)
    .sort((p, q) => p - q);

export function growthFigure({ growth, meshes }: InstabilityData): HTMLElement {
  return figure({
    controls: { frequency: choice({ label: "Frequency ω_L", options: ["2.1", "2.4", "2.7", "3.3"] }) },
    draw({ frequency }, { width }) {
      const drawn = frequency === "2.1" ? meshes : growth;
      const runs = pick(drawn, (run) => run.frequency === Number(frequency));
      runs.sort((p, q) => q.poincare - p.poincare || q.cells - p.cells);
      const name = (run: GrowthRun): string => (drawn === meshes ? `${count(run.cells)} cells` : `ε = ${run.poincare}`);
      const colors = [red, "var(--sky)"];
      const picture = chart({
        width,
        x: { label: "Time t" },
        y: { label: "Energy of the disturbance", type: "log" },
        marks: runs.flatMap((run, i) => [
          Plot.line(samples(run), { x: "time", y: "energy", stroke: colors[i], strokeWidth: 1.2 }),
          Plot.line(slopeLine(run.growth, run.growth.rate, 0.15), { stroke: "var(--ink)", strokeWidth: 1 }),
          Plot.line(slopeLine(run.growth, run.spectral.growthRate, 6), {
            stroke: keys.spectral.color,
            strokeDasharray: "5 3",
          }),
        ]),
      });
      const key = legend(width, [
        ...runs.map((run, i) => ({ label: name(run), color: colors[i] })),
        { label: "Fitted slope", color: "var(--ink)" },
        { ...keys.spectral, label: "Spectral slope", mark: "dashed" },
      ]);
      const rates = runs.map(
        (run) =>
          `${name(run)}: σ = ${formatNumber(run.growth.rate)}, spectral ${formatNumber(run.spectral.growthRate)}.`,
      );
      return { picture: [key, picture], data: runs.flatMap(samples), note: `${rates.join(" ")} ${cost(runs, drawn)}` };
    },
    command,
  });
}

export function growthTable({ growth, meshes }: InstabilityData): HTMLElement {
  const runs = [...meshes.runs, ...growth.runs].sort((p, q) => p.frequency - q.frequency || p.poincare - q.poincare);
  const rows = runs.map((run) => [
    ...[run.frequency, run.poincare, count(run.cells)],
    `${run.growth.rate.toFixed(4)} ± ${run.growth.uncertainty.toFixed(4)}`,
    run.spectral.growthRate.toFixed(4),
    percent(run.growth.rate / run.spectral.growthRate - 1),
    mainPeaks(run)
      .map((peak) => peak.toFixed(3))
      .join(", "),
    sum(mainPeaks(run)).toFixed(3),
  ]);
  return table(["ω_L", "ε", "Cells", "σ", "Spectral", "Difference", "Peaks", "Sum"], rows);
}

export function slopeFigure({ growth, slopes, curves }: InstabilityData): HTMLElement {
  return figure({
    controls: { spectral: toggle({ label: "Viscous Floquet analysis", value: true }) },
    draw({ spectral }, { width }) {
      const runs = pick(growth);
      const x = "frequency";
      const picture = chart({
        width,
        x: { label: "Frequency ω_L" },
        y: { label: "Growth rate for unit forcing, Δσ / Δε", zero: true, nice: true },
        marks: [
          Plot.line(
            curves.filter(({ local }) => local !== undefined),
            { x, y: "local", stroke: methodColor.local },
          ),
          Plot.line(curves, { x, y: "cubic", stroke: methodColor.global, strokeWidth: 1.2 }),
          Plot.line(curves, { x, y: "quadratic", stroke: "var(--sky)", strokeDasharray: "5 3" }),
          spectral ? Plot.dot(slopes, { x, y: "spectral", stroke: keys.spectral.color, r: 7 }) : null,
          Plot.dot(slopes, { x, y: "finiteVolume", fill: red, r: 4 }),
        ],
      });
      const key = legend(width, [
        { label: "Local (LH)", color: methodColor.local },
        { label: "GP, cubic", color: methodColor.global },
        { label: "GP, quadratic", color: "var(--sky)", mark: "dashed" },
        { ...keys.finiteVolume, mark: "dot" },
        { ...keys.spectral, mark: "ring" },
      ]);
      return { picture: [key, picture], data: [...slopes, ...curves], note: cost(runs, growth) };
    },
    command,
  });
}

export function spectrumFigure(drawn: Drawn<GrowthRun>): HTMLElement {
  return figure({
    controls: {
      poincare: choice({ label: "Poincaré number ε", options: ["0.2", "0.3"] }),
      log: toggle({ label: "Logarithmic scale", value: true }),
    },
    draw({ poincare, log }, { width }) {
      const runs = pick(drawn, (run) => run.poincare === Number(poincare)).sort((p, q) => p.frequency - q.frequency);
      const tables = runs.map(({ id, spectrum: { amplitude, spacing } }) => {
        const top = max(amplitude) ?? 1;
        return amplitude.map((value, k) => ({ id, frequency: k * spacing, amplitude: value / top }));
      });
      const panels = runs.map((run, i) =>
        chart({
          width: panelWidth(width, 1),
          height: 190,
          x: { label: "Frequency in the probe's signal", domain: [0, 5.5] },
          y: {
            label: `|S| at ω_L = ${run.frequency}`,
            type: log ? "log" : "linear",
            domain: log ? [1e-3, 4] : [0, 1.2],
          },
          marks: [
            Plot.ruleX([run.frequency], { stroke: "var(--grey)", strokeDasharray: "5 3" }),
            Plot.ruleX(run.spectral.frequencies, { stroke: keys.spectral.color }),
            Plot.line(tables[i], { x: "frequency", y: "amplitude", stroke: red, strokeWidth: 1.3, clip: true }),
            ...mainPeaks(run).map((peak, side) =>
              curveLabel(peak.toFixed(3), peak, 1, red, {
                textAnchor: side ? "start" : "end",
                dx: side ? 5 : -5,
                dy: -8,
              }),
            ),
          ],
        }),
      );
      const key = legend(width, [
        keys.finiteVolume,
        keys.spectral,
        { label: "ω_L", color: "var(--grey)", mark: "dashed" },
      ]);
      const resolution = formatNumber(max(runs, (run) => run.spectrum.resolution) ?? 0, 2);
      return {
        picture: [key, ...panels],
        data: tables.flat(),
        note: `The resolution is ${resolution} or finer. ${cost(runs, drawn)}`,
      };
    },
    command,
  });
}

export function saturationFigure(data: InstabilityData): HTMLElement {
  return figure({
    controls: { log: toggle({ label: "Logarithmic scale", value: true }) },
    draw({ log }, { width }) {
      const [run] = pick(data.saturation);
      const linear = findRun(data, run.poincare, run.frequency);
      const rows = samples(run).filter(({ time }) => Number(time) > 1);
      const picture = chart({
        width,
        x: { label: "Time t" },
        y: { label: "Energy e_k", type: log ? "log" : "linear", zero: !log },
        marks: [
          Plot.line(rows, { x: "time", y: "energy", stroke: red, strokeWidth: 1 }),
          Plot.line(rows, { x: "time", y: "remainder", stroke: "var(--ink)", strokeWidth: 1 }),
          linear && log
            ? Plot.line(slopeLine(run.growth, linear.growth.rate, 0.15), {
                stroke: "var(--sky)",
                strokeDasharray: "5 3",
              })
            : null,
        ],
      });
      const key = legend(width, [
        { label: "Whole flow", color: red },
        { label: "Remainder", color: "var(--ink)" },
        { label: "Slope of the linear run", color: "var(--sky)", mark: "dashed" },
      ]);
      const { rate, from, to } = run.growth;
      const rates = linear
        ? `; the linear run has ${formatNumber(linear.growth.rate)}, the spectral solver ${formatNumber(linear.spectral.growthRate)}`
        : "";
      const note = `From t = ${from.toFixed(0)} to ${to.toFixed(0)}, σ = ${formatNumber(rate)}${rates}. ${cost([run], data.saturation)}`;
      return { picture: [key, picture], data: rows, note };
    },
    command,
  });
}
