// The paper's comparison of the local and global rates, carried on to higher degrees.
import * as Plot from "@observablehq/plot";
import { range, sum } from "d3";
import type { BoundComparison, PaperSpectrum } from "../../../lib/paper/gp-spectra.js";
import { spectrumFrequencies, strainBound } from "../../../lib/stability/scaling.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { degreeStyles } from "./paper-spectrum.js";

/** The global rate up to a degree over the local one, each summed over the frequencies of the comparison. */
export function filledShare({ local, global }: BoundComparison, degree: number): number {
  return (
    sum(global, ({ byDegree }) => Math.max(...byDegree.slice(0, degree))) / sum(local, (point) => point.growthRate)
  );
}

/** The largest ratio of the global rate, at any degree, to the local one. Were it over 1, the local rate would be no bound. */
export function largestShare({ local, global }: BoundComparison): number {
  return Math.max(
    ...global.map(({ byDegree }, i) => Math.max(...byDegree) && Math.max(...byDegree) / local[i].growthRate),
  );
}

function convergence(comparison: BoundComparison, degree: number, width: number): SVGSVGElement {
  const highest = comparison.global[0].byDegree.length;
  const points = range(2, highest + 1).map((n) => [n, filledShare(comparison, n)]);
  return chart({
    width,
    height: width < 500 ? 140 : 180,
    x: { label: "Highest degree n", domain: [2, highest] },
    y: { label: "Mean global rate / mean local rate", domain: [0, 1], ticks: 2 },
    marks: [
      Plot.ruleY([1], { stroke: methodColor.local, strokeWidth: 2.2 }),
      Plot.line(points, { stroke: methodColor.global, marker: "dot" }),
      Plot.dot([points[degree - 2]], { r: 6, stroke: "currentColor" }),
    ],
  });
}

export function boundsFigure(comparison: BoundComparison, spectrum: PaperSpectrum): HTMLElement {
  const { axes, poincare, local, global } = comparison;
  const domain = [local[0].frequency, local[local.length - 1].frequency];
  // The narrow peaks of low degree need the finer grid of the paper's spectrum.
  const lowDegrees = spectrum.curves.map(({ rates }) =>
    spectrumFrequencies.flatMap((frequency, i) =>
      frequency < domain[0] || frequency > domain[1]
        ? []
        : [[frequency, ((rates[i] ?? NaN) * strainBound(axes, poincare, frequency)) / poincare]],
    ),
  );
  return figure({
    controls: {
      degree: slider({ label: "Highest degree n", min: 3, max: global[0].byDegree.length, step: 1, value: 3, play: 7 }),
    },
    draw({ degree }, { width }) {
      const data = global.map(({ frequency, byDegree }, i) => ({
        frequency,
        local: local[i].growthRate / poincare,
        global: Math.max(...byDegree.slice(0, degree)) / poincare,
      }));
      const x = "frequency";
      const higher = degree > 3;
      const picture = chart({
        width,
        x: { label: "Libration frequency ω_L", domain },
        y: { label: "Growth rate σ / ε", domain: [0, 1] },
        marks: [
          higher ? Plot.areaY(data, { x, y: "global", fill: methodColor.global, fillOpacity: 0.3 }) : null,
          lowDegrees.map((points, i) =>
            Plot.line(points, { stroke: degreeStyles[i].color, strokeDasharray: degreeStyles[i].strokeDasharray }),
          ),
          Plot.line(data, { x, y: "local", stroke: methodColor.local, strokeWidth: 2.2 }),
        ],
      });
      const key = legend(width, [
        { label: "Local, over one period", color: methodColor.local },
        ...degreeStyles,
        ...(higher ? [{ label: `Up to degree ${degree}`, color: methodColor.global, mark: "area" as const }] : []),
      ]);
      const note = `Up to degree ${degree} the global rate is on average ${Math.round(100 * filledShare(comparison, degree))}% of the local one.`;
      return { picture: [key, picture, convergence(comparison, degree, width)], data, note };
    },
    command: ({ degree }) => `import { range } from "d3";
import { baseFlow, globalGrowth, latitudinalLibration, localGrowth } from "libration";

const poincare = ${poincare};
range(${local.length}).map((i) => {
  const frequency = (100 + i) / 50;
  const flow = baseFlow(latitudinalLibration({ poincare, frequency }), [${axes.join(", ")}]);
  const [local, global] = [localGrowth(flow), globalGrowth(flow, { degree: ${degree} })];
  return { frequency, local: local.growthRate / poincare, global: global.growthRate / poincare };
});`,
  });
}
