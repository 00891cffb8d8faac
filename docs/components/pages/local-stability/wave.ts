import * as Plot from "@observablehq/plot";
import { chart, curveLabel, panelWidth } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { axesControl, frequencyControl, poincareControl } from "../../kit/parameters.js";
import { fieldColor } from "../../kit/section.js";
import { compute } from "../../kit/stream.js";
import { formatNumber, plainNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";
import type { WaveReport } from "./wave.worker.js";

const reach = 0.15;

function directionMap({ map, cosine, fastest }: WaveReport, azimuth: number, width: number): SVGSVGElement {
  const { columns, rows, cosines, rates } = map;
  return chart({
    width,
    height: 280,
    x: { label: "Azimuth φ of k, in degrees", domain: [0, 180], ticks: [0, 45, 90, 135, 180] },
    y: { label: "cos θ", domain: cosines, grid: false },
    color: { type: "linear", domain: [0, fastest || 1], clamp: true, interpolate: (t: number) => fieldColor(t, false) },
    marks: [
      Plot.raster(rates, { width: columns, height: rows, x1: 0, x2: 180, y1: cosines[0], y2: cosines[1] }),
      Plot.dot([[azimuth, cosine]], { r: 6, stroke: "#000", strokeWidth: 4 }),
      Plot.dot([[azimuth, cosine]], { r: 6, stroke: "#fff", strokeWidth: 2 }),
    ],
  });
}

function gainChart({ history, meanStrain, fastest }: WaveReport, width: number): SVGSVGElement {
  const end = history[history.length - 1].time;
  const top = Math.max(1, 1.15 * fastest * end, ...history.map(({ logGain }) => logGain));
  const ray = (slope: number, stroke: string): Plot.Markish =>
    Plot.line([0, end], { x: (t) => t, y: (t) => slope * t, stroke, strokeDasharray: "5 3", clip: true });
  const labelled = 0.85 * Math.min(end, top / (meanStrain || 1e-9));
  return chart({
    width,
    height: 280,
    x: { label: "Time t", domain: [0, end] },
    y: { label: "ln of the gain in amplitude", domain: [0, top] },
    marks: [
      ray(meanStrain, methodColor.bound),
      curveLabel("Energy bound", labelled, meanStrain * labelled, methodColor.bound, { textAnchor: "end", dx: -4 }),
      Plot.line(history, { x: "time", y: "logGain", stroke: methodColor.local, strokeWidth: 1.8 }),
    ],
  });
}

export function waveFigure(): HTMLElement {
  return figure({
    controls: {
      offset: slider({ label: "Tilt of k: cos θ − ω_L/4", min: -reach, max: reach, step: 0.001, value: 0.024 }),
      azimuth: slider({ label: "Azimuth φ", min: 0, max: 180, step: 1, value: 15 }),
      frequency: frequencyControl(2.4, { min: 0.5, max: 3.9 }),
      poincare: poincareControl(0.1, { min: 0.02, max: 0.3 }),
      axes: axesControl("triaxial"),
    },
    async draw(values, { width, signal, set }) {
      const report = await compute<WaveReport>(import.meta.resolve("./wave.worker.js"), values, signal);
      const map = directionMap(report, values.azimuth, panelWidth(width)) as SVGSVGElement & Plot.Plot;
      map.style.cursor = "crosshair";
      map.addEventListener("click", ({ clientX, clientY }) => {
        const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(map.getScreenCTM()?.inverse());
        const offset = map.scale("y")?.invert?.(y) - values.frequency / 4;
        set({
          azimuth: Math.max(0, Math.min(180, Math.round(map.scale("x")?.invert?.(x)))),
          offset: Math.max(-reach, Math.min(reach, Number(offset.toFixed(3)))),
        });
      });
      const fate = report.rate > 0 ? `grows at σ = ${formatNumber(report.rate)}` : "does not grow";
      const note =
        `This wave ${fate}. The colours run from 0 (dark) to the rate of the ` +
        `fastest wave, ${formatNumber(report.fastest)} (yellow).`;
      return {
        picture: [map, gainChart(report, panelWidth(width)), ...warningList(report.warnings)],
        data: report.history,
        note,
      };
    },
    command: ({ axes, poincare, frequency, offset, azimuth }) =>
      [
        'import { baseFlow, followWave, latitudinalLibration } from "libration";',
        `const flow = baseFlow(latitudinalLibration({ poincare: ${poincare}, frequency: ${frequency} }), [${axes.map(plainNumber).join(", ")}]);`,
        `const [θ, φ] = [Math.acos(${plainNumber(Math.max(0.02, Math.min(1, frequency / 4 + offset)))}), (${azimuth} * Math.PI) / 180];`,
        "followWave(flow, [Math.sin(θ) * Math.cos(φ), Math.sin(θ) * Math.sin(φ), Math.cos(θ)], { periods: 30 });",
      ].join("\n"),
  });
}
