import * as Plot from "@observablehq/plot";
import { extent, range } from "d3";
import { assessBody } from "../../../lib/planets/assess.js";
import { chart, curveLabel } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { choice, slider } from "../../kit/controls.js";
import { formatNumber } from "../../kit/text.js";
import { figureWithResults } from "../../shared/figure-results.js";
import { objectLiteral } from "../../shared/literal.js";
import type { PlanetData } from "../../shared/planet-data.js";
import { namedWarnings } from "./warnings.js";

/** The range of ω_L − 1 that is drawn. */
const [least, most] = [1e-6, 0.1];

/** A satellite's flow speed against its libration frequency, on a scale that shows a peak of width √E. */
export function detuningFigure({ bodies }: PlanetData): HTMLElement {
  const vary = (name: string, flattening: number, viscosity: number): PlanetData["bodies"][number] => {
    const body = bodies.find((each) => each.name === name) ?? bodies[0];
    return { ...body, betaAc: flattening * body.betaAc, betaBc: flattening * body.betaBc, viscosity };
  };
  return figureWithResults({
    controls: {
      name: choice({ label: "Satellite", options: ["Io", "Moon"] }),
      flattening: slider({ label: "Scale ellipticity by", min: 0.5, max: 2, value: 1 }),
      viscosity: slider({ label: "Viscosity ν (m²/s)", min: 1e-7, max: 1, log: true, value: 1e-6 }),
    },
    main: ["flattening", "viscosity"],
    draw({ name, flattening, viscosity }, { width }) {
      const body = vary(name, flattening, viscosity);
      const now = assessBody(body);
      const peak = now.spinOverFrequency - 1;
      const near = range(-60, 61).map((i) => peak + Math.sqrt(now.ekman) * Math.sinh(i / 5));
      const far = range(121).map((i) => least * (most / least) ** (i / 120));
      const data = [...near.filter((offset) => offset > least && offset < most), ...far]
        .sort((p, q) => p - q)
        .map((offset) => ({ frequency: 1 + offset, speed: assessBody({ ...body, frequency: 1 + offset }).speed }));
      const [slowest = 0, fastest = 0] = extent(data, (row) => row.speed);
      const picture = chart({
        width,
        x: { label: "Libration frequency above the spin, ω_L − 1", type: "log", domain: [least, most] },
        y: { label: "Flow speed (m/s)", type: "log", domain: [slowest / 3, 4 * fastest] },
        marks: [
          Plot.line(data, { x: (row) => row.frequency - 1, y: "speed", stroke: methodColor.linear, strokeWidth: 2 }),
          Plot.dot([[body.frequency - 1, now.speed]], { fill: "var(--ink)", r: 5 }),
          curveLabel(name, body.frequency - 1, now.speed, "var(--ink)", { dx: -8, textAnchor: "end" }),
          curveLabel("f", peak, fastest, methodColor.linear, { fontStyle: "italic" }),
        ],
      });
      const note =
        `${name} is ${formatNumber(now.detuning, 2)} √E from the peak and flows at ${formatNumber(now.speed)} m/s. ` +
        `On the peak, linear theory would give ${formatNumber(fastest, 2)} m/s.`;
      return { picture, warnings: namedWarnings([now]), tables: [], data, note };
    },
    command: ({ name, flattening, viscosity }) => `import { range } from "d3";
import { assessBody } from "libration";

const body = ${objectLiteral(vary(name, flattening, viscosity))};
const { spinOverFrequency: f, ekman } = assessBody(body);
// Values of ω_L − 1, crowded round the peak.
const near = range(-60, 61).map((i) => f - 1 + Math.sqrt(ekman) * Math.sinh(i / 5));
const far = range(121).map((i) => ${least} * (${most} / ${least}) ** (i / 120));
[...near.filter((offset) => offset > ${least} && offset < ${most}), ...far]
  .sort((p, q) => p - q)
  .map((offset) => 1 + offset)
  .map((frequency) => ({ frequency, speed: assessBody({ ...body, frequency }).speed }));`,
  }).element;
}
