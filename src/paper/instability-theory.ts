// What the stability methods say of the cases that are simulated.
import type { Axes } from "../model/ellipsoid.js";
import { latitudinalBaseFlow, type Libration } from "../model/latitudinal.js";
import { globalGrowth } from "../stability/global.js";
import { localGrowth } from "../stability/local.js";
import { type ViscousGrowth, viscousGrowth } from "../stability/viscous.js";
import { remembered } from "./cache.js";
import { type Component, components, type PackedField, packField } from "../simulation/slices.js";
import { slicePoints } from "./slice-points.js";
import type { GrowthRun, InstabilityData } from "./types.js";

interface Point extends Libration {
  axes: Axes;
  ekman: number;
}

const degree = 18;
/** The amplitude of the paper's own GP spectra. */
const weak = 0.1;
const solved = new Map<string, ViscousGrowth>();

function fastestMode({ axes, poincare, frequency, ekman }: Point): ViscousGrowth {
  const key = [axes, poincare, frequency, ekman].join();
  const mode = solved.get(key) ?? viscousGrowth(latitudinalBaseFlow(axes, { poincare, frequency }), { ekman, degree });
  solved.set(key, mode);
  return mode;
}

export const floquet = remembered(import.meta.url, "floquet", (point: Point): GrowthRun["spectral"] => {
  const { growthRate, frequencies, degree } = fastestMode(point);
  return { growthRate, frequencies, degree };
});

/** The two real fields of the Floquet mode at the start of a period. */
export const floquetSlices = remembered(
  import.meta.url,
  "floquetSlices",
  (view: Point & { plane: Component; component: Component; resolution: number }): PackedField[] => {
    const { velocity, quadrature } = fastestMode(view);
    const [points, i] = [slicePoints(view.axes, view.plane, view.resolution), components.indexOf(view.component)];
    return [velocity, quadrature].map((field) => packField(Float32Array.from(points, (point) => field(point)[i])));
  },
);

export const localSlope = remembered(
  import.meta.url,
  "localSlope",
  ({ axes, frequency }: { axes: Axes; frequency: number }) => {
    return localGrowth(latitudinalBaseFlow(axes, { poincare: weak, frequency })).growthRate / weak;
  },
);

export const inviscidCurves = remembered(import.meta.url, "inviscidCurves", (axes: Axes): InstabilityData["curves"] =>
  Array.from({ length: 421 }, (_, i) => {
    const frequency = (400 + i) / 200;
    const flow = latitudinalBaseFlow(axes, { poincare: weak, frequency });
    const [, quadratic, cubic] = globalGrowth(flow, { degree: 3 }).byDegree.map((rate) => rate / weak);
    // The local curve is smooth until it drops at 4, and far dearer.
    const local = i % 20 === 0 || (frequency > 3.8 && i % 4 === 0) ? localGrowth(flow).growthRate / weak : undefined;
    return { frequency, quadratic, cubic: Math.max(quadratic, cubic), local };
  }),
);
