import * as Plot from "@observablehq/plot";
import { greatest } from "d3";
import { type Axes, spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { linearEnergy } from "../../../lib/model/libration-response.js";
import { resonanceWindow } from "../../../lib/model/resonance-window.js";
import { layerWarnings } from "../../../lib/model/validity.js";
import { spinOverDecay } from "../../../lib/spectral/ekman-decay.js";
import { resolutionWarnings } from "../../../lib/spectral/no-slip-resolution.js";
import type { NoSlipPoint } from "../../../lib/spectral/no-slip-scan.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { cli } from "../../kit/command.js";
import { figure, type View } from "../../kit/figure.js";
import { axesControl, ekmanControl, geometryName } from "../../kit/parameters.js";
import { compute } from "../../kit/stream.js";
import { formatNumber, plainNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";
import { cellCode } from "../../shared/cell-code.js";
import type { ViscosityData } from "./data.js";

/** A relative error that would show in the curve. */
const visibleError = 0.01;

function view(axes: Axes, ekman: number, width: number, exact?: NoSlipPoint[]): View {
  const [f, decay] = [spinOverFrequency(axes), spinOverDecay(axes)];
  const data = resonanceWindow(axes, ekman).map((frequency, i) => ({
    frequency,
    realLambda: linearEnergy(axes, frequency, ekman, decay.real),
    complexLambda: linearEnergy(axes, frequency, ekman, decay),
    exact: exact?.[i].meanEnergy,
  }));
  const top = 1.08 * Math.max(...data.flatMap((row) => [row.realLambda, row.complexLambda, row.exact ?? 0]));
  const picture = chart({
    width,
    x: { label: "Libration frequency ω_L" },
    y: { label: "Mean energy e_k / ε²", domain: [0, top] },
    marks: [
      Plot.ruleX([f], { stroke: "var(--rule)" }),
      Plot.text([f], { x: (x) => x, text: () => "f", frameAnchor: "bottom", dx: 7, dy: -4, fontStyle: "italic" }),
      exact && Plot.line(data, { x: "frequency", y: "exact", stroke: methodColor.spectral, strokeWidth: 2.6 }),
      Plot.line(data, { x: "frequency", y: "realLambda", stroke: methodColor.linear, strokeDasharray: "2 3" }),
      Plot.line(data, { x: "frequency", y: "complexLambda", stroke: methodColor.linear, strokeDasharray: "5 3" }),
    ],
  });
  const key = legend(width, [
    { label: "Exact, with no slip", color: methodColor.spectral },
    { label: "Reduced, real λ", color: methodColor.linear, mark: "dotted" },
    { label: "Reduced, complex λ", color: methodColor.linear, mark: "dashed" },
  ]);
  const error = exact && greatest(exact.map((point) => point.error));
  const note =
    `λ_asym = ${formatNumber(decay.real)} ${decay.imaginary < 0 ? "−" : "+"} ${formatNumber(Math.abs(decay.imaginary))}i ` +
    `shifts the resonance by ${formatNumber(-decay.imaginary * Math.sqrt(ekman), 2)}. ` +
    (error === undefined
      ? "Solving for the exact curve…"
      : `The exact curve is good to ${formatNumber(100 * error, 1)}%.`);
  const warnings = [
    ...layerWarnings(axes, ekman),
    ...(error === undefined ? [] : resolutionWarnings(error, visibleError)),
  ];
  return { picture: [key, picture, ...warningList(warnings)], data, note };
}

function windowStep(axes: Axes, ekman: number): number {
  const [first, second] = resonanceWindow(axes, ekman);
  return second - first;
}

export function exactResonanceFigure(stored: ViscosityData): HTMLElement {
  return figure({
    controls: { ekman: ekmanControl(stored.ekman, { min: 2e-5 }), axes: axesControl("IV", { min: 0.5, max: 1.5 }) },
    main: ["ekman"],
    async *draw({ axes, ekman }, { width, signal }) {
      const known = ekman === stored.ekman ? stored.resonances[geometryName(axes) ?? ""]?.points : undefined;
      yield view(axes, ekman, width, known);
      if (known) return;
      const exact = await compute<NoSlipPoint[]>(import.meta.resolve("./resonance.worker.js"), { axes, ekman }, signal);
      yield view(axes, ekman, width, exact);
    },
    command({ axes, ekman }) {
      const window = resonanceWindow(axes, ekman);
      const frequency = `${plainNumber(window[0])}:${plainNumber(window[window.length - 1])}:${window.length}`;
      const flags = { axes, ekman, poincare: 1, frequency };
      return [
        cli("response", { model: "spectral", ...flags, tolerance: 3e-3 }),
        cli("response", flags),
        cli("response", { ...flags, lambda: "asym" }),
      ].join("\n");
    },
    cell: ({ axes, ekman }) => cellCode`
      import { range } from "d3";
      import { type Axes, latitudinalLibration, linearResponse, noSlipScan } from "libration";
      import { spinOverDecay, spinOverFrequency } from "libration";

      const axes: Axes = ${axes};
      const [f, decay, ekman] = [spinOverFrequency(axes), spinOverDecay(axes), ${ekman}];
      const frequencies = range(-40, 41).map((i) => f + i * ${windowStep(axes, ekman)});
      const forcings = frequencies.map((frequency) => latitudinalLibration({ poincare: 1, frequency }));
      const exact = noSlipScan({ axes, forcings, ekman, tolerance: 3e-3 });
      forcings.map((forcing, i) => ({
        frequency: forcing.frequency,
        realLambda: linearResponse({ axes, forcing, ekman, lambda: decay.real }).meanEnergy,
        complexLambda: linearResponse({ axes, forcing, ekman, lambda: decay }).meanEnergy,
        exact: exact[i].meanEnergy,
      }));`,
  });
}
