import type { Diagnostics } from "../solver-interface/types.js";
import { fitLine } from "../numerics/fit.js";
import type { Vector3 } from "../numerics/vector.js";

/** The x, y and z components of a vector, each over time. */
export type VectorSeries = [number[], number[], number[]];

/** The diagnostics at evenly spaced times, by column. */
export interface Series {
  time: number[];
  energy: number[];
  remainderEnergy: number[];
  fluidRotation: VectorSeries;
  angularMomentum: VectorSeries;
  /** The velocity at each of the case's probes. */
  probes: VectorSeries[];
}

export interface Growth {
  /** σ in log e_k = A + 2σt. */
  rate: number;
  /** A in the same line. */
  intercept: number;
  /** Half the difference between the rates of the window's two halves. */
  uncertainty: number;
  from: number;
  to: number;
}

export function emptySeries(probes: number): Series {
  const vector = (): VectorSeries => [[], [], []];
  const vectors = { fluidRotation: vector(), angularMomentum: vector() };
  return { time: [], energy: [], remainderEnergy: [], ...vectors, probes: Array.from({ length: probes }, vector) };
}

export function rounded(value: number, digits = 7): number {
  // Adding zero turns −0, which JSON does not keep, into 0.
  return Number(value.toPrecision(digits)) + 0;
}

export function addSample(series: Series, sample: Diagnostics, probes: Vector3[]): void {
  const push = (columns: VectorSeries, vector: Vector3): void => vector.forEach((x, i) => columns[i].push(rounded(x)));
  series.time.push(rounded(sample.time, 10));
  series.energy.push(rounded(sample.energy, 9));
  series.remainderEnergy.push(rounded(sample.remainderEnergy));
  push(series.fluidRotation, sample.fluidRotation);
  push(series.angularMomentum, sample.angularMomentum);
  probes.forEach((velocity, i) => push(series.probes[i], velocity));
}

/** One flat record for each time, with the column names of `series.csv`. */
export function seriesRows(series: Series): Record<string, number>[] {
  const spread = (prefix: string, vector: VectorSeries): [string, number[]][] =>
    vector.map((column, i) => [`${prefix}${"xyz"[i]}`, column]);
  const columns: [string, number[]][] = [
    ["time", series.time],
    ["energy", series.energy],
    ["remainder_energy", series.remainderEnergy],
    ...spread("q_", series.fluidRotation),
    ...spread("angular_momentum_", series.angularMomentum),
    ...series.probes.flatMap((probe, i) => spread(`probe${i + 1}_u_`, probe)),
  ];
  return series.time.map((_, n) => Object.fromEntries(columns.map(([name, values]) => [name, values[n]])));
}

/** The mean between two times of the broken line through the samples. */
export function meanBetween(time: readonly number[], values: readonly number[], from: number, to: number): number {
  let [sum, span] = [0, 0];
  for (let n = time.length - 1; n > 0 && time[n] > from; n--) {
    const [left, right] = [Math.max(from, time[n - 1]), Math.min(to, time[n])];
    if (right <= left) continue;
    const share = ((left + right) / 2 - time[n - 1]) / (time[n] - time[n - 1]);
    sum += (right - left) * (values[n - 1] + share * (values[n] - values[n - 1]));
    span += right - left;
  }
  return sum / span;
}

/**
 * The growth rate of an energy between two times. The line goes through the means of its logarithm over whole periods,
 * so that the wobble within a period does not tilt it; a window too short for that is cut into four instead.
 */
export function fitGrowth(
  time: readonly number[],
  energy: readonly number[],
  { from, to, period }: { from: number; to: number; period: number },
): Growth {
  const periods = Math.floor((to - from) / period + 1e-6);
  const [count, width] = periods >= 4 ? [periods, period] : [4, (to - from) / 4];
  const logarithm = energy.map((value) => Math.log(Math.max(value, Number.MIN_VALUE)));
  const x = Array.from({ length: count }, (_, i) => to - (count - i - 0.5) * width);
  const y = x.map((middle) => meanBetween(time, logarithm, middle - width / 2, middle + width / 2));
  const half = Math.floor(count / 2);
  const { slope, intercept } = fitLine(x, y);
  const drift = fitLine(x.slice(0, half), y.slice(0, half)).slope - fitLine(x.slice(half), y.slice(half)).slope;
  return { rate: slope / 2, intercept, uncertainty: Math.abs(drift) / 4, from: to - count * width, to };
}
