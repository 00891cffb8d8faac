import * as Plot from "@observablehq/plot";
import { sum } from "d3";
import { forcings } from "../../../lib/model/forcings.js";
import { ComputationError } from "../../../lib/numerics/errors.js";
import type { BulkComparison } from "../../../lib/paper/bulk-flow.js";
import type { ClassicalRate } from "../../../lib/stability/classical-rates.js";
import { chart, legend, panelWidth } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { choice } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { table } from "../../kit/table.js";
import { formatNumber } from "../../kit/text.js";

/** What `data/forcings.json` holds. */
export interface ForcingChecks {
  bulk: BulkComparison[];
  damaged: string[];
  classical: ClassicalRate[];
}

export function classicalTable({ classical }: ForcingChecks): HTMLElement {
  const rows = classical.map(({ flow, formula, exact, computed }) => [flow, formula, exact, computed]);
  return table(["Flow", "σ / strain", "Its value", "Integrated"], rows, { digits: 4 });
}

function traceChart({ trace, ekman }: BulkComparison, width: number): SVGSVGElement {
  return chart({
    width: panelWidth(width),
    height: width < 560 ? 180 : 290,
    marginLeft: 62,
    x: { label: "Time t" },
    y: { label: `u_x at one probe, E = ${formatNumber(ekman)}` },
    marks: [
      Plot.line(trace, { x: "time", y: "model", stroke: methodColor.nonlinear, strokeWidth: 2, curve: "catmull-rom" }),
      Plot.line(trace, { x: "time", y: "spectral", stroke: methodColor.spectral, curve: "catmull-rom" }),
      Plot.dot(trace, { x: "time", y: "simulated", fill: methodColor.finiteVolume }),
    ],
  });
}

export function bulkFigure({ bulk, damaged }: ForcingChecks): HTMLElement {
  const options = { longitudinal: "Longitudinal", precession: forcings.precession.title };
  return figure({
    controls: {
      forcing: choice({ label: "Forcing", options }),
      measure: choice({ label: "Difference in", options: { velocity: "Velocity", rotation: "Rotation q" } }),
    },
    draw({ forcing, measure }, { width }) {
      const runs = bulk.filter((run) => run.forcing === forcing).sort((p, q) => p.ekman - q.ekman);
      const lost = damaged.length > 0 ? ` Damaged, and not drawn: ${damaged.join(", ")}.` : "";
      if (runs.length === 0) throw new ComputationError(`no run is stored.${lost}`);
      const data = runs.map((run) => ({
        ekman: run.ekman,
        cells: run.cells,
        simulated: 100 * (measure === "velocity" ? run.simulatedFromModel : run.simulatedRotationFromModel),
        spectral: 100 * (measure === "velocity" ? run.spectralFromModel : run.spectralRotationFromModel),
      }));
      const differences = chart({
        width: panelWidth(width),
        height: width < 560 ? 180 : 290,
        x: { label: "Ekman number E", type: "log", domain: [2e-4, 1.4e-2], ticks: [3e-4, 1e-3, 1e-2] },
        y: {
          label: "Distance from the model, %",
          domain: [0, 1.1 * Math.max(...data.map((row) => Math.max(row.simulated, row.spectral)))],
        },
        marks: [
          Plot.line(data, { x: "ekman", y: "spectral", stroke: methodColor.spectral }),
          Plot.dot(data, { x: "ekman", y: "simulated", fill: methodColor.finiteVolume, r: 4 }),
        ],
      });
      const key = legend(width, [
        { label: "Reduced model", color: methodColor.nonlinear },
        { label: "Spectral, linear", color: methodColor.spectral },
        { label: "Finite volumes", color: methodColor.finiteVolume, mark: "dot" },
      ]);
      const note =
        `${runs.length} runs of about ${formatNumber(runs[0].cells, 2)} cells, ${formatNumber(
          sum(runs, (run) => run.cpuSeconds),
          2,
        )} s of ` +
        `processor time in all. At the probes they are within ${formatNumber(100 * Math.max(...runs.map((run) => run.simulatedFromSpectral)), 2)}% ` +
        `of the spectral flow.${lost}`;
      return { picture: [key, traceChart(runs[0], width), differences], data, note };
    },
    command: () => "libration sweep data/cases/forcings.toml --out data/runs",
  });
}
