import * as Plot from "@observablehq/plot";
import { range } from "d3";
import { swingGrowth, swingMotion, swingThreshold } from "../../../lib/model/primer.js";
import { chart, curveLabel, panelWidth } from "../../kit/chart.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { formatNumber } from "../../kit/text.js";
import { cellCode } from "../../shared/cell-code.js";

const until = 80;

export function swingFigure(): HTMLElement {
  return figure({
    controls: {
      frequency: slider({ label: "Pumping frequency ω", min: 1.6, max: 2.4, step: 0.005, value: 2 }),
      depth: slider({ label: "Pumping depth h", min: 0, max: 0.4, step: 0.005, value: 0.2 }),
      damping: slider({ label: "Damping γ", min: 0, max: 0.08, step: 0.001, value: 0.02 }),
    },
    main: ["frequency", "depth"],
    draw(swing, context) {
      const width = panelWidth(context.width);
      const frame = { width, height: width === context.width ? 175 : 290, marginLeft: 46 };
      const data = swingMotion(swing, until);
      const motion = chart({
        ...frame,
        x: { label: "Time t" },
        y: { label: "Angle x", nice: true },
        marks: [Plot.line(data, { x: "time", y: "angle", stroke: "var(--blue)" })],
      });
      const threshold = (frequency: number): number => Math.min(0.42, swingThreshold({ ...swing, frequency }));
      const tongue = chart({
        ...frame,
        x: { label: "Pumping frequency ω", domain: [1.6, 2.4] },
        y: { label: "Depth h", domain: [0, 0.42] },
        marks: [
          Plot.areaY(
            range(161).map((i) => 1.6 + i / 200),
            { x: (at) => at, y1: threshold, y2: 0.42, fill: "var(--red)", fillOpacity: 0.22 },
          ),
          curveLabel("grows", 2, 0.36, "var(--red)", { dy: 0, stroke: "none" }),
          Plot.dot([[swing.frequency, swing.depth]], { fill: "var(--blue)", r: 6, stroke: "var(--paper)" }),
        ],
      });
      const rate = swingGrowth(swing);
      const note =
        rate > 0 ? `Inside the tongue: σ ≈ ${formatNumber(rate, 2)}.` : "Outside the tongue: the swing does not grow.";
      return { picture: [motion, tongue], data, note };
    },
    command: ({ depth, frequency, damping }) => cellCode`
      const [depth, frequency, damping] = ${[depth, frequency, damping]};
      const rate = (t: number, [x, v]: number[]) => [v, -2 * damping * v - (1 + depth * Math.cos(frequency * t)) * x];
      const ahead = (state: number[], dt: number, slope: number[]) => state.map((value, i) => value + dt * slope[i]);

      const rows = [];
      for (let i = 0, state = [1, 0]; i <= ${10 * until}; i++) {
        const [t, dt] = [i / 10, 0.1];
        rows.push({ time: t, angle: state[0], speed: state[1] });
        // One step of the classical Runge–Kutta method.
        const a = rate(t, state);
        const b = rate(t + dt / 2, ahead(state, dt / 2, a));
        const c = rate(t + dt / 2, ahead(state, dt / 2, b));
        const d = rate(t + dt, ahead(state, dt, c));
        state = ahead(state, dt / 6, [0, 1].map((k) => a[k] + 2 * b[k] + 2 * c[k] + d[k]));
      }
      rows;`,
  });
}
