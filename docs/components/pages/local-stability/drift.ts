// The two local rates: one wave followed as it drifts, and a table beside the global rate.
import * as Plot from "@observablehq/plot";
import type { LocalRates } from "../../../lib/paper/local-rates.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { figure } from "../../kit/figure.js";
import { axesControl, frequencyControl, poincareControl } from "../../kit/parameters.js";
import { compute } from "../../kit/stream.js";
import { table } from "../../kit/table.js";
import { formatNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";
import type { DriftReport } from "./drift.worker.js";

export function driftFigure(): HTMLElement {
  return figure({
    controls: {
      poincare: poincareControl(0.3, { min: 0.1, max: 0.3 }),
      axes: axesControl("triaxial"),
      frequency: frequencyControl(2.4, { min: 2, max: 3.8 }),
    },
    main: ["poincare", "axes"],
    async draw(values, { width, signal }) {
      const worker = import.meta.resolve("./drift.worker.js");
      const { onePeriod, longTime, history } = await compute<DriftReport>(worker, values, signal);
      const end = history[history.length - 1].time;
      const ray = (slope: number, strokeDasharray?: string): Plot.Markish =>
        Plot.line([0, end], { x: (t) => t, y: (t) => slope * t, stroke: methodColor.local, strokeDasharray });
      const picture = chart({
        width,
        x: { label: "Time t", domain: [0, end] },
        y: { label: "ln of the gain in amplitude" },
        marks: [
          ray(onePeriod),
          ray(longTime.growthRate, "5 3"),
          Plot.line(history, { x: "time", y: "logGain", stroke: "var(--amber)", strokeWidth: 2.2 }),
        ],
      });
      const key = legend(width, [
        { label: "One wave", color: "var(--amber)" },
        { label: "Rate over one period", color: methodColor.local },
        { label: "Long-time exponent", color: methodColor.local, mark: "dashed" },
      ]);
      const [first, second] = [onePeriod, longTime.growthRate].map((rate) => formatNumber(rate / values.poincare));
      const note =
        `σ / ε is ${first} over one period, and ${second} in the long run. ` +
        `The wave vector goes once round in ${Math.round((2 * Math.PI) / longTime.drift)} periods.`;
      return { picture: [key, picture, ...warningList(longTime.warnings)], data: history, note };
    },
    command: ({
      axes,
      poincare,
      frequency,
    }) => `import { baseFlow, followWave, latitudinalLibration, longTimeGrowth } from "libration";

const nod = latitudinalLibration({ poincare: ${poincare}, frequency: ${frequency} });
const flow = baseFlow(nod, [${axes.join(", ")}]);
const { waveVector, drift } = longTimeGrowth(flow);
const periods = Math.min(20000, Math.ceil((3 * Math.PI) / drift)); // A turn and a half.
followWave(flow, waveVector!, { periods }).map(({ time, logGain, waveVector: [x, y] }) => ({
  time,
  logGain,
  azimuth: 180 + (Math.atan2(-y, -x) * 180) / Math.PI,
}));`,
  });
}

export function localRateTable({ rows }: LocalRates): HTMLElement {
  const scaled = (rate: number, poincare: number): { text: string; value: number } => ({
    text: (rate / poincare).toFixed(3),
    value: rate / poincare,
  });
  return table(
    ["ε", "ω_L", "Long-time", "Global", "One period", "Bound"],
    rows.map(({ poincare, frequency, longTime, global, onePeriod, bound }) => [
      poincare,
      frequency,
      ...[longTime, global, onePeriod, bound].map((rate) => scaled(rate, poincare)),
    ]),
  );
}
