import { latitudinalLibration } from "../model/latitudinal.js";
import { reducedTimeSeries } from "../model/reduced-model.js";
import type { EnergyHistory } from "./types.js";

/** Its times are evenly spaced, from zero. */
export type SpinUp = Pick<EnergyHistory, "axes" | "frequency" | "ekman" | "time">;

/** So weak that the model is linear. */
const poincare = 1e-6;

/** The reduced model's e_k / ε² at each time of a run that starts from rest. */
export function reducedSpinUp({ axes, frequency, ekman, time }: SpinUp, lambda: number): number[] {
  const forcing = latitudinalLibration({ poincare, frequency });
  const intervals = time.length - 1;
  const series = reducedTimeSeries({ axes, forcing, ekman, lambda, until: time[intervals], samples: intervals });
  return series.map(({ energy }) => energy / poincare ** 2);
}
