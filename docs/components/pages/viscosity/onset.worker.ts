import { type Axes, spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { strainParameters } from "../../../lib/stability/energy-bound.js";
import { type DampedPair, dampedPairs, firstOnset, pairOnset } from "../../../lib/stability/onset.js";
import { serve } from "../../kit/worker.js";

export interface OnsetRequest {
  axes: Axes;
  ekman: number;
  degree: number;
  /** Frequencies this close to f are left out. */
  excluded: number;
}

export interface OnsetReport {
  /** The threshold in ε by the pairs, and by χ = √E. */
  curve: { frequency: number; poincare: number; criterion: number }[];
  /** The smallest K of any pair. */
  leastConstant?: number;
  degree: number;
}

let known = { key: "", byDegree: new Map<number, DampedPair[]>() };

serve(function* ({ axes, ekman, degree: highest, excluded }: OnsetRequest): Generator<OnsetReport> {
  if (known.key !== axes.join()) known = { key: axes.join(), byDegree: new Map() };
  const away = ({ frequency }: { frequency: number }): boolean =>
    Math.abs(frequency - spinOverFrequency(axes)) > excluded;
  // The cubic pairs give a first picture while the rest are computed.
  for (const degree of highest > 3 && !known.byDegree.has(highest) ? [3, highest] : [highest]) {
    const all = known.byDegree.get(degree) ?? dampedPairs(axes, degree);
    known.byDegree.set(degree, all);
    const pairs = all.filter(away);
    const tips = pairs.map((pair) => pairOnset(pair, ekman)).filter(({ poincare }) => poincare < 1);
    const grid = Array.from({ length: 841 }, (_, i) => ({ frequency: (i + 10) / 200 }));
    const frequencies = [...grid, ...tips]
      .filter(away)
      .map(({ frequency }) => frequency)
      .sort((p, q) => p - q);
    const curve = frequencies.map((frequency) => {
      const { chi1, chi2 } = strainParameters(axes, { poincare: 1, frequency });
      const criterion = Math.sqrt(ekman) / (Math.abs(chi1) + Math.abs(chi2));
      return { frequency, poincare: firstOnset(pairs, ekman, frequency)?.poincare ?? Infinity, criterion };
    });
    yield {
      curve,
      degree,
      leastConstant: pairs.length > 0 ? Math.min(...pairs.map(({ constant }) => constant)) : undefined,
    };
  }
}, 0);
