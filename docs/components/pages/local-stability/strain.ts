import * as Plot from "@observablehq/plot";
import { range } from "d3";
import { spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { strainParameters } from "../../../lib/stability/energy-bound.js";
import { strainBound } from "../../../lib/stability/scaling.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor, seriesColors } from "../../kit/colors.js";
import { figure } from "../../kit/figure.js";
import { axesControl } from "../../kit/parameters.js";
import { formatNumber } from "../../kit/text.js";
import { resonanceBand } from "../../shared/resonance-band.js";

export function strainFigure(): HTMLElement {
  return figure({
    controls: { axes: axesControl("triaxial") },
    draw({ axes }, { width }) {
      const f = spinOverFrequency(axes);
      const data = range(0.02, 4.5, 0.015)
        .filter((frequency) => Math.abs(frequency - f) > 0.01)
        .map((frequency) => {
          const { chi1, chi2 } = strainParameters(axes, { poincare: 1, frequency });
          return { frequency, chi1, chi2, chi: strainBound(axes, 1, frequency) };
        });
      const limit =
        2.5 * Math.max(0.02, ...data.filter(({ frequency }) => Math.abs(frequency - f) > 0.6).map(({ chi }) => chi));
      const curves = [
        { y: "chi", label: "χ = |χ_1| + |χ_2|", color: methodColor.bound, mark: "dashed" },
        { y: "chi1", label: "χ_1", color: seriesColors[0], mark: "line" },
        { y: "chi2", label: "χ_2", color: seriesColors[1], mark: "line" },
      ] as const;
      const picture = chart({
        width,
        x: { label: "Libration frequency ω_L", domain: [0, 4.5] },
        y: { label: "Strain / ε", domain: [-limit, limit] },
        marks: [
          resonanceBand(f),
          Plot.ruleY([0], { stroke: "var(--rule)" }),
          curves.map(({ y, color, mark }) =>
            Plot.line(data, {
              x: "frequency",
              y,
              z: ({ frequency }) => frequency > f,
              stroke: color,
              strokeWidth: 2,
              strokeDasharray: mark === "dashed" ? "5 3" : undefined,
              clip: true,
            }),
          ),
        ],
      });
      const still = data.every(({ chi }) => chi === 0);
      const note = still
        ? "With b = c there is no strain at any frequency."
        : `The grey band marks the resonance, f = ${formatNumber(f, 4)}.`;
      return { picture: [legend(width, [...curves]), picture], data, note };
    },
    command: ({ axes }) => `import { range } from "d3";
import { spinOverFrequency, strainParameters, type Axes } from "libration";

const axes: Axes = [${axes.join(", ")}];
range(0.02, 4.5, 0.015)
  .filter((frequency) => Math.abs(frequency - spinOverFrequency(axes)) > 0.01)
  .map((frequency) => {
    const { chi1, chi2 } = strainParameters(axes, { poincare: 1, frequency }); // Per unit of ε.
    return { frequency, chi1, chi2, chi: Math.abs(chi1) + Math.abs(chi2) };
  });`,
  });
}
