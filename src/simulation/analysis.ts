// What is read from a run's series once it has ended.
import { period } from "../model/forcing.js";
import { amplitudeSpectrum, type Spectrum } from "./amplitude-spectrum.js";
import type { Plan } from "./plan.js";
import { fitGrowth, type Growth, meanBetween, rounded, type Series } from "./series.js";

export interface Analysis {
  /** The mean of e_k over the last period. */
  meanEnergy: number;
  /** Of the energy for the perturbation equations; of the remainder energy for a non-linear case with a `fit`. */
  growth?: Growth;
  /** One for each probe. */
  spectra: Spectrum[];
}

const fewestSpectrumSamples = 16;

export function analyse(simulated: Plan, series: Series): Analysis {
  const { time } = series;
  const end = time[time.length - 1];
  const [from, to] = simulated.fit ? [simulated.fit[0], Math.min(simulated.fit[1], end)] : [end / 2, end];
  const linear = simulated.equations === "perturbation";
  const window = { from, to, period: period(simulated) };
  const growth =
    linear || simulated.fit ? fitGrowth(time, linear ? series.energy : series.remainderEnergy, window) : undefined;
  const inside = (values: number[]): number[] => values.filter((_, n) => time[n] >= from && time[n] <= to);
  const spectra = (inside(time).length < fewestSpectrumSamples ? [] : series.probes).map((probe) => {
    // Inertial waves reach 2, and the forcing shifts them by its frequency.
    const options = { growthRate: linear ? growth?.rate : 0, highest: simulated.frequency + 2.5 };
    const spectrum = amplitudeSpectrum(inside(time), probe.map(inside), options);
    return { ...spectrum, amplitude: spectrum.amplitude.map((value) => rounded(value, 5)) };
  });
  return { meanEnergy: meanBetween(time, series.energy, end - window.period, end), growth, spectra };
}
