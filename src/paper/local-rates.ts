// The two local rates of the paper's triaxial ellipsoid, beside the global rate and the energy bound.
import { geometries } from "../model/ellipsoid.js";
import { latitudinalBaseFlow, type Libration } from "../model/latitudinal.js";
import { ComputationError } from "../numerics/errors.js";
import { energyBound } from "../stability/energy-bound.js";
import { globalGrowth } from "../stability/global.js";
import { localGrowth } from "../stability/local.js";
import { longTimeGrowth } from "../stability/long-time.js";
import { remembered } from "./cache.js";

export interface LocalRates {
  /** The global method's highest degree. */
  degree: number;
  rows: (Libration & { onePeriod: number; longTime: number; global: number; bound: number })[];
}

/** Three of the paper's simulations, and the first of them again at a quarter of the amplitude. */
const librations: Libration[] = [
  { poincare: 0.3, frequency: 2.4 },
  { poincare: 0.3, frequency: 2.7 },
  { poincare: 0.3, frequency: 3.3 },
  { poincare: 0.075, frequency: 2.4 },
];

export const compareLocalRates = remembered(import.meta.url, "compareLocalRates", (degree: number): LocalRates => {
  const rows = librations.map((libration) => {
    const flow = latitudinalBaseFlow(geometries.triaxial, libration);
    const { growthRate, warnings } = longTimeGrowth(flow);
    if (warnings.length > 0) throw new ComputationError(`at frequency ${libration.frequency}, ${warnings[0]}`);
    return {
      ...libration,
      onePeriod: localGrowth(flow).growthRate,
      longTime: growthRate,
      global: globalGrowth(flow, { degree }).growthRate,
      bound: energyBound(flow).meanStrain,
    };
  });
  return { degree, rows };
});
