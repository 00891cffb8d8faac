import { period } from "../model/forcing.js";
import type { Case } from "../cases/case.js";
import { fitGrowth, type Growth, meanBetween, rounded, type Series } from "../simulation/series.js";
import type { StoredSlice } from "../simulation/slices.js";
import { amplitudeSpectrum, type Spectrum } from "../simulation/amplitude-spectrum.js";

export const resultVersion = 1;

/** What a run has gathered so far. */
export interface Recording {
  series: Series;
  /** The frames of each entry in the case's `slices`, in order of time. */
  slices: StoredSlice[][];
  /** The times of the Newton steps towards the periodic state; the series jump there. */
  shots: number[];
  /** The latest estimate of how far, as a fraction, the mean energy is from its periodic value. */
  periodicError?: number;
}

export interface Analysis {
  /** The mean of e_k over the last period. */
  meanEnergy: number;
  /** Of the energy for the perturbation equations; of the remainder energy for a non-linear case with a `fit`. */
  growth?: Growth;
  /** One for each probe. */
  spectra: Spectrum[];
}

/** The numbers that depend on the case and the solver alone. */
export interface Outcome extends Recording, Analysis {
  case: Case;
  cells: number;
  steps: number;
  timeStep: number;
  time: number;
  warnings: string[];
}

/** Seconds, summed over every sitting of a run that was resumed. */
export interface Timing {
  /** Inside the solver's time steps, without set-up and output. */
  steppingSeconds: number;
  wallSeconds: number;
  cpuSeconds: number;
}

export interface Provenance extends Timing {
  release: string;
  /** Absent outside a git checkout of this package; ends in "+" if the solver's source had uncommitted changes. */
  commit?: string;
  machine: string;
  threads: number;
  date: string;
}

export interface RunResult extends Outcome {
  format: "libration-run";
  version: typeof resultVersion;
  id: string;
  provenance: Provenance;
  fingerprint: number[];
}

const fewestSpectrumSamples = 16;

export function analyse(simulated: Case, series: Series): Analysis {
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

export interface RunSummary
  extends
    Pick<Case, "name" | "axes" | "forcing" | "poincare" | "frequency" | "angle" | "ekman" | "wall" | "equations">,
    Pick<RunResult, "id" | "cells" | "steps" | "time" | "meanEnergy" | "periodicError">,
    Timing {
  growthRate: number | null;
}

/** One flat record for a table of runs. */
export function summarise(result: RunResult): RunSummary {
  const { name, axes, forcing, poincare, frequency, angle, ekman, wall, equations } = result.case;
  const { id, cells, steps, time, meanEnergy, periodicError, growth } = result;
  const { steppingSeconds, wallSeconds, cpuSeconds } = result.provenance;
  return {
    ...{ id, name, axes, forcing, poincare, frequency, angle, ekman, wall, equations, cells, steps, time },
    ...{ meanEnergy, periodicError, growthRate: growth?.rate ?? null, steppingSeconds, wallSeconds, cpuSeconds },
  };
}
