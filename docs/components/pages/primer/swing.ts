import * as Plot from "@observablehq/plot";
import { range } from "d3";
import { swingGrowth, swingMotion, swingThreshold } from "../../../lib/model/primer.js";
import { chart, curveLabel, panelWidth } from "../../kit/chart.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { formatNumber } from "../../kit/text.js";
import { primerCall } from "./rotation.js";

const until = 80;

export function swingFigure(): HTMLElement {
  return figure({
    controls: {
      frequency: slider({ label: "Pumping frequency ω", min: 1.6, max: 2.4, step: 0.005, value: 2 }),
      depth: slider({ label: "Pumping depth h", min: 0, max: 0.4, step: 0.005, value: 0.2 }),
      damping: slider({ label: "Damping γ", min: 0, max: 0.08, step: 0.001, value: 0.02 }),
    },
    draw(swing, context) {
      const frame = { width: panelWidth(context.width), height: 290, marginLeft: 46 };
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
          curveLabel("grows", 2, 0.39, "var(--red)", { dy: 0, stroke: "none" }),
          Plot.dot([[swing.frequency, swing.depth]], { fill: "var(--blue)", r: 6, stroke: "var(--paper)" }),
        ],
      });
      const rate = swingGrowth(swing);
      const note =
        rate > 0 ? `Inside the tongue: σ ≈ ${formatNumber(rate, 2)}.` : "Outside the tongue: the swing does not grow.";
      return { picture: [motion, tongue], data, note };
    },
    command: (swing) => primerCall("swingMotion", swing, until),
  });
}
