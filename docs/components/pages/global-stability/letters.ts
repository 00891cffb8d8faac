// The letters of a spectrum's peaks, in a row above it and clear of one another at any width.
import * as Plot from "@observablehq/plot";
import { mean, sort } from "d3";

/** The nearest places to these sorted ones that are at least `spacing` apart. */
export function spreadOut(places: number[], spacing: number): number[] {
  const spread = (group: number[]): number[] =>
    group.map((_, i) => (mean(group) ?? 0) + spacing * (i - (group.length - 1) / 2));
  const groups: number[][] = [];
  for (const place of places) {
    let group = [place];
    while (groups.length > 0 && spread(group)[0] - Math.max(...spread(groups[groups.length - 1])) < spacing)
      group = [...(groups.pop() ?? []), ...group];
    groups.push(group);
  }
  return groups.flatMap(spread);
}

export interface Letter {
  peak: string;
  frequency: number;
  scaledRate: number;
  /** The frequency above which the letter stands. */
  place: number;
}

/** `spacing` is the width of a letter, as a difference in frequency. */
export function placeLetters(peaks: Omit<Letter, "place">[], spacing: number): Letter[] {
  const sorted = sort(peaks, ({ frequency }) => frequency);
  const places = spreadOut(
    sorted.map(({ frequency }) => frequency),
    spacing,
  );
  return sorted.map((peak, i) => ({ ...peak, place: places[i] }));
}

/** `top` is the height of the tallest curve. */
export function letterMarks(letters: Letter[], top: number): Plot.Markish {
  const leaders = letters.flatMap(({ frequency, scaledRate, place }) => [
    [frequency, scaledRate + 0.03 * top],
    [frequency, 1.04 * top],
    [place, 1.16 * top],
    [NaN, NaN],
  ]);
  return [
    Plot.line(leaders, { stroke: "var(--grey)", strokeWidth: 0.6 }),
    Plot.text(letters, { x: "place", y: () => 1.17 * top, text: "peak", lineAnchor: "bottom", fontWeight: 600 }),
  ];
}
