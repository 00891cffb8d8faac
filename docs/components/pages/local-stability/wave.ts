import * as Plot from "@observablehq/plot";
import { chart, curveLabel, panelWidth } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { slider } from "../../kit/controls.js";
import { svg } from "../../kit/dom.js";
import { figure } from "../../kit/figure.js";
import { axesControl, frequencyControl, poincareControl } from "../../kit/parameters.js";
import { colorBar } from "../../kit/section-map.js";
import { fieldColor } from "../../kit/section.js";
import { compute } from "../../kit/stream.js";
import { formatNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";
import { onPick } from "../../shared/picking.js";
import type { WaveReport } from "./wave.worker.js";

const reach = 0.15;

interface Size {
  width: number;
  height: number;
}

function directionMap({ map, cosine, fastest }: WaveReport, azimuth: number, size: Size): SVGSVGElement {
  const { columns, rows, cosines, rates } = map;
  const drawing = chart({
    ...size,
    x: { label: "Azimuth φ of k, in degrees", domain: [0, 180], ticks: [0, 45, 90, 135, 180] },
    y: { label: "cos ψ", domain: cosines, grid: false },
    color: {
      label: "Growth rate σ",
      type: "linear",
      domain: [0, fastest || 1],
      clamp: true,
      interpolate: (t: number) => fieldColor(t, false),
    },
    marks: [
      Plot.raster(rates, { width: columns, height: rows, x1: 0, x2: 180, y1: cosines[0], y2: cosines[1] }),
      Plot.dot([[azimuth, cosine]], { r: 6, stroke: "#000", strokeWidth: 4 }),
      Plot.dot([[azimuth, cosine]], { r: 6, stroke: "#fff", strokeWidth: 2 }),
    ],
  });
  // The bar shares the line of the axis's name, which leaves a phone's screen to the map.
  const bar = colorBar(fastest || 1, false, Math.min(140, size.width - 190));
  bar.append(svg("text", { x: -Math.min(70, size.width / 2 - 95) - 20, y: 9, fill: "currentColor" }, "σ:"));
  bar.setAttribute("transform", `translate(${size.width / 2 + 32},6)`);
  bar.setAttribute("text-anchor", "end");
  drawing.append(bar);
  return drawing;
}

function gainChart({ history, meanStrain, fastest }: WaveReport, size: Size): SVGSVGElement {
  const end = history[history.length - 1].time;
  const top = Math.max(1, 1.15 * fastest * end, ...history.map(({ logGain }) => logGain));
  const ray = (slope: number, stroke: string): Plot.Markish =>
    Plot.line([0, end], { x: (t) => t, y: (t) => slope * t, stroke, strokeDasharray: "5 3", clip: true });
  const labelled = 0.85 * Math.min(end, top / (meanStrain || 1e-9));
  return chart({
    ...size,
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
      offset: slider({ label: "Tilt of k: cos ψ − ω_L/4", min: -reach, max: reach, step: 0.001, value: 0.024 }),
      azimuth: slider({ label: "Azimuth φ", min: 0, max: 180, step: 1, value: 15 }),
      frequency: frequencyControl(2.4, { min: 0.5, max: 3.9 }),
      poincare: poincareControl(0.1, { min: 0.02, max: 0.3 }),
      axes: axesControl("triaxial"),
    },
    main: ["offset", "poincare"],
    async draw(values, { width, signal, set }) {
      const report = await compute<WaveReport>(import.meta.resolve("./wave.worker.js"), values, signal);
      // Stacked, the panels must leave room for a control.
      const size = { width: panelWidth(width), height: panelWidth(width) < width - 1 ? 280 : 175 };
      const map = onPick(directionMap(report, values.azimuth, size), (azimuth, cosine) =>
        set({
          azimuth: Math.max(0, Math.min(180, Math.round(azimuth))),
          offset: Math.max(-reach, Math.min(reach, Number((cosine - values.frequency / 4).toFixed(3)))),
        }),
      );
      const fate = report.rate > 0 ? `grows at σ = ${formatNumber(report.rate)}` : "does not grow";
      const note = `This wave ${fate}, and the fastest has σ_T = ${formatNumber(report.fastest)}.`;
      return {
        picture: [map, gainChart(report, size), ...warningList(report.warnings)],
        data: report.history,
        note,
      };
    },
    command: ({
      axes,
      poincare,
      frequency,
      offset,
      azimuth,
    }) => `import { baseFlow, followWave, latitudinalLibration, localGrowth } from "libration";

const [poincare, frequency, offset] = [${poincare}, ${frequency}, ${offset}];
const flow = baseFlow(latitudinalLibration({ poincare, frequency }), [${axes.join(", ")}]);
const ψ = Math.acos(Math.max(0.02, Math.min(1, frequency / 4 + offset)));
const φ = (${azimuth} * Math.PI) / 180;
// Long enough for the fastest wave to gain about a hundredfold.
const wanted = Math.round((0.7 * frequency) / (localGrowth(flow).growthRate || 1));
followWave(flow, [Math.sin(ψ) * Math.cos(φ), Math.sin(ψ) * Math.sin(φ), Math.cos(ψ)], {
  periods: Math.max(4, Math.min(150, wanted)),
  samplesPerPeriod: 16,
}).map(({ time, logGain }) => ({ time, logGain }));`,
  });
}
