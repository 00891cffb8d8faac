import * as Plot from "@observablehq/plot";
import { spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { InputError } from "../../../lib/numerics/errors.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { axesControl, ekmanControl } from "../../kit/parameters.js";
import { stream } from "../../kit/stream.js";
import { formatNumber, plainNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";
import { resonanceBand } from "../../shared/resonance-band.js";
import type { OnsetReport, OnsetRequest } from "./onset.worker.js";

export function onsetFigure(): HTMLElement {
  return figure({
    controls: {
      ekman: ekmanControl(1e-6, { min: 1e-9, max: 1e-4 }),
      degree: slider({ label: "Highest degree", min: 2, max: 10, step: 1, value: 6 }),
      axes: axesControl("triaxial"),
    },
    async *draw(values, { width, signal }) {
      const f = spinOverFrequency(values.axes);
      const request: OnsetRequest = values;
      for await (const reports of stream<OnsetReport>(import.meta.resolve("./onset.worker.js"), request, signal)) {
        const { curve, leastConstant, degree, warnings } = reports[reports.length - 1];
        if (leastConstant === undefined)
          throw new InputError("no pair of modes is coupled: with b = c the flow has no strain");
        const bottom = Math.min(0.05, 0.7 * Math.min(...curve.map(({ criterion }) => criterion)));
        const shared = { x: "frequency", z: ({ frequency }: { frequency: number }) => frequency > f, clip: true };
        const threshold = ({ poincare }: { poincare: number }): number => Math.min(2, poincare);
        const picture = chart({
          width,
          x: { label: "Libration frequency ω_L", domain: [0, 4.25] },
          y: { label: "Poincaré number ε", type: "log", domain: [bottom, 1] },
          marks: [
            resonanceBand(f),
            Plot.areaY(curve, { ...shared, y1: threshold, y2: 2, fill: methodColor.spectral, fillOpacity: 0.25 }),
            Plot.line(curve, { ...shared, y: threshold, stroke: methodColor.spectral, strokeWidth: 1.2 }),
            Plot.line(curve, {
              ...shared,
              y: ({ criterion }) => Math.min(2, criterion),
              stroke: methodColor.bound,
              strokeDasharray: "5 3",
            }),
          ],
        });
        const key = legend(width, [
          { label: "A pair of modes grows", color: methodColor.spectral, mark: "area" },
          { label: "χ = √E", color: methodColor.bound, mark: "dashed" },
          { label: "Too near the resonance", color: "var(--grey)", mark: "area" },
        ]);
        const note = `Up to degree ${degree}, the most easily excited pair needs χ > ${formatNumber(leastConstant)} √E.`;
        yield { picture: [key, picture, ...warningList(warnings)], data: curve, note };
      }
    },
    command: ({ axes, degree, ekman }) =>
      [
        'import { dampedPairs, firstOnset } from "libration";',
        `const pairs = dampedPairs([${axes.map(plainNumber).join(", ")}], ${degree});`,
        `firstOnset(pairs, ${plainNumber(ekman)}, 3.3); // at ω_L = 3.3`,
      ].join("\n"),
  });
}
