import { range } from "d3";

/** Frequencies over a range, crowded about a peak so that even a narrow one is drawn smoothly. None is on it. */
export function frequenciesAround(peak: number, halfWidth: number, from: number, to: number, count = 240): number[] {
  const [first, last] = [from, to].map((frequency) => Math.asinh((frequency - peak) / halfWidth));
  const frequencies = range(count).map((i) => peak + halfWidth * Math.sinh(first + ((last - first) * i) / (count - 1)));
  return frequencies.filter((frequency) => Math.abs(frequency - peak) > 1e-7);
}
