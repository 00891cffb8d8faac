import type { Axes } from "../../../lib/model/ellipsoid.js";
import { scaledGrowth } from "../../../lib/stability/growth-spectrum.js";
import { tiltResonances } from "../../../lib/stability/weak-resonance.js";
import { serve } from "../../kit/worker.js";

export interface ScanRequest {
  axes: Axes;
  poincare: number;
  degree: number;
  /** How many items the page has already. They always come in the same order: by degree, then down in frequency. */
  skip: number;
}

export interface ScanItem {
  degree: number;
  frequency: number;
  /** σ/χ of that degree alone; NaN around f. */
  rate: number;
}

serve(function* ({ axes, poincare, degree, skip }: ScanRequest): Generator<ScanItem> {
  // The few peaks of low degree are narrow, so their centres join the grid. High frequencies are cheap, and come first.
  const centres = [2, 3].flatMap((n) => tiltResonances(axes, n).map(({ frequency }) => Number(frequency.toFixed(4))));
  const grid = Array.from({ length: 200 }, (_, i) => (11 + i) / 50);
  const frequencies = [...new Set([...grid, ...centres.filter((centre) => centre > grid[0])])].sort((a, b) => b - a);
  const solvers: ((degree: number) => number)[] = [];
  // Like the paper, start from the quadratic flows: degree 1 resonates only at f and its fractions.
  for (let i = skip; i < (degree - 1) * frequencies.length; i++) {
    const [n, j] = [2 + Math.floor(i / frequencies.length), i % frequencies.length];
    solvers[j] ??= scaledGrowth(axes, poincare, frequencies[j]);
    yield { degree: n, frequency: frequencies[j], rate: solvers[j](n) };
  }
});
