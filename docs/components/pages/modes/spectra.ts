// How the inertial frequencies depend on the degree and on the shape.
import * as Plot from "@observablehq/plot";
import { pairs, range } from "d3";
import { highestDegree } from "../../../lib/spectral/limits.js";
import { chart, legend } from "../../kit/chart.js";
import { cli } from "../../kit/command.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { axesControl } from "../../kit/parameters.js";
import { stream } from "../../kit/stream.js";
import { formatNumber } from "../../kit/text.js";
import type { Block, BlockSpectrum } from "./frequencies.worker.js";
import { symmetryColor, symmetryKey } from "../../shared/mode-maps.js";
import { strokes } from "../../shared/picking.js";

function spectra(blocks: Block[], signal: AbortSignal): AsyncGenerator<BlockSpectrum[]> {
  return stream<BlockSpectrum>(import.meta.resolve("./frequencies.worker.js"), blocks, signal);
}

export function ladderFigure(): HTMLElement {
  return figure({
    controls: {
      degree: slider({ label: "Highest degree", min: 1, max: highestDegree, step: 1, value: 12 }),
      axes: axesControl("triaxial"),
    },
    main: ["degree"],
    async *draw({ axes, degree }, { width, signal }) {
      for await (const blocks of spectra(
        range(1, degree + 1).map((n) => ({ axes, degree: n })),
        signal,
      )) {
        const data = blocks.flatMap(({ modes }) => modes);
        const marks = Object.entries(symmetryColor).map(([symmetry, stroke]) => {
          const chosen = data.filter(({ equatorialSymmetry }) => equatorialSymmetry === symmetry);
          const points = chosen.flatMap((mode) => strokes([mode.frequency], mode.degree - 0.38, mode.degree + 0.38));
          return Plot.line(points, { stroke, strokeWidth: degree > 15 ? 1 : 1.5, strokeLinecap: "butt" });
        });
        const picture = chart({
          width,
          x: { label: "Frequency μ", domain: [0, 2], inset: 4 },
          y: {
            label: "Degree n",
            domain: [0.5, degree + 0.5],
            ticks: range(1, degree + 1).filter((n) => degree <= 12 || n % 5 === 0),
            grid: false,
          },
          marks,
        });
        const sorted = [...data.map(({ frequency }) => frequency), 2].sort((a, b) => a - b);
        const gap = Math.max(...pairs(sorted, (a, b) => b - a));
        const note = `${data.length} modes up to degree ${blocks.length}. The widest gap in frequency is ${formatNumber(gap, 2)}.`;
        yield { picture: [legend(width, symmetryKey), picture], data, note };
      }
    },
    command: (values) => cli("modes", values),
    cell: ({ axes, degree }) => `import { range } from "d3";
import { inertialModes } from "libration";

range(1, ${degree + 1})
  .flatMap((degree) => inertialModes([${axes.join(", ")}], degree))
  .map(({ space, real, imaginary, ...label }) => label);`,
  });
}

export function flatteningFigure(): HTMLElement {
  const heights = range(61).map((i) => 10 ** (i / 30 - 1));
  return figure({
    controls: {
      degree: slider({ label: "Degree n", min: 1, max: 6, step: 1, value: 3 }),
      breadth: slider({ label: "Equator's shape b/a", min: 1, max: 4, value: 1.5 }),
    },
    async *draw({ degree, breadth }, { width, signal }) {
      for await (const blocks of spectra(
        heights.map((c) => ({ axes: [1, breadth, c], degree })),
        signal,
      )) {
        // Modes of one symmetry keep their order as the shape changes, so a curve joins those of equal rank.
        const data = blocks.flatMap(({ axes, modes }) =>
          Object.keys(symmetryColor).flatMap((symmetry) =>
            modes
              .filter(({ equatorialSymmetry }) => equatorialSymmetry === symmetry)
              .map(({ frequency }, rank) => ({ c: axes[2], symmetry, rank, frequency })),
          ),
        );
        const curves = Object.entries(symmetryColor).map(([name, stroke]) =>
          Plot.line(
            data.filter(({ symmetry }) => symmetry === name),
            { x: "c", y: "frequency", z: "rank", stroke, strokeWidth: 1.8 },
          ),
        );
        const picture = chart({
          width,
          x: { label: "Height c/a", type: "log", domain: [0.1, 10], ticks: [0.1, 0.2, 0.5, 1, 2, 5, 10] },
          y: { label: "Frequency μ", domain: [0, 2] },
          marks: [Plot.ruleX([0.5], { stroke: "var(--grey)", strokeDasharray: "2 3" }), curves],
        });
        yield { picture: [legend(width, symmetryKey), picture], data };
      }
    },
    command: ({ degree, breadth }) => `import { range } from "d3";
import { inertialModes } from "libration";

range(61).flatMap((i) => {
  const c = 10 ** (i / 30 - 1);
  const modes = inertialModes([1, ${breadth}, c], ${degree});
  return ["symmetric", "antisymmetric"].flatMap((symmetry) =>
    modes
      .filter((mode) => mode.equatorialSymmetry === symmetry)
      .map(({ frequency }, rank) => ({ c, symmetry, rank, frequency })),
  );
});`,
  });
}
