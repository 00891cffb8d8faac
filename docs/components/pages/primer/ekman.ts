import * as Plot from "@observablehq/plot";
import { range } from "d3";
import { criticalLatitude } from "../../../lib/model/critical-rays.js";
import { ekmanDepth, ekmanVelocity } from "../../../lib/model/primer.js";
import { chart, legend, panelWidth } from "../../kit/chart.js";
import { seriesColors } from "../../kit/colors.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { formatNumber } from "../../kit/text.js";
import { cellCode } from "../../shared/cell-code.js";

const degree = Math.PI / 180;
const deepest = 8;

export function ekmanLayerFigure(): HTMLElement {
  return figure({
    controls: {
      latitude: slider({ label: "Latitude, degrees", min: 0, max: 90, step: 1, value: 70 }),
      frequency: slider({ label: "Frequency ω", min: 0, max: 2.5, step: 0.01, value: 1.2 }),
      phase: slider({ label: "Phase ωt, degrees", min: 0, max: 360, step: 5, value: 0, play: 3 }),
    },
    main: ["latitude", "phase"],
    draw({ latitude, frequency, phase }, { width }) {
      const data = range(121).map((i) => {
        const depth = (deepest * i) / 120;
        const [along, across] = ekmanVelocity(frequency, latitude * degree, depth, phase * degree);
        return { depth, along, across };
      });
      const depthAt = (at: number): number => Math.min(ekmanDepth(frequency, at * degree), 2 * deepest);
      const narrow = width < 560;
      const frame = {
        width: panelWidth(width, 2, 140),
        height: narrow ? 230 : 300,
        marginRight: 14,
        marginLeft: 36,
        y: { label: narrow ? "Depth / √E" : "Depth below the wall / √E", domain: [deepest, 0] },
      };
      const profile = chart({
        ...frame,
        x: { label: "Velocity", domain: [-1, 1] },
        marks: [
          Plot.ruleX([0], { stroke: "var(--grey)" }),
          Plot.line(data, { x: "along", y: "depth", stroke: seriesColors[0], strokeWidth: 2 }),
          Plot.line(data, { x: "across", y: "depth", stroke: seriesColors[1], strokeWidth: 2, strokeDasharray: "5 3" }),
          Plot.ruleY([0], { strokeWidth: 3 }),
        ],
      });
      const thickness = chart({
        ...frame,
        x: { label: "Latitude", ticks: [0, 30, 60, 90], tickFormat: (tick) => `${tick}°` },
        marks: [
          Plot.areaY(range(0, 90.1, 0.25), {
            x: (at) => at,
            y: depthAt,
            fill: "var(--grey)",
            fillOpacity: 0.3,
            clip: true,
          }),
          Plot.ruleX([latitude], { stroke: "var(--ink)", strokeDasharray: "2 3" }),
          Plot.ruleY([0], { strokeWidth: 3 }),
        ],
      });
      const key = legend(width, [
        { label: "Along the wall's motion", color: seriesColors[0] },
        { label: "Across it", color: seriesColors[1], mark: "dashed" },
        { label: "Thickness of the layer", color: "var(--grey)", mark: "area" },
      ]);
      const critical = criticalLatitude(frequency);
      const note =
        critical !== undefined
          ? `The critical latitude is ${formatNumber(critical / degree)}°.`
          : "Above ω = 2 there is no critical latitude.";
      return { picture: [key, profile, thickness], data, note };
    },
    command: ({ latitude, frequency, phase }) => cellCode`
      import { range } from "d3";

      const [latitude, phase] = ${[latitude, phase]}.map((degrees) => (degrees * Math.PI) / 180);
      const frequency = ${frequency};
      range(121).map((i) => {
        const row = { depth: (${deepest} * i) / 120, along: 0, across: 0 }; // The depth is in units of √E.
        // The wall's motion is two circular ones, and each dies away over its own depth.
        for (const sense of [1, -1]) {
          const rate = 2 * Math.sin(latitude) + sense * frequency;
          const decay = Math.sqrt(Math.abs(rate) / 2) * row.depth;
          const angle = sense * phase - Math.sign(rate) * decay;
          row.along += (Math.exp(-decay) * Math.cos(angle)) / 2;
          row.across += (Math.exp(-decay) * Math.sin(angle)) / 2;
        }
        return row;
      });`,
  });
}
