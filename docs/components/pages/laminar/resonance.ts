import * as Plot from "@observablehq/plot";
import { type Axes, ellipticities, spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { linearEnergy } from "../../../lib/model/libration-response.js";
import { layerWarnings } from "../../../lib/model/validity.js";
import { InputError } from "../../../lib/numerics/errors.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { cli } from "../../kit/command.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { axesControl, ekmanControl, frequencyControl } from "../../kit/parameters.js";
import { formatNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";
import { cellCode, peakGridCode } from "../../shared/cell-code.js";
import { frequenciesAround } from "../../shared/peak-grid.js";

function inviscidRemark(axes: Axes, frequency: number): string {
  try {
    return `Without friction it is ${formatNumber(linearEnergy(axes, frequency, 0, 0))}.`;
  } catch (error) {
    if (error instanceof InputError)
      return "Without friction there is no periodic flow: at resonance it grows for ever.";
    throw error;
  }
}

export function resonanceFigure(): HTMLElement {
  return figure({
    controls: {
      axes: axesControl("IV"),
      frequency: frequencyControl(1.5, { max: 2.5 }),
      ekman: ekmanControl(5e-5),
      lambda: slider({ label: "Friction λ", min: 0.5, max: 5, value: 2.7 }),
    },
    main: ["ekman", "frequency"],
    actions: { "Go to resonance": ({ axes }) => ({ frequency: spinOverFrequency(axes) }) },
    draw({ axes, frequency: chosen, ekman, lambda }, { width }) {
      const f = spinOverFrequency(axes);
      const friction = lambda * Math.sqrt(ekman);
      const data = frequenciesAround(f, friction, 0.05, 2.5).map((frequency) => ({
        frequency,
        viscous: linearEnergy(axes, frequency, ekman, lambda),
        inviscid: linearEnergy(axes, frequency, 0, lambda),
      }));
      const energy = linearEnergy(axes, chosen, ekman, lambda);
      const energies = data.map((row) => row.viscous);
      const picture = chart({
        width,
        x: { label: "Libration frequency ω_L", domain: [0, 2.5] },
        y: {
          label: "Mean energy e_k / ε²",
          type: "log",
          domain: [Math.min(...energies) / 2, 5 * Math.max(...energies)],
        },
        marks: [
          Plot.ruleX([f], { stroke: "var(--rule)" }),
          Plot.text([f], { x: (x) => x, text: () => "f", frameAnchor: "bottom", dx: 7, dy: -4, fontStyle: "italic" }),
          Plot.line(data, {
            x: "frequency",
            y: "inviscid",
            stroke: methodColor.inviscid,
            strokeDasharray: "5 3",
            clip: true,
          }),
          Plot.line(data, { x: "frequency", y: "viscous", stroke: methodColor.linear, strokeWidth: 2.2 }),
          Plot.dot([[chosen, energy]], { fill: methodColor.linear, r: 5, stroke: "var(--paper)" }),
        ],
      });
      const key = legend(width, [
        { label: "With wall friction", color: methodColor.linear },
        { label: "Inviscid", color: methodColor.inviscid, mark: "dashed" },
      ]);
      const note =
        `β_bc = ${formatNumber(ellipticities(axes).bc)}, f = ${formatNumber(f, 5)} and Γ = λ√E = ${formatNumber(friction, 2)}. ` +
        `At the dot e_k / ε² = ${formatNumber(energy)}. ${inviscidRemark(axes, chosen)}`;
      return { picture: [key, picture, ...warningList(layerWarnings(axes, ekman))], data, note };
    },
    command: ({ axes, ekman, lambda }) => cellCode`
      // On an even grid: ${cli("response", { axes, ekman, lambda, poincare: 1, frequency: "0.05:2.5:240" })}
      import { range } from "d3";
      import { type Axes, latitudinalLibration, linearResponse, spinOverFrequency } from "libration";

      const axes: Axes = ${axes};
      const [f, ekman, lambda] = [spinOverFrequency(axes), ${ekman}, ${lambda}];
      ${peakGridCode(lambda * Math.sqrt(ekman), 0.05, 2.5, 240)}
      frequencies.map((frequency) => {
        const forcing = latitudinalLibration({ poincare: 1, frequency }); // So that energies are over ε².
        const viscous = linearResponse({ axes, forcing, ekman, lambda }).meanEnergy;
        return { frequency, viscous, inviscid: linearResponse({ axes, forcing }).meanEnergy };
      });`,
  });
}
