import * as Plot from "@observablehq/plot";
import { spinOverFrequency, unitOfLength } from "../../../lib/model/ellipsoid.js";
import { InputError } from "../../../lib/numerics/errors.js";
import { excludedHalfWidth } from "../../../lib/stability/scaling.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { axesControl, ekmanControl } from "../../kit/parameters.js";
import { stream } from "../../kit/stream.js";
import { formatNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";
import { cellCode } from "../../shared/cell-code.js";
import { resonanceBand } from "../../shared/resonance-band.js";
import type { OnsetReport, OnsetRequest } from "./onset.worker.js";

export function onsetFigure(): HTMLElement {
  return figure({
    controls: {
      ekman: ekmanControl(1e-6, { min: 1e-9, max: 1e-4 }),
      degree: slider({ label: "Highest degree", min: 2, max: 10, step: 1, value: 6 }),
      axes: axesControl("triaxial"),
    },
    main: ["degree", "ekman"],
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
          { label: "χ = √E, or K = 1", color: methodColor.bound, mark: "dashed" },
          { label: "Too near the resonance", color: "var(--grey)", mark: "area" },
        ]);
        const note = `Up to degree ${degree}, the most easily excited pair has K = ${formatNumber(leastConstant)}.`;
        yield { picture: [key, picture, ...warningList(warnings)], data: curve, note };
      }
    },
    command: ({ axes, degree, ekman }) => cellCode`
      import { range } from "d3";
      import { type Axes, dampedPairs, firstOnset, pairOnset, spinOverFrequency, strainParameters } from "libration";

      const axes: Axes = ${axes};
      const ekman = ${ekman};
      const away = (frequency: number) => Math.abs(frequency - spinOverFrequency(axes)) >= ${excludedHalfWidth};
      const pairs = dampedPairs(axes, ${degree}).filter((pair) => away(pair.frequency));
      // An even grid of frequencies, and the tip of every tongue.
      const tips = pairs.map((pair) => pairOnset(pair, ekman)).filter((tip) => tip.poincare < 1);
      const frequencies = [...range(10, 851).map((i) => i / 200), ...tips.map((tip) => tip.frequency)];
      frequencies.filter(away).sort((p, q) => p - q).map((frequency) => {
        const { chi1, chi2 } = strainParameters(axes, { poincare: 1, frequency });
        const criterion = Math.sqrt(ekman)${unitOfLength(axes) === 1 ? "" : ` / ${unitOfLength(axes)}`} / (Math.abs(chi1) + Math.abs(chi2));
        return { frequency, poincare: firstOnset(pairs, ekman, frequency)?.poincare ?? Infinity, criterion };
      });`,
  });
}
