import * as Plot from "@observablehq/plot";
import { geometries, spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { latitudinalLibration } from "../../../lib/model/latitudinal.js";
import { linearEnergy } from "../../../lib/model/libration-response.js";
import { linearResponse } from "../../../lib/model/linear-response.js";
import { chart, curveLabel } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { figure } from "../../kit/figure.js";
import { frequencyControl } from "../../kit/parameters.js";
import { formatNumber } from "../../kit/text.js";
import { cellCode, peakGridCode } from "../../shared/cell-code.js";
import { frequenciesAround } from "../../shared/peak-grid.js";
import { frameControl, librationScene } from "../../viewer/libration-scene.js";
import { createViewer } from "../../viewer/viewer.js";

const axes = geometries.IV;
const [ekman, lambda] = [5e-5, 2.7];
const [min, max] = [0.9, 1.5];
const f = spinOverFrequency(axes);
/** The paper's amplitude, and how much larger it is drawn. The flow is linear in it. */
export const [heroPoincare, magnification] = [0.005, 16];

export function heroFigure(): HTMLElement {
  const viewer = createViewer();
  const speed = (frequency: number): number => Math.sqrt(2 * linearEnergy(axes, frequency, ekman, lambda));
  const data = frequenciesAround(f, 0.02, min, max, 160).map((frequency) => ({ frequency, speed: speed(frequency) }));
  return figure({
    controls: {
      frequency: frequencyControl(1.18, { min, max, label: "Nodding frequency ω_L" }),
      frame: frameControl("mean-rotation"),
    },
    main: ["frequency"],
    actions: { "Go to resonance": () => ({ frequency: f }) },
    async draw({ frequency, frame }, { width }) {
      const libration = { poincare: magnification * heroPoincare, frequency };
      const { fluidRotation } = linearResponse({ axes, forcing: latitudinalLibration(libration), ekman, lambda });
      const wide = width >= 640;
      const side = wide ? Math.floor(0.6 * width) : width;
      const curve = chart({
        width: wide ? width - side : width,
        height: wide ? 280 : 130,
        marginLeft: 30,
        marginRight: 12,
        x: { label: "ω_L", domain: [min, max] },
        y: { label: "Flow speed / ε", domain: [0, 4.6] },
        marks: [
          Plot.areaY(data, { x: "frequency", y: "speed", fill: methodColor.linear, fillOpacity: 0.1 }),
          Plot.line(data, { x: "frequency", y: "speed", stroke: methodColor.linear, strokeWidth: 2 }),
          curveLabel("resonance", f, speed(f), "var(--muted)", { dx: 10, dy: 0, textAnchor: "start" }),
          Plot.dot([[frequency, speed(frequency)]], { r: 6, fill: "var(--red)", stroke: "var(--paper)" }),
        ],
      });
      const scene = await viewer.show(
        librationScene(axes, libration, frame, fluidRotation),
        side,
        Math.min(420, Math.floor((wide ? 0.92 : 0.72) * side)),
      );
      const note = `The fluid moves past the wall ${formatNumber(speed(frequency) / speed(max), 2)} times as fast as at ω_L = ${max}.`;
      return { picture: [scene, curve], data, note };
    },
    command: () => cellCode`
      import { range } from "d3";
      import { geometries, latitudinalLibration, linearResponse, spinOverFrequency } from "libration";

      const axes = geometries.IV;
      const f = spinOverFrequency(axes);
      ${peakGridCode(0.02, min, max, 160)}
      frequencies.map((frequency) => {
        const forcing = latitudinalLibration({ poincare: 1, frequency }); // So that speeds are over ε.
        const { meanEnergy } = linearResponse({ axes, forcing, ekman: ${ekman}, lambda: ${lambda} });
        return { frequency, speed: Math.sqrt(2 * meanEnergy) };
      });`,
  });
}
