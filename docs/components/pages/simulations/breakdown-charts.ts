// The two plots of the live run: its energy in time, and its energy by degree.
import * as Plot from "@observablehq/plot";
import { chart, curveLabel } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import type { Track } from "../../live/lane.js";

const [floor, ceiling] = [1e-8, 1e-1];
const energyAxis = {
  type: "log",
  domain: [floor, ceiling],
  ticks: [1e-7, 1e-5, 1e-3, 1e-1],
} satisfies Plot.ScaleOptions;

/** A line of slope 2σ, from the last change of the forcing on. Its height means nothing, and keeps it off the curves. */
function slopeLine(rate: number, from: number, to: number): number[][] {
  const level = rate > 0 ? 3 * floor : ceiling / 3;
  const end = Math.min(to, from + Math.log(ceiling / floor / 100) / Math.abs(2 * rate));
  return [from, end].map((time) => [time, level * Math.exp(2 * rate * (time - from))]);
}

/** `span` is the stretch of time on show, and `rate` the Floquet growth rate once it is known. */
export function energyChart(
  { frame, history }: Track,
  span: number,
  rate: number | undefined,
  width: number,
): SVGSVGElement {
  // A run stops up to a step past the end of a span, and that should not move the axis.
  const end = Math.max(span, frame.time - 0.1);
  const start = end - span;
  const from = Math.min(end - 30, Math.max(start + 45, frame.steered?.last ?? 0));
  const line = (y: "energy" | "remainderEnergy", stroke: string): Plot.Markish => [
    Plot.line(history, {
      x: "time",
      y: (row) => Math.max(row[y], floor / 10),
      stroke,
      strokeWidth: y === "energy" ? 0.8 : 1.6,
      clip: true,
    }),
    Plot.dot(history.slice(-1), { x: "time", y, fill: stroke, r: 3.5, clip: true }),
  ];
  const kicks = frame.plan.kicks.filter(({ time }) => time >= start);
  return chart({
    width,
    height: 250,
    x: { label: "Time t", domain: [start, end] },
    y: { label: "Energy e_k", grid: true, ...energyAxis },
    marks: [
      frame.steered && frame.steered.last > start
        ? [
            Plot.ruleX([frame.steered.last], { stroke: "var(--grey)" }),
            curveLabel("steered", frame.steered.last, ceiling, "var(--grey)", { dy: 8, dx: -3, textAnchor: "end" }),
          ]
        : null,
      Plot.dot(kicks, { x: "time", frameAnchor: "bottom", dy: -5, symbol: "triangle", fill: "var(--grey)" }),
      rate === undefined
        ? null
        : Plot.line(slopeLine(rate, from, end), {
            stroke: methodColor.spectral,
            strokeDasharray: "5 3",
            strokeWidth: 2,
          }),
      line("energy", methodColor.galerkin),
      line("remainderEnergy", "var(--ink)"),
    ],
  });
}

export function degreeChart(energies: number[], width: number, height: number): SVGSVGElement {
  const least = 1e-11;
  const bars = energies.map((energy, i) => ({ degree: i + 1, energy })).filter(({ energy }) => energy > least);
  return chart({
    width,
    height,
    x: { label: "Polynomial degree", domain: [0.4, energies.length + 0.6], ticks: 4 },
    y: {
      label: "Energy in each degree",
      type: "log",
      domain: [least, ceiling],
      ticks: [1e-10, 1e-8, 1e-6, 1e-4, 1e-2],
      grid: true,
    },
    marks: [
      Plot.rect(bars, {
        x1: ({ degree }) => degree - 0.4,
        x2: ({ degree }) => degree + 0.4,
        y1: least,
        y2: "energy",
        fill: ({ degree }) => (degree === 1 ? methodColor.galerkin : "var(--ink)"),
        fillOpacity: 0.8,
        clip: true,
      }),
    ],
  });
}
