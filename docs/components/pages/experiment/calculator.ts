import * as Plot from "@observablehq/plot";
import { highestFrequency } from "../../../lib/tanks/bands.js";
import { type FluidName, fluidNames, fluids } from "../../../lib/tanks/fluids.js";
import type { Tank, TankDesign } from "../../../lib/tanks/tank.js";
import { chart, legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { cli } from "../../kit/command.js";
import { choice, type Control, slider } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import type { Values } from "../../kit/link-state.js";
import { compute } from "../../kit/stream.js";
import { table } from "../../kit/table.js";
import { formatNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";

const length = (letter: string, value: number): Control<number> =>
  slider({ label: `Semi-axis ${letter} (cm)`, min: 2, max: 100, log: true, value });

const controls = {
  amplitude: slider({ label: "Tilt Δθ (degrees)", min: 0.1, max: 20, log: true, value: 3 }),
  rpm: slider({ label: "Spin (rpm)", min: 1, max: 1000, log: true, value: 60 }),
  hertz: slider({ label: "Rocking (Hz)", min: 0.01, max: 70, log: true, value: 2.5 }),
  a: length("a", 10),
  b: length("b", 15),
  c: length("c", 5),
  fluid: choice<FluidName | "other">({ label: "Fluid", options: [...fluidNames, "other"] }),
  viscosity: slider({ label: "Viscosity ν (m²/s)", min: 1e-7, max: 1e-3, log: true, value: 1e-6 }),
  degree: slider({ label: "Highest degree", min: 2, max: 8, step: 1, value: 5 }),
};

function toTank({ a, b, c, amplitude, fluid, viscosity, ...rest }: Values<typeof controls>): Tank {
  return {
    ...rest,
    axesCm: [a, b, c],
    amplitudeDegrees: amplitude,
    viscosity: fluid === "other" ? viscosity : fluids[fluid],
  };
}

function growthChart({ curve, bands, resonance, hertz, frequency }: TankDesign, width: number): SVGSVGElement {
  const spinHertz = hertz / frequency;
  const damping = 1 / resonance.settlingSeconds;
  // The band at the resonance can be a hundred times higher than the rest.
  const away = bands.filter((band) => band.fromHertz > resonance.peakHertz || band.toHertz < resonance.peakHertz);
  const top = 1.3 * Math.max(damping, ...away.map((band) => 1 / band.growthSeconds));
  const marker = (x: number, text: string, stroke: string, dy: number): Plot.Markish[] =>
    x > highestFrequency * spinHertz
      ? []
      : [
          Plot.ruleX([x], { stroke, strokeDasharray: "4 3" }),
          Plot.text([x], { x, text: () => text, frameAnchor: "top", dy, fill: stroke }),
        ];
  return chart({
    width,
    height: 320,
    marginRight: 28,
    marginTop: 44,
    x: { label: "Rocking frequency (Hz)", domain: [0, highestFrequency * spinHertz] },
    y: { label: "Growth rate (1/s)", domain: [-1.6 * damping, top] },
    marks: [
      Plot.rectX(bands, { x1: "fromHertz", x2: "toHertz", inset: -0.5, fill: "var(--red)", fillOpacity: 0.16 }),
      Plot.ruleY([0]),
      Plot.line(curve, { x: "hertz", y: "growthRate", stroke: methodColor.global, strokeWidth: 1.8, clip: true }),
      ...marker(resonance.hertz, "f", "var(--muted)", -14),
      ...marker(hertz, "▼", "var(--ink)", -13),
    ],
  });
}

function tables(design: TankDesign): HTMLElement[] {
  const { resonance, onset, bands } = design;
  const n = (value: number): string => formatNumber(value, 4);
  const facts = table(
    ["Quantity", "For this tank"],
    [
      ["Ekman number E", `${formatNumber(design.ekman)}, a wall layer of ${formatNumber(design.ekmanLayerMm, 2)} mm`],
      ["Frequency ω_L and Poincaré number ε", `${n(design.frequency)} and ${formatNumber(design.poincare)}`],
      ["R.m.s. speed relative to the tank", `${formatNumber(1000 * design.speed)} mm/s`],
      ["Resonance f, without viscosity", `${n(resonance.hertz)} Hz`],
      [
        "Resonant peak and its half-width",
        `${n(resonance.peakHertz)} Hz and ${formatNumber(resonance.halfWidthHertz, 2)} Hz`,
      ],
      ["Decay time of a transient", `${formatNumber(resonance.settlingSeconds)} s`],
      [
        "Least tilt that opens a band away from f",
        onset ? `${formatNumber(onset.amplitudeDegrees)}° at ${n(onset.hertz)} Hz` : "None",
      ],
    ],
  );
  const rows = bands.map((band) => [
    `${n(band.fromHertz)} to ${n(band.toHertz)}${band.rough ? " (rough)" : ""}`,
    band.fastestHertz,
    Number(band.growthSeconds.toPrecision(2)),
  ]);
  const head = ["Unstable band (Hz)", "Fastest at (Hz)", "Growth time (s)"];
  return bands.length > 0 ? [facts, table(head, rows, { digits: 4 })] : [facts];
}

export function calculatorFigure(): HTMLElement {
  return figure({
    controls,
    hidden: ({ fluid }) => (fluid === "other" ? [] : ["viscosity"]),
    async draw(values, { width, signal }) {
      const design = await compute<TankDesign>(import.meta.resolve("./design.worker.js"), toTank(values), signal);
      const key = legend(width, [
        { label: "Fastest pair of modes", color: methodColor.global },
        { label: "Unstable", color: "var(--red)", mark: "area" },
        { label: "Your frequency", color: "var(--ink)", mark: "dashed" },
      ]);
      const state = design.unstable ? "the flow is unstable" : `no pair up to degree ${values.degree} grows`;
      return {
        picture: [key, growthChart(design, width), ...warningList(design.warnings), ...tables(design)],
        data: design.curve,
        note: `At ${formatNumber(design.hertz)} Hz ${state}.`,
      };
    },
    command(values) {
      const { axesCm, amplitudeDegrees, ...rest } = toTank(values);
      return cli("lab", { "axes-cm": axesCm, "amplitude-degrees": amplitudeDegrees, ...rest });
    },
  });
}
