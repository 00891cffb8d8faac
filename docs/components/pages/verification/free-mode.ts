import * as Plot from "@observablehq/plot";
import { spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { axesControl } from "../../kit/parameters.js";
import { stream } from "../../kit/stream.js";
import { formatNumber } from "../../kit/text.js";
import type { FreeModeSample } from "./free-mode.worker.js";

const periods = 5;

export function freeModeFigure(): HTMLElement {
  return figure({
    controls: {
      axes: axesControl("IV"),
      cells: slider({ label: "Cells", min: 400, max: 4000, value: 1000, log: true, step: 1 }),
      stepsPerPeriod: slider({ label: "Steps a period", min: 12, max: 96, value: 48, step: 1 }),
    },
    main: ["stepsPerPeriod", "cells"],
    async *draw(values, { width, signal }) {
      const f = spinOverFrequency(values.axes);
      const until = (2 * Math.PI * periods) / f;
      const exact = Array.from({ length: 301 }, (_, i) => [(until * i) / 300, Math.cos((f * until * i) / 300)]);
      const key = legend(width, [
        { label: "Exact, cos ft", color: methodColor.inviscid },
        { label: "Finite volumes, q_x", color: methodColor.finiteVolume, mark: "dot" },
      ]);
      const url = import.meta.resolve("./free-mode.worker.js");
      for await (const data of stream<FreeModeSample>(url, { ...values, periods }, signal)) {
        const marks = [
          Plot.line(exact, { stroke: methodColor.inviscid }),
          Plot.dot(data, { x: "time", y: "rotation", fill: methodColor.finiteVolume, r: 2, clip: true }),
        ];
        const { time, energy } = data[data.length - 1];
        const change = energy < 2 ? `${formatNumber(100 * energy, 4)}% of` : `${formatNumber(energy, 2)} times`;
        const warning = energy > 1.05 ? " The scheme is unstable at so long a time step: take more steps." : "";
        yield {
          picture: [
            key,
            chart({
              width,
              x: { label: "Time t", domain: [0, until], insetLeft: 3, insetRight: 3 },
              y: { label: "q_x / q_x(0)", domain: [-1.1, 1.1] },
              marks,
            }),
          ],
          data,
          note: `At t = ${formatNumber(time)} the energy is ${change} what it was.${warning}`,
        };
      }
    },
    command: ({
      axes,
      cells,
      stepsPerPeriod,
    }) => `import { createSimulation, latitudinalLibration, spinOverFrequency, uniformVorticityVelocity } from "libration";

const axes = [${axes.join(", ")}] as const;
const frequency = spinOverFrequency(axes);
const simulation = createSimulation({
  axes, cells: ${cells}, ekman: 0, wall: "stress-free",
  forcing: latitudinalLibration({ poincare: 0, frequency }),
  timeStep: (2 * Math.PI) / (frequency * ${stepsPerPeriod}),
  initialVelocity: (position) => uniformVorticityVelocity(axes, [1e-3, 0, 0], position),
});
const start = simulation.diagnostics();
const rows = [];
for (; simulation.steps <= ${periods * stepsPerPeriod}; simulation.step()) {
  const { time, fluidRotation, energy } = simulation.diagnostics();
  rows.push({ time, rotation: fluidRotation[0] / start.fluidRotation[0], energy: energy / start.energy });
}
rows;`,
  });
}
