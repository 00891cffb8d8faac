import { roughly } from "../planets/plausible.js";
import { sumOfSquares } from "./least-squares.js";
import type { ResonanceFit } from "./fit-resonance.js";

/** A normal deviate that chance exceeds once in a thousand times. */
const unlikely = 3.09;

/** How many standard deviations χ² lies above its mean, by its cube root, which is nearly normal. */
function excess(reducedChiSquare: number, freedom: number): number {
  const variance = 2 / (9 * freedom);
  return (Math.cbrt(reducedChiSquare) - 1 + variance) / Math.sqrt(variance);
}

export function missesTooWidely(reducedChiSquare: number, freedom: number): boolean {
  return excess(reducedChiSquare, freedom) > unlikely;
}

/** Whether neighbouring points miss on the same side more than noise would make them. */
function missesInRuns(misses: number[]): boolean {
  const together = misses.slice(1).reduce((sum, miss, i) => sum + miss * misses[i], 0);
  return together / sumOfSquares(misses) > Math.min(0.6, unlikely / Math.sqrt(misses.length));
}

/** Reasons to distrust a fit that lie in the points and the residuals. */
export function fitDoubts(fit: Omit<ResonanceFit, "warnings">, unit: string): string[] {
  const { peakFrequency, halfWidth, lambda, reducedChiSquare, misfit } = fit;
  const points = fit.points.toSorted((p, q) => p.frequency - q.frequency);
  const offsets = points.map(({ frequency }) => (frequency - peakFrequency.value) / halfWidth.value);
  const at = (offset: number): string => `${Number((peakFrequency.value + offset * halfWidth.value).toPrecision(4))}`;
  const spans = offsets[0] <= -1 && offsets[offsets.length - 1] >= 1;
  const runs = missesInRuns(points.map(({ value, fitted }) => value - fitted));
  const doubts: [applies: boolean, warning: string][] = [
    [
      !spans,
      `the points do not span the peak, so its place and λ are extrapolated; measure from below ${at(-1)} to above ${at(1)}${unit}`,
    ],
    [
      spans && offsets.filter((offset) => Math.abs(offset) <= 1.5).length < 3,
      `fewer than three points lie on the peak, so its height and λ are extrapolated; measure between ${at(-1)} and ${at(1)}${unit}`,
    ],
    [
      reducedChiSquare !== undefined && missesTooWidely(reducedChiSquare, points.length - 3),
      `the model fits badly: the points miss it by ${roughly(Math.sqrt(reducedChiSquare ?? 0))} times their ` +
        "uncertainties, so those of the fit are enlarged to match, and are only a guide",
    ],
    [
      reducedChiSquare === undefined && (misfit > 0.1 || (runs && misfit > 0.01)),
      `the model fits badly: the points miss it by ${roughly(100 * misfit)}% of the largest value` +
        `${runs ? ", in runs on one side" : ""}, so the fit and its uncertainties are only a guide`,
    ],
    [
      reducedChiSquare === undefined && points.length < 10,
      `the uncertainties come from the scatter of only ${points.length} points, and are rough; give each point its own`,
    ],
    [
      lambda.uncertainty > 0.2 * lambda.value,
      `the points fix λ only to ${roughly((100 * lambda.uncertainty) / lambda.value)}%, where its uncertainty is itself only a guide`,
    ],
    [
      Math.abs(peakFrequency.value - fit.theory.peakFrequency) >
        3 * Math.max(fit.theory.halfWidth, peakFrequency.uncertainty),
      `the peak is at ${at(0)}${unit}, far from the ${Number(fit.theory.peakFrequency.toPrecision(4))}${unit} of this ` +
        "container; check its axes, its spin and the unit of the frequencies",
    ],
  ];
  return doubts.flatMap(([applies, warning]) => (applies ? warning : []));
}
