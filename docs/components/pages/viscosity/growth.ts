import * as Plot from "@observablehq/plot";
import { chart, legend, panelWidth } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { cli } from "../../kit/command.js";
import { slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { ekmanControl, frequencyControl, poincareControl } from "../../kit/parameters.js";
import { sectionMap } from "../../kit/section-map.js";
import { stream } from "../../kit/stream.js";
import { formatNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";
import { cellCode } from "../../shared/cell-code.js";
import type { StressFreeItem, StressFreeRequest } from "./growth.worker.js";

const grid = [2e-3, 1e-3, 6e-4, 4e-4, 2e-4, 1e-4, 5e-5, 2e-5, 1e-5];

function describe({ growthRate, degree, frequencies = [0, 0] }: StressFreeItem): string {
  if (growthRate <= 0)
    return `Every disturbance up to this degree decays, the slowest at σ = ${formatNumber(growthRate)}.`;
  const [slow, fast] = frequencies.map((frequency) => formatNumber(frequency, 4));
  return `σ = ${formatNumber(growthRate)}, mostly in degree ${degree}, with the frequencies ${slow} and ${fast}.`;
}

export function stressFreeFigure(): HTMLElement {
  return figure({
    controls: {
      ekman: ekmanControl(1e-4, { min: 1e-5, max: 2e-3 }),
      frequency: frequencyControl(2.7, { min: 2, max: 4 }),
      poincare: poincareControl(0.3, { min: 0.02, max: 0.4 }),
      degree: slider({ label: "Highest degree", min: 3, max: 16, step: 1, value: 11 }),
    },
    main: ["ekman", "frequency"],
    async *draw({ ekman, ...values }, { width, signal }) {
      const request: StressFreeRequest = { ...values, ekmans: [ekman, ...grid.filter((other) => other !== ekman)] };
      for await (const [inviscid, ...items] of stream<StressFreeItem>(
        import.meta.resolve("./growth.worker.js"),
        request,
        signal,
      )) {
        const data = items
          .map(({ ekman, growthRate, degree, tail, truncated }) => ({ ekman, growthRate, degree, tail, truncated }))
          .sort((p, q) => p.ekman - q.ekman);
        const top = Math.max(0.005, inviscid.growthRate, ...data.map(({ growthRate }) => growthRate));
        const at = { x: "ekman", y: "growthRate" };
        const curve = chart({
          width: panelWidth(width),
          height: width < 560 ? 190 : 300,
          x: { label: "Ekman number E", type: "log", domain: [8e-6, 2.5e-3], ticks: [1e-5, 1e-4, 1e-3] },
          y: {
            label: "Growth rate σ",
            domain: [Math.min(-0.1 * top, ...data.map(({ growthRate }) => growthRate)), 1.1 * top],
          },
          marks: [
            Plot.ruleY([0], { stroke: "var(--rule)" }),
            Plot.ruleX([ekman], { stroke: "var(--rule)" }),
            Plot.ruleY([inviscid.growthRate], { stroke: methodColor.global, strokeDasharray: "5 3", strokeWidth: 1.5 }),
            Plot.line(data, { ...at, stroke: methodColor.spectral }),
            Plot.dot(data, {
              ...at,
              stroke: methodColor.spectral,
              fill: ({ truncated }) => (truncated ? "var(--paper)" : methodColor.spectral),
            }),
          ],
          color: { type: "identity" },
        });
        const key = legend(width, [
          { label: "Inviscid", color: methodColor.global, mark: "dashed" },
          { label: "Stress-free", color: methodColor.spectral, mark: "dot" },
          ...(data.some(({ truncated }) => truncated)
            ? [{ label: "May need a higher degree", color: methodColor.spectral, mark: "ring" as const }]
            : []),
        ]);
        const section = items[0]?.section;
        const map = section
          ? [
              sectionMap(section, {
                width: panelWidth(width),
                label: "v_z on z = 0",
                maxHeight: width < 560 ? 110 : 230,
              }),
            ]
          : [];
        yield {
          picture: [key, curve, ...map, ...warningList(items[0]?.warnings ?? [])],
          data,
          note: items[0] ? describe(items[0]) : "Solving…",
        };
      }
    },
    command: ({ ekman, frequency, poincare, degree }) => cellCode`
      // For one point: ${cli("growth", { method: "viscous", axes: "triaxial", ekman, frequency, poincare, degree })}
      import { baseFlow, geometries, latitudinalLibration, viscousGrowth } from "libration";

      const forcing = latitudinalLibration({ poincare: ${poincare}, frequency: ${frequency} });
      const flow = baseFlow(forcing, geometries.triaxial);
      ${[...new Set([ekman, ...grid])].sort((p, q) => p - q)}.map((ekman) => {
        const { growthRate, degree, tail, warnings } = viscousGrowth(flow, { ekman, degree: ${degree} });
        return { ekman, growthRate, degree, tail, truncated: warnings.some((text) => !text.includes("first order")) };
      });`,
  });
}
