import * as Plot from "@observablehq/plot";
import { fitFloor } from "../../../lib/stability/scaling.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { axesControl, frequencyControl, poincareControl } from "../../kit/parameters.js";
import { compute } from "../../kit/stream.js";
import { formatNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";
import type { FitReply } from "./fit.worker.js";

export function fitFigure(): HTMLElement {
  return figure({
    controls: {
      until: slider({ label: "Integrate until t", min: 30, max: 3000, log: true, value: 3000 }),
      frequency: frequencyControl(2.98, { min: 0.5 }),
      poincare: poincareControl(0.1, { min: 0.01, max: 0.3 }),
      axes: axesControl("triaxial"),
    },
    main: ["until", "frequency"],
    async draw(values, { width, signal }) {
      const { fitted, floquet } = await compute<FitReply>(import.meta.resolve("./fit.worker.js"), values, signal);
      const { times, logAmplitudes, intercept } = fitted.history;
      const data = times.map((time, i) => ({ time, logAmplitude: logAmplitudes[i] }));
      const line = (slope: number): number[][] => [0, values.until].map((time) => [time, intercept + slope * time]);
      const picture = chart({
        width,
        x: { label: "Time t" },
        y: { label: "ln |c_k|" },
        marks: [
          Plot.line(data, { x: "time", y: "logAmplitude", stroke: "var(--grey)", strokeWidth: 0.7 }),
          Plot.line(line(floquet), { stroke: methodColor.global, strokeWidth: 3 }),
          Plot.line(line(fitted.growthRate), { stroke: "var(--amber)", strokeWidth: 2, strokeDasharray: "5 5" }),
        ],
      });
      const key = legend(width, [
        { label: "Steepest coefficient", color: "var(--grey)" },
        { label: "Fitted line", color: "var(--amber)", mark: "dashed" },
        { label: "Floquet slope", color: methodColor.global },
      ]);
      const filtered =
        fitted.growthRate < fitFloor(values.poincare) ? " The paper would discard the fit, as it is under 0.02ε." : "";
      const note = `The fit gives σ = ${formatNumber(fitted.growthRate, 4)}, and the Floquet analysis ${formatNumber(floquet, 4)}.${filtered}`;
      return { picture: [key, picture, ...warningList(fitted.warnings)], data, note };
    },
    command: ({
      axes,
      poincare,
      frequency,
      until,
    }) => `import { baseFlow, fittedGrowth, latitudinalLibration } from "libration";

const nod = latitudinalLibration({ poincare: ${poincare}, frequency: ${frequency} });
const { history } = fittedGrowth(baseFlow(nod, [${axes.join(", ")}]), { degree: 3, until: ${until} });
history.times.map((time, i) => ({ time, logAmplitude: history.logAmplitudes[i] }));`,
  });
}
