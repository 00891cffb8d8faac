import type { Axes } from "../model/ellipsoid.js";
import { latitudinalLibration } from "../model/latitudinal.js";
import { linearResponse } from "../model/linear-response.js";
import { responseStrain } from "../planets/estimate.js";
import { spinOverDecay } from "../spectral/ekman-decay.js";
import type { DampedPair } from "../stability/onset.js";

export interface PairGrowth {
  frequency: number;
  /** Of the fastest pair, after friction; negative where all decay. */
  growthRate: number;
  /** The polynomial degree of that pair. */
  degree: number;
}

export interface Band {
  from: number;
  to: number;
  fastest: PairGrowth;
}

/** Two inertial frequencies sum to at most 4, and a tongue spreads a little beyond. */
export const highestFrequency = 4.4;

/** The two-mode growth rate with no-slip walls, against frequency, for a container that tilts by a fixed angle. */
export function growthCurve(
  axes: Axes,
  pairs: readonly DampedPair[],
  { ekman, angle }: { ekman: number; angle: number },
): { points: PairGrowth[]; bands: Band[] } {
  if (pairs.length === 0) return { points: [], bands: [] };
  const root = Math.sqrt(ekman);
  const lambda = spinOverDecay(axes);
  const tip = ({ frequency, decay: [a, b] }: DampedPair): number => frequency - (a.imaginary + b.imaginary) * root;

  function at(frequency: number): PairGrowth {
    // The viscous base flow, unlike the inviscid one, stays finite at the spin-over resonance.
    const forcing = latitudinalLibration({ poincare: angle * frequency, frequency });
    const chi = responseStrain(axes, linearResponse({ axes, forcing, ekman, lambda }));
    const best = { frequency, growthRate: -Infinity, degree: 0 };
    for (const pair of pairs) {
      // The larger root of (s + d_A)(s + d_B + iδ) = σ², with σ² = d_A d_B (χ/K√E)².
      const [a, b] = [pair.decay[0].real * root, pair.decay[1].real * root];
      const [gap, detuning] = [(a - b) / 2, (frequency - tip(pair)) / 2];
      const real = a * b * (chi / (pair.constant * root)) ** 2 + gap * gap - detuning * detuning;
      const rate = Math.sqrt((Math.sqrt(real * real + (2 * gap * detuning) ** 2) + real) / 2) - (a + b) / 2;
      if (rate > best.growthRate) [best.growthRate, best.degree] = [rate, pair.modes[0].degree];
    }
    return best;
  }

  function edge(stable: number, unstable: number): PairGrowth {
    for (let i = 0; i < 24; i++) {
      const middle = (stable + unstable) / 2;
      if (at(middle).growthRate > 0) unstable = middle;
      else stable = middle;
    }
    return at(unstable);
  }

  // A band can be narrower than any grid, but then it lies at a pair's tip.
  const grid = Array.from({ length: 880 }, (_, i) => (highestFrequency * (i + 1)) / 880);
  const tips = pairs.map(tip).filter((frequency) => frequency > grid[0]);
  const samples = [...grid, ...tips].sort((p, q) => p - q).map(at);
  const points = samples.flatMap((point, i) => {
    const before = samples[i - 1];
    if (!before || before.growthRate > 0 === point.growthRate > 0) return [point];
    const [stable, unstable] = point.growthRate > 0 ? [before, point] : [point, before];
    return [edge(stable.frequency, unstable.frequency), point];
  });

  const bands: Band[] = [];
  points.forEach((point, i) => {
    if (point.growthRate <= 0) return;
    if (!(points[i - 1]?.growthRate > 0)) bands.push({ from: point.frequency, to: point.frequency, fastest: point });
    const band = bands[bands.length - 1];
    band.to = point.frequency;
    if (point.growthRate > band.fastest.growthRate) band.fastest = point;
  });
  return { points, bands };
}

/** The ε at which that curve first rises above zero at this frequency. */
export function bandOnset(axes: Axes, pairs: readonly DampedPair[], ekman: number, frequency: number): number {
  const root = Math.sqrt(ekman);
  const forcing = latitudinalLibration({ poincare: 1, frequency });
  const chi = responseStrain(axes, linearResponse({ axes, forcing, ekman, lambda: spinOverDecay(axes) }));
  const needed = pairs.map(({ constant, frequency: sum, decay: [a, b] }) => {
    const detuning = frequency - sum + (a.imaginary + b.imaginary) * root;
    return constant * Math.hypot(root, detuning / (a.real + b.real));
  });
  return needed.reduce((p, q) => Math.min(p, q), Infinity) / chi;
}
