import * as Plot from "@observablehq/plot";
import { range } from "d3";
import { ellipticities, spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { largestBulge, tidalAxes, tidalSpinOver } from "../../../lib/planets/tide.js";
import { chart, legend, panelWidth } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { slider } from "../../kit/controls.js";
import { svg } from "../../kit/dom.js";
import { figure } from "../../kit/figure.js";
import { formatNumber } from "../../kit/text.js";

/** The section x = 0, which holds the spin axis and the line to the host. */
function section(bulge: number, width: number, height: number): SVGSVGElement {
  const [, b, c] = tidalAxes(bulge);
  const unit = Math.min(height / 2.83, width / 4.1);
  const ink = { stroke: "currentColor", fill: "none" };
  const label = (x: number, y: number, text: string, anchor = "middle"): SVGElement =>
    svg("text", { x, y, fill: "currentColor", "text-anchor": anchor }, text);
  return svg(
    "svg",
    { width, height, viewBox: `${-width / 2 + 18} ${-0.5 * height - 14} ${width} ${height}`, "font-size": 13 },
    svg("ellipse", { rx: b * unit, ry: c * unit, fill: "var(--amber)", "fill-opacity": 0.3, stroke: "currentColor" }),
    svg("circle", { r: unit, ...ink, "stroke-dasharray": "3 4", opacity: 0.6 }),
    svg("path", { d: `M0,${-1.25 * unit}V0H${2.1 * unit}m-8,-4l8,4l-8,4`, ...ink }),
    label(0, -1.25 * unit - 7, "Spin axis"),
    label(2.1 * unit, -10, "To host", "end"),
    label((b * unit) / 2, 17, `b = ${b.toFixed(3)}`),
    label(-5, (-c * unit) / 2 + 8, `c = ${c.toFixed(3)}`, "end"),
  );
}

function shape(bulge: number): { bulge: number; betaAc: number; betaBc: number; f: number; firstOrder: number } {
  const axes = tidalAxes(bulge);
  const { ac, bc } = ellipticities(axes);
  return { bulge, betaAc: ac, betaBc: bc, f: spinOverFrequency(axes), firstOrder: tidalSpinOver(bc) };
}

export function tideFigure(): HTMLElement {
  return figure({
    controls: { bulge: slider({ label: "Tidal bulge H", min: 0, max: largestBulge, step: 0.002, value: 0.15 }) },
    draw({ bulge }, { width }) {
      const data = range(61).map((i) => shape((largestBulge * i) / 60));
      const now = shape(bulge);
      const panel = panelWidth(width);
      // One above the other, the two must leave room for the slider.
      const height = panel < width ? 240 : 180;
      const curve = chart({
        width: panel,
        height,
        x: { label: "Ellipticity β_bc" },
        y: { label: "Spin-over frequency f" },
        marks: [
          Plot.line(data, { x: "betaBc", y: "firstOrder", stroke: methodColor.bound, strokeDasharray: "5 3" }),
          Plot.line(data, { x: "betaBc", y: "f", stroke: methodColor.linear, strokeWidth: 2.2 }),
          Plot.dot([now], { x: "betaBc", y: "f", fill: methodColor.linear, r: 5 }),
        ],
      });
      const key = legend(width, [
        { label: "Sphere of radius R", color: "var(--ink)", mark: "dotted" },
        { label: "f for these axes", color: methodColor.linear },
        { label: "1 + (5/8) β_bc", color: methodColor.bound, mark: "dashed" },
      ]);
      const note = `β_ac = ${formatNumber(now.betaAc)}, β_bc = ${formatNumber(now.betaBc)} and f = ${formatNumber(now.f, 5)}.`;
      return { picture: [key, section(bulge, panel, height), curve], data, note };
    },
    command: () => `import { range } from "d3";
import { ellipticities, spinOverFrequency, tidalAxes } from "libration";

range(61).map((i) => {
  const bulge = (${largestBulge} * i) / 60;
  const axes = tidalAxes(bulge);
  const { ac, bc } = ellipticities(axes);
  return { bulge, betaAc: ac, betaBc: bc, f: spinOverFrequency(axes), firstOrder: 1 + (5 / 8) * bc };
});`,
  });
}
