import * as Plot from "@observablehq/plot";
import { geometries } from "../../../lib/model/ellipsoid.js";
import type { WallAnalysis } from "../../../lib/paper/walls/analysis.js";
import { chart, legend, panelWidth } from "../../kit/chart.js";
import { seriesColors } from "../../kit/colors.js";
import { cli } from "../../kit/command.js";
import { figure } from "../../kit/figure.js";
import { sectionMap } from "../../kit/section-map.js";
import { type ShownCell, table } from "../../kit/table.js";
import { leadingDegree, type WallData } from "./data.js";

const axes = geometries.triaxial;

/** One case at several resolutions, the coarsest first. */
export function layerAnalyses({ analyses }: WallData): WallAnalysis[] {
  return Object.entries(analyses)
    .flatMap(([name, analysis]) => (name.startsWith("layer") ? [analysis] : []))
    .sort((p, q) => p.harmonics - q.harmonics);
}

export function layerFigure(data: WallData): HTMLElement {
  const analyses = layerAnalyses(data);
  // A mode has degrees of one parity only.
  const spectra = analyses.map(({ harmonics, modes }) =>
    modes[0].energyByDegree.flatMap((share, i) => (share > 0 ? [{ harmonics, degree: i + 1, share }] : [])),
  );
  const [name, { speed }] = Object.entries(data.sections)[0];
  return figure({
    draw: (_, { width }) => ({
      picture: [
        legend(
          width,
          analyses.map(({ harmonics }, i) => ({ label: `${harmonics} harmonics`, color: seriesColors[i] })),
        ),
        chart({
          width: panelWidth(width),
          height: 240,
          x: { label: "Polynomial degree" },
          y: { label: "Share of the energy", type: "log" },
          marks: spectra.map((points, i) =>
            Plot.line(points, { x: "degree", y: "share", stroke: seriesColors[i], marker: "dot" }),
          ),
        }),
        sectionMap(
          { axes, plane: "y", values: speed },
          { width: panelWidth(width), label: "Its speed on y = 0", signed: false, isolines: 0 },
        ),
      ],
      data: spectra.flat(),
    }),
    command: () => {
      const { ekman, frequency, poincare, degree, harmonics } = data.analyses[name];
      return [
        "# The mode's rate and frequencies. noSlipGrowth in the library gives its spectrum and its flow.",
        cli("growth", { method: "viscous", wall: "no-slip", axes, ekman, frequency, poincare, degree, harmonics }),
      ].join("\n");
    },
  });
}

export function layerTable(data: WallData): HTMLElement {
  const share = (value: number): ShownCell => ({ text: `${(100 * value).toFixed(0)}%`, value });
  return table(
    ["Degree, harmonics", "σ", "Frequencies", "Main degree", "Near the wall", "Tail"],
    layerAnalyses(data).map(({ degree, harmonics, modes: [mode] }) => [
      `${degree},\u00a0${harmonics}`,
      { text: mode.growthRate.toFixed(4), value: mode.growthRate },
      mode.frequencies.map((frequency) => frequency.toFixed(3)).join("\u00a0+\u00a0"),
      leadingDegree(mode.energyByDegree),
      share(mode.wallShare),
      mode.tail,
    ]),
    { digits: 1 },
  );
}
