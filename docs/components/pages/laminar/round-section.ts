import * as Plot from "@observablehq/plot";
import { geometries, spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { linearEnergy } from "../../../lib/model/libration-response.js";
import { draggedEnergy } from "../../../lib/model/round-section.js";
import { chart, legend } from "../../kit/chart.js";
import { geometryColor, methodColor } from "../../kit/colors.js";
import { figure } from "../../kit/figure.js";
import { ekmanControl } from "../../kit/parameters.js";
import { formatNumber } from "../../kit/text.js";
import { cellCode, peakGridCode } from "../../shared/cell-code.js";
import { frequenciesAround } from "../../shared/peak-grid.js";

const axes = geometries.II;
const f = spinOverFrequency(axes);
const [lambda, from, to, count] = [2.7, 0.6, 1.25, 160];

export function roundSectionFigure(): HTMLElement {
  return figure({
    controls: { ekman: ekmanControl(5e-5, { max: 2e-4 }) },
    draw({ ekman }, { width }) {
      const friction = lambda * Math.sqrt(ekman);
      const data = frequenciesAround(f, friction, from, to, count).map((frequency) => ({
        frequency,
        mantle: linearEnergy(axes, frequency, ekman, lambda),
        meanRotation: draggedEnergy(axes, frequency, friction),
      }));
      const picture = chart({
        width,
        height: width < 560 ? 240 : 290,
        x: { label: "Libration frequency ω_L" },
        y: { label: "Mean energy e_k / ε²", domain: [0, 0.11] },
        marks: [
          Plot.ruleX([f], { stroke: "var(--rule)" }),
          Plot.line(data, { x: "frequency", y: "mantle", stroke: methodColor.linear, strokeWidth: 2 }),
          Plot.line(data, { x: "frequency", y: "meanRotation", stroke: geometryColor.II, strokeWidth: 2 }),
        ],
      });
      const key = legend(width, [
        { label: "Seen from the mantle", color: methodColor.linear },
        { label: "From the frame of mean rotation", color: geometryColor.II },
      ]);
      const [peak, far] = [f, to].map((frequency) => formatNumber(draggedEnergy(axes, frequency, friction), 2));
      const note = `In the frame of mean rotation, e_k / ε² is ${peak} at f, and ${far} at ω_L = ${to}.`;
      return { picture: [key, picture], data, note };
    },
    command: ({ ekman }) => cellCode`
      import { range } from "d3";
      import { geometries, kineticEnergy, latitudinalLibration, linearResponse, spinOverFrequency } from "libration";

      const axes = geometries.II;
      const f = spinOverFrequency(axes);
      ${peakGridCode(lambda * Math.sqrt(ekman), from, to, count)}
      frequencies.map((frequency) => {
        const forcing = latitudinalLibration({ poincare: 1, frequency }); // So that energies are over ε².
        const { cosine, sine, meanEnergy } = linearResponse({ axes, forcing, ekman: ${ekman}, lambda: ${lambda} });
        // Changing the frame adds the nod's own rate, ε cos ω_L t, to q_x.
        const meanRotation = (kineticEnergy(axes, [cosine[0] + 1, cosine[1], 0]) + kineticEnergy(axes, sine)) / 2;
        return { frequency, mantle: meanEnergy, meanRotation };
      });`,
  });
}
