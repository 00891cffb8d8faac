import * as Plot from "@observablehq/plot";
import { spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { createForcing, forcingNames, forcings, type ForcingSpec } from "../../../lib/model/forcings.js";
import { resonantPrecession } from "../../../lib/model/harmonic-forcing.js";
import { linearResponse } from "../../../lib/model/linear-response.js";
import { layerWarnings } from "../../../lib/model/validity.js";
import { spinOverDecay } from "../../../lib/spectral/ekman-decay.js";
import { chart, legend, panelWidth } from "../../kit/chart.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { axesControl, ekmanControl } from "../../kit/parameters.js";
import { formatNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";
import { frequenciesAround } from "../../shared/peak-grid.js";
import { forcingColor } from "./shared.js";

export function responseFigure(): HTMLElement {
  return figure({
    controls: {
      ekman: ekmanControl(1e-4),
      angle: slider({ label: "Precession angle α, in degrees", min: 1, max: 60, step: 1, value: 10 }),
      axes: axesControl("triaxial"),
    },
    main: ["angle", "axes"],
    draw({ ekman, angle, axes }, { width }) {
      const [f, lambda] = [spinOverFrequency(axes), spinOverDecay(axes).real];
      const [friction, rate] = [lambda * Math.sqrt(ekman), resonantPrecession(axes, angle)];
      const row = (spec: ForcingSpec, x: number, amplitude: number): ForcingSpec & { x: number; energy: number } => ({
        ...{ forcing: spec.forcing, frequency: spec.frequency ?? 1, poincare: spec.poincare, x },
        energy: linearResponse({ axes, ekman, lambda, forcing: createForcing(spec) }).meanEnergy / amplitude ** 2,
      });
      const librations = (["latitudinal", "longitudinal"] as const).flatMap((forcing) =>
        frequenciesAround(f, friction, 0.1, 3, 160).map((frequency) =>
          row({ forcing, poincare: 1, frequency }, frequency, 1),
        ),
      );
      const precessions = frequenciesAround(Math.min(0.7, Math.max(-0.7, rate)), friction, -0.8, 0.8, 160)
        .filter((poincare) => Math.abs(poincare) > 1e-6)
        .map((poincare) =>
          row({ forcing: "precession", poincare, angle }, poincare, poincare * Math.sin((angle * Math.PI) / 180)),
        );
      const data = [...librations, ...precessions];
      const energies = data.map(({ energy }) => energy);
      const panel = (rows: typeof data, label: string, scaled: string, peak: number): SVGSVGElement =>
        chart({
          width: panelWidth(width),
          height: width < 560 ? 180 : 290,
          x: { label, domain: [rows[0].x, rows[rows.length - 1].x] },
          y: { label: scaled, type: "log", domain: [Math.min(...energies) / 2, 3 * Math.max(...energies)] },
          color: { type: "identity" },
          marks: [
            Plot.ruleX([peak], { stroke: "var(--rule)", clip: true }),
            Plot.line(rows, { x: "x", y: "energy", stroke: ({ forcing }) => forcingColor(forcing), strokeWidth: 2 }),
          ],
        });
      const picture = [
        legend(
          width,
          forcingNames.map((name) => ({ label: forcings[name].title, color: forcingColor(name) })),
        ),
        panel(librations, "Libration frequency ω", "Mean energy e_k / ε²", f),
        panel(precessions, "Precession rate Po", "Mean energy e_k / (Po sin α)²", rate),
        ...warningList(layerWarnings(axes, ekman)),
      ];
      return {
        picture,
        data,
        note: `The spin-over mode resonates at ω = ${formatNumber(f, 4)}, and at Po = ${formatNumber(rate)}.`,
      };
    },
    command: ({ ekman, angle, axes }) => `import { range } from "d3";
import { createForcing, linearResponse, spinOverDecay, spinOverFrequency } from "libration";
import type { Axes, ForcingSpec } from "libration";

const axes: Axes = [${axes.join(", ")}];
const [ekman, angle] = [${ekman}, ${angle}];
const [f, lambda, α] = [spinOverFrequency(axes), spinOverDecay(axes).real, (angle * Math.PI) / 180];
const friction = lambda * Math.sqrt(ekman);
function around(peak: number, ends: number[]) { // A grid that is crowded about the peak.
  const [first, last] = ends.map((end) => Math.asinh((end - peak) / friction));
  const grid = range(160).map((i) => peak + friction * Math.sinh(first + ((last - first) * i) / 159));
  return grid.filter((x) => Math.abs(x - peak) > 1e-7 && Math.abs(x) > 1e-6);
}
function row(spec: ForcingSpec, x: number, amplitude: number) {
  const { meanEnergy } = linearResponse({ axes, ekman, lambda, forcing: createForcing(spec) });
  return { frequency: 1, ...spec, x, energy: meanEnergy / amplitude ** 2 };
}
const resonant = Math.min(0.7, Math.max(-0.7, (1 / f - 1) / Math.cos(α)));
[
  ...(["latitudinal", "longitudinal"] as const).flatMap((forcing) =>
    around(f, [0.1, 3]).map((frequency) => row({ forcing, poincare: 1, frequency }, frequency, 1)),
  ),
  ...around(resonant, [-0.8, 0.8]).map((Po) =>
    row({ forcing: "precession", poincare: Po, angle }, Po, Po * Math.sin(α)),
  ),
];`,
  });
}
