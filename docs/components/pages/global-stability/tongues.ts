import * as Plot from "@observablehq/plot";
import { range } from "d3";
import { firstOrderWarnings } from "../../../lib/stability/scaling.js";
import { chart, legend, type LegendEntry } from "../../kit/chart.js";
import { choice, slider, toggle } from "../../kit/controls.js";
import { svg } from "../../kit/dom.js";
import { figure } from "../../kit/figure.js";
import { axesControl } from "../../kit/parameters.js";
import { colorBar } from "../../kit/section-map.js";
import { fieldColor } from "../../kit/section.js";
import { batches } from "../../kit/stream.js";
import { warningList } from "../../kit/warning-list.js";
import type { TongueItem, Wedge } from "./tongues.worker.js";
import { excludedWindow, windowKey, windowShows } from "../../shared/resonance-band.js";

const [columns, rows, strongest] = [280, 36, 0.3];
const bands = { high: [2.8, 3.9], middle: [1.8, 2.9], low: [1, 2.1] };
const amplitudes = range(rows).map((j) => (strongest * (j + 0.5)) / rows);

const edgeKey: LegendEntry = { label: "Two-mode edges, degrees 2 and 3", color: "var(--red)", mark: "dashed" };

function scaleBar(width: number, limit: number): SVGSVGElement {
  const title = svg("text", { y: -7, "text-anchor": "middle", fill: "currentColor" }, "Growth rate σ");
  const frame = { width, height: 40, viewBox: `${-width / 2} -22 ${width} 40`, "font-size": 13 };
  return svg("svg", frame, title, colorBar(limit, false, 160));
}

function wedgeEdges(wedges: Wedge[]): Plot.Markish {
  const points = wedges.flatMap(({ frequency, slope }) => [
    [frequency - 2 * slope * strongest, strongest],
    [frequency, 0],
    [frequency + 2 * slope * strongest, strongest],
    [NaN, NaN],
  ]);
  return Plot.line(points, { stroke: "var(--red)", strokeWidth: 1, strokeDasharray: "4 3", clip: true });
}

export function tongueFigure(): HTMLElement {
  return figure({
    controls: {
      band: choice({ label: "Frequencies", options: { high: "2.8–3.9", middle: "1.8–2.9", low: "1–2.1" } }),
      degree: slider({ label: "Highest degree n", min: 2, max: 8, step: 1, value: 3 }),
      axes: axesControl("triaxial"),
      theory: toggle({ label: "Edges from two modes", value: true }),
    },
    main: ["band", "degree"],
    async *draw({ band, degree, axes, theory }, { width, signal }) {
      const [from, to] = bands[band];
      const frequencies = range(columns).map((i) => from + ((to - from) * (i + 0.5)) / columns);
      const rates = new Float64Array(columns * rows).fill(NaN);
      let [wedges, left] = [[] as Wedge[], columns];
      const warnings = firstOrderWarnings(axes, strongest, frequencies).map((line) => `with ε = ${strongest}, ${line}`);
      const request = { axes, degree, frequencies, amplitudes };
      for await (const items of batches<TongueItem>(import.meta.resolve("./tongues.worker.js"), request, signal)) {
        for (const item of items) {
          if ("wedges" in item) wedges = theory ? item.wedges : [];
          else item.rates.forEach((rate, j) => (rates[j * columns + (left = item.column)] = rate));
        }
        const limit = rates.reduce((most, rate) => Math.max(most, rate || 0), 0);
        const picture = chart({
          width,
          x: { label: "Libration frequency ω_L", domain: [from, to] },
          y: { label: "Poincaré number ε", domain: [0, strongest], grid: false },
          color: {
            label: "Growth rate σ",
            domain: [0, limit || 1],
            interpolate: (fraction: number) => fieldColor(fraction, false),
          },
          marks: [
            // The scale's dark end would vanish on a dark page.
            Plot.frame({ fill: "var(--grey)", fillOpacity: 0.22 }),
            Plot.raster(
              rates.map((rate) => rate || NaN),
              { width: columns, height: rows, x1: from, x2: to, y1: 0, y2: strongest },
            ),
            excludedWindow(axes),
            wedgeEdges(wedges),
            Plot.frame({ stroke: "var(--rule)" }),
          ],
        });
        const key = legend(width, [...(theory ? [edgeKey] : []), ...(windowShows(axes, from, to) ? [windowKey] : [])]);
        const unstable = Math.round(
          (100 * rates.filter((rate) => rate > 0).length) / (rates.filter((rate) => rate >= 0).length || 1),
        );
        yield {
          picture: [key, picture, ...(limit > 0 ? [scaleBar(width, limit)] : []), ...warningList(warnings)],
          note:
            left > 0 ? `${columns - left} of ${columns} frequencies done.` : `${unstable}% of this map is unstable.`,
          data: () =>
            Array.from(rates).flatMap((growthRate, i) =>
              growthRate >= 0
                ? { frequency: frequencies[i % columns], poincare: amplitudes[Math.floor(i / columns)], growthRate }
                : [],
            ),
        };
      }
    },
    command: ({ band, degree, axes }) => `import { cross, range } from "d3";
import { baseFlow, globalGrowth, latitudinalLibration, spinOverFrequency, type Axes } from "libration";

const axes: Axes = [${axes.join(", ")}];
const [from, to] = [${bands[band].join(", ")}];
const frequencies = range(${columns})
  .map((i) => from + ((to - from) * (i + 0.5)) / ${columns})
  .filter((frequency) => Math.abs(frequency - spinOverFrequency(axes)) >= 0.075);
const amplitudes = range(${rows}).map((j) => (${strongest} * (j + 0.5)) / ${rows});
cross(amplitudes, frequencies, (poincare, frequency) => {
  const flow = baseFlow(latitudinalLibration({ poincare, frequency }), axes);
  return { frequency, poincare, growthRate: globalGrowth(flow, { degree: ${degree} }).growthRate };
});`,
  });
}
