import * as Plot from "@observablehq/plot";
import { greatest, rollups, sum } from "d3";
import type { Axes } from "../../../lib/model/ellipsoid.js";
import { InputError } from "../../../lib/numerics/errors.js";
import { highestDegree } from "../../../lib/spectral/limits.js";
import { firstOrderWarnings, isExcluded, strainBound } from "../../../lib/stability/scaling.js";
import { weakLocalGrowth } from "../../../lib/stability/weak-limit.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { slider } from "../../kit/controls.js";
import { figure, type View } from "../../kit/figure.js";
import { axesControl, frequencyControl, poincareControl } from "../../kit/parameters.js";
import { batches } from "../../kit/stream.js";
import { warningList } from "../../kit/warning-list.js";
import { pairMaps } from "../../shared/mode-maps.js";
import { describePair, findPair } from "./pair.js";
import { onPick } from "../../shared/picking.js";
import type { ScanItem } from "./scan.worker.js";
import { excludedWindow, windowKey } from "../../shared/resonance-band.js";

interface Row {
  frequency: number;
  /** σ/χ by each method. */
  global: number;
  local: number;
}

function spectrumRows(items: ScanItem[], axes: Axes, poincare: number): Row[] {
  const fastest = (group: ScanItem[]): number => Math.max(...group.map(({ rate }) => rate));
  return rollups(items, fastest, ({ frequency }) => frequency)
    .map(([frequency, global]) => {
      const local = isExcluded(axes, frequency) ? NaN : weakLocalGrowth(axes, { poincare, frequency });
      return { frequency, global, local: local && local / strainBound(axes, poincare, frequency) };
    })
    .reverse();
}

/** The area under the global curve over that under the local one, in per cent. */
function filled(rows: Row[]): number {
  const area = (key: "global" | "local"): number =>
    sum(rows.slice(1), (row, i) => (row[key] + rows[i][key]) * (row.frequency - rows[i].frequency));
  return Math.round((100 * area("global")) / (area("local") || 1));
}

function spectrumChart(rows: Row[], axes: Axes, frequency: number, width: number): SVGSVGElement {
  const top = Math.max(0.5, ...rows.map((row) => Math.max(row.global || 0, row.local || 0)));
  const x = "frequency";
  return chart({
    width,
    x: { label: "Libration frequency ω_L", domain: [0, 4.2] },
    y: { label: "Growth rate σ / χ", domain: [0, 1.05 * top] },
    marks: [
      excludedWindow(axes),
      Plot.areaY(rows, { x, y: "global", fill: methodColor.global, fillOpacity: 0.2 }),
      Plot.line(rows, { x, y: "global", stroke: methodColor.global }),
      Plot.line(rows, { x, y: "local", stroke: methodColor.local, strokeWidth: 2.2 }),
      Plot.ruleX([frequency], { strokeDasharray: "2 3" }),
    ],
  });
}

export function liveSpectrumFigure(): HTMLElement {
  // What has been computed for this ellipsoid and ε is kept, so a higher degree carries on where the last stopped.
  let known = { key: "", items: [] as ScanItem[] };
  return figure({
    controls: {
      degree: slider({ label: "Highest degree n", min: 2, max: highestDegree, step: 1, value: 3 }),
      axes: axesControl("triaxial"),
      poincare: poincareControl(0.1, { min: 0.02, max: 0.3 }),
      frequency: frequencyControl(2.978, { label: "Show the modes at ω_L", min: 0.22, max: 4.2 }),
    },
    main: ["degree"],
    actions: { "Cubic, as in the paper": () => ({ degree: 3 }), "Degree 10": () => ({ degree: 10 }) },
    async *draw({ axes, poincare, degree, frequency }, { width, signal, set }) {
      if (axes[1] === axes[2])
        throw new InputError("with b = c the base flow has no strain, so χ = 0 and nothing grows");
      const key = JSON.stringify([axes, poincare]);
      if (known.key !== key) known = { key, items: [] };
      const { items } = known;
      let pair = { maps: [] as SVGSVGElement[], text: "Finding the modes…", warnings: [] as string[] };
      const showPair = async (): Promise<typeof pair> => {
        if (isExcluded(axes, frequency))
          return (pair = { maps: [], text: "The marked frequency is too near f.", warnings: [] });
        const reply = await findPair({ axes, poincare, frequency, degree }, signal);
        return (pair = {
          maps: pairMaps(reply.modes, width),
          text: describePair(frequency, reply),
          warnings: reply.warnings,
        });
      };
      const pairShown = showPair();
      // Its failure is raised where it is awaited, which an interrupted scan never reaches.
      pairShown.catch(() => undefined);
      const view = (done: boolean): View => {
        const shown = items.filter((item) => item.degree <= degree);
        const rows = spectrumRows(shown, axes, poincare);
        const picture = onPick(spectrumChart(rows, axes, frequency, width), (x) => {
          const reach = Math.max(0.011, (8 * 4.2) / width);
          const near = rows.filter((row) => Math.abs(row.frequency - x) < reach);
          const peak = greatest(near, (row) => (row.global || 0) - 1e-6 * Math.abs(row.frequency - x));
          if (peak) set({ frequency: peak.frequency });
        });
        const entries = [
          { label: `Global, up to degree ${degree}`, color: methodColor.global },
          { label: "Local, as ε → 0", color: methodColor.local },
        ];
        const state = done
          ? `Up to degree ${degree}`
          : `At work on degree ${shown.at(-1)?.degree} of ${degree}. So far`;
        const note = `${state}, the global rates fill ${filled(rows)}% of the area under the local curve. ${pair.text}`;
        const warnings = [
          ...firstOrderWarnings(
            axes,
            poincare,
            rows.map((row) => row.frequency),
          ),
          ...pair.warnings.map((warning) => `at the marked frequency, ${warning}`),
        ];
        return {
          picture: [legend(width, [...entries, windowKey]), picture, ...pair.maps, ...warningList(warnings)],
          data: rows,
          note,
        };
      };
      const request = { axes, poincare, degree, skip: items.length };
      for await (const batch of batches<ScanItem>(import.meta.resolve("./scan.worker.js"), request, signal)) {
        items.push(...batch);
        yield view(false);
      }
      const early = await Promise.race([pairShown, undefined]);
      if (!early) yield view(true);
      await pairShown;
      yield view(true);
    },
    command: ({ axes, poincare, degree }) => `import { range, sort, union } from "d3";
import { baseFlow, energyBound, globalGrowth, latitudinalLibration } from "libration";
import { spinOverFrequency, tiltResonances, weakLocalGrowth, type Axes } from "libration";

const axes: Axes = [${axes.join(", ")}];
const poincare = ${poincare};
// The peaks of low degree are narrow, so their centres join the grid.
const pairs = [2, 3].flatMap((degree) => tiltResonances(axes, degree));
const centres = pairs.map((pair) => Number(pair.frequency.toFixed(4))).filter((sum) => sum > 0.22);
sort(union(range(11, 211).map((i) => i / 50), centres)).map((frequency) => {
  if (Math.abs(frequency - spinOverFrequency(axes)) < 0.075) return { frequency, global: NaN, local: NaN };
  const flow = baseFlow(latitudinalLibration({ poincare, frequency }), axes);
  const scaled = (rate: number) => rate && rate / energyBound(flow).chi;
  const global = Math.max(...globalGrowth(flow, { degree: ${degree} }).byDegree.slice(1));
  return { frequency, global: scaled(global), local: scaled(weakLocalGrowth(axes, { poincare, frequency })) };
});`,
  });
}
