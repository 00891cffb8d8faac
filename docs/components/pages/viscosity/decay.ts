import * as Plot from "@observablehq/plot";
import { geometries } from "../../../lib/model/ellipsoid.js";
import { spinOverDecay } from "../../../lib/spectral/ekman-decay.js";
import { chart, curveLabel } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { cli } from "../../kit/command.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { axesControl } from "../../kit/parameters.js";
import { stream } from "../../kit/stream.js";
import { table } from "../../kit/table.js";
import { formatNumber } from "../../kit/text.js";
import { cellCode } from "../../shared/cell-code.js";
import type { ViscosityData } from "./data.js";
import type { Decay } from "./decay.worker.js";

function complexText(real: number, imaginary: number, digits: number): string {
  return `${real.toFixed(digits)} ${imaginary < 0 ? "−" : "+"} ${Math.abs(imaginary).toFixed(3)}i`.replaceAll(
    " ",
    "\u00a0",
  );
}

export function decayTable({ resonances, paper }: ViscosityData): HTMLElement {
  const rows = (["I", "II", "III", "IV"] as const).map((name) => {
    const { real, imaginary } = spinOverDecay(geometries[name]);
    const decays = [
      complexText(real, imaginary, 3),
      complexText(paper.real[name] ?? NaN, paper.imaginary[name] ?? NaN, 2),
    ];
    return [name, ...decays, resonances[name]?.lambda, paper.fitted[name]];
  });
  return table(["Geometry", "λ_asym", "Paper's λ_asym", "Fitted λ", "Paper's λ_num"], rows, { digits: 4 });
}

export function decayFigure(): HTMLElement {
  return figure({
    controls: {
      degree: slider({ label: "Highest degree", min: 1, max: 14, step: 1, value: 7 }),
      axes: axesControl("IV"),
    },
    main: ["degree"],
    async *draw(values, { width, signal }) {
      for await (const data of stream<Decay>(import.meta.resolve("./decay.worker.js"), values, signal)) {
        const [spinOver] = data;
        const rates = data.map(({ real }) => real);
        const picture = chart({
          width,
          x: { label: "Mode frequency μ", domain: [0, 2] },
          y: { label: "Damping Re λ_asym", domain: [0, 1.1 * Math.max(...rates)] },
          marks: [
            Plot.dot(data, {
              x: "frequency",
              y: "real",
              fill: methodColor.spectral,
              r: (mode) => 1 / mode.degree,
              fillOpacity: 0.75,
            }),
            curveLabel("Spin-over", spinOver.frequency, spinOver.real, "currentColor", { dy: 20 }),
          ],
          r: { domain: [0, 1], range: [0.5, 8] },
        });
        const note = `${data.length} modes, with Re λ from ${formatNumber(Math.min(...rates))} to ${formatNumber(Math.max(...rates))}.`;
        yield { picture, data, note };
      }
    },
    command: (values) => cli("modes", { ...values, decay: true }),
    cell: ({ axes, degree }) => cellCode`
      import { range } from "d3";
      import { inertialModes, modeDecay } from "libration";

      range(1, ${degree + 1})
        .flatMap((degree) => inertialModes(${axes}, degree))
        .filter((mode) => mode.frequency > 0)
        .map((mode) => ({ degree: mode.degree, frequency: mode.frequency, ...modeDecay(mode) }));`,
  });
}
