import * as Plot from "@observablehq/plot";
import { mean } from "d3";
import { period } from "../../../lib/model/forcing.js";
import { latitudinalLibration } from "../../../lib/model/latitudinal.js";
import { linearResponse } from "../../../lib/model/linear-response.js";
import { kineticEnergy } from "../../../lib/model/uniform-vorticity.js";
import type { Drawn, LaminarData, LaminarHistory } from "../../../lib/paper/types.js";
import { chart, legend, panelWidth } from "../../kit/chart.js";
import { type Control, slider, toggle } from "../../kit/controls.js";
import { figure, type View } from "../../kit/figure.js";
import { compute } from "../../kit/stream.js";
import { formatNumber } from "../../kit/text.js";
import { cost, keys, pick, sweepCommand } from "../../shared/stored-runs.js";
import type { SpinUpRequest } from "./spin-up.worker.js";

const worker = import.meta.resolve("./spin-up.worker.js");

export function lambdaControl(value: number): Control<number> {
  return slider({ label: "Friction λ of the reduced model", min: 1.5, max: 4, value: Number(value.toFixed(2)) });
}

/** One panel for each run, with the reduced model's `energies` at that run's times. */
function seriesView(
  drawn: Drawn<LaminarHistory>,
  width: number,
  energies: number[][],
  style: { dots: boolean; spectralFrom(run: LaminarHistory): number },
): View {
  const runs = pick(drawn);
  const tables = runs.map((run, i) => {
    const { frequency, energy, spectral } = run;
    return run.time.map((time, n) => ({
      frequency,
      time,
      finiteVolume: energy[n],
      spectral: spectral[n],
      reduced: energies[i][n],
    }));
  });
  const line = (y: string, stroke: string): Plot.LineOptions => ({ x: "time", y, stroke, curve: "catmull-rom" });
  const panels = tables.map((rows, i) =>
    chart({
      width: style.dots ? panelWidth(width) : width,
      height: width < 560 ? 160 : 230,
      x: { label: "Time t" },
      y: { label: `e_k / ε² at ω_L = ${formatNumber(runs[i].frequency, 4)}`, zero: !style.dots, nice: true },
      marks: [
        Plot.line(rows, { ...line("reduced", keys.linear.color), strokeWidth: 1.2 }),
        style.dots ? null : Plot.line(rows, line("finiteVolume", keys.finiteVolume.color)),
        Plot.line(
          rows.filter(({ time }) => time >= style.spectralFrom(runs[i])),
          { ...line("spectral", keys.spectral.color), strokeDasharray: "5 3" },
        ),
        style.dots ? Plot.dot(rows, { x: "time", y: "finiteVolume", fill: keys.finiteVolume.color, r: 2.5 }) : null,
      ],
    }),
  );
  const key = legend(width, [
    { ...keys.finiteVolume, mark: style.dots ? "dot" : "line" },
    keys.linear,
    { ...keys.spectral, label: "Spectral, periodic state", mark: "dashed" },
  ]);
  return {
    picture: [key, ...panels],
    data: tables.flat(),
    note: `E = ${formatNumber(runs[0].ekman)}. ${cost(runs, drawn)}`,
  };
}

export function spinUpFigure(drawn: Drawn<LaminarHistory>): HTMLElement {
  return figure({
    controls: { lambda: lambdaControl(2.72) },
    async draw({ lambda }, { width, signal }) {
      const request: SpinUpRequest = { lambda, runs: pick(drawn) };
      const energies = await compute<number[][]>(worker, request, signal);
      const spectralFrom = (run: LaminarHistory): number => run.time[run.time.length - 1] - 3 * period(run);
      return seriesView(drawn, width, energies, { dots: false, spectralFrom });
    },
    command: sweepCommand("small"),
  });
}

export function cycleFigure({ cycles, scans }: LaminarData): HTMLElement {
  return figure({
    controls: { lambda: lambdaControl(scans[3].lambda?.finiteVolume ?? scans[3].decay.real) },
    draw({ lambda }, { width }) {
      const model = ({ axes, frequency, ekman, time }: LaminarHistory): number[] => {
        const flow = linearResponse({ axes, forcing: latitudinalLibration({ poincare: 1, frequency }), ekman, lambda });
        return time.map((t) => kineticEnergy(axes, flow.fluidRotation(t)));
      };
      return seriesView(cycles, width, pick(cycles).map(model), { dots: true, spectralFrom: () => 0 });
    },
    command: sweepCommand("laminar"),
  });
}

export function kickFigure(drawn: Drawn<LaminarHistory>): HTMLElement {
  return figure({
    controls: { log: toggle({ label: "Logarithmic scale" }) },
    draw({ log }, { width }) {
      const [run] = pick(drawn);
      const all = run.time.map((time, n) => ({ time, energy: run.energy[n], remainder: run.remainder[n] }));
      const rows = all.filter(({ time }) => time >= 70);
      const line = { x: "time", stroke: keys.finiteVolume.color };
      const picture = chart({
        width,
        x: { label: "Time t" },
        y: { label: "Energy e_k / ε²", type: log ? "log" : "linear", zero: !log, nice: !log },
        marks: [
          Plot.line(rows, { ...line, y: "energy", strokeWidth: 1.2 }),
          Plot.line(rows, { ...line, y: "remainder", stroke: "var(--ink)", strokeWidth: 1.2 }),
          Plot.ruleY([mean(run.spectral)], { stroke: keys.spectral.color, strokeDasharray: "5 3", strokeWidth: 1.5 }),
        ],
      });
      const key = legend(width, [
        { ...keys.finiteVolume, label: "Whole flow" },
        { label: "Remainder", color: "var(--ink)" },
        { ...keys.spectral, label: "Spectral mean", mark: "dashed" },
      ]);
      return { picture: [key, picture], data: rows, note: cost([run], drawn) };
    },
    command: sweepCommand("laminar"),
  });
}
