// How flows are stored. A flow is u = S w(S⁻¹x), with S = diag(a, b, c) and w solenoidal in the unit ball.
//
// The polynomial flows w of exactly degree n have one member for each spherical harmonic (l, m) with 1 ≤ l ≤ n. It is
// toroidal if n − l is even and poloidal if not. Its Cartesian components are Zernike functions of degree n alone, and
// its value on the wall does not depend on n.
//
// A *state* holds, at (n, l, m), the sum of the coefficients of the degrees n, n + 2, … In these unknowns inertia links
// only neighbouring degrees, friction hardly any, and the first of each series is the velocity on the wall.
// A *field* holds the same sums for the three Cartesian components: a slab for each n, with rows l = n, n − 2, …
// *Moments* are the means of a force times each function of a field, and a *load* is the same for a state.
// Every entry is a pair, for cos mφ and sin mφ. Toroidal pairs are turned by a quarter of a wavelength, after which a
// spheroid treats both halves of a pair alike and apart.
import { seededRandom } from "../numerics/random.js";

export interface Truncation {
  /** The largest n. */
  degree: number;
  /** The largest l of a state. */
  harmonics: number;
}

export interface Layout extends Truncation {
  /** The largest l of a field. */
  top: number;
  /** The largest l of a field or its derivatives. */
  widest: number;
  /** The triples of pairs in a slab. */
  slab: number;
  /** The pairs in a state. */
  pairs: number;
  /** The first pair of each degree. */
  starts: number[];
}

export function layOut({ degree, harmonics }: Truncation): Layout {
  const starts = [0];
  for (let n = 0; n <= degree; n++) starts.push(starts[n] + pairsBelow(Math.min(n, harmonics) + 1));
  const widest = Math.min(degree, harmonics + 2);
  // An odd length spreads the slabs over the cache.
  const slab = rowStart(widest + 2) | 1;
  return { degree, harmonics, top: Math.min(degree, harmonics + 1), widest, slab, pairs: starts[degree + 1], starts };
}

function pairsBelow(l: number): number {
  return ((l - 1) * (l + 2)) / 2;
}

function rowStart(l: number): number {
  return Math.floor((l * l) / 4);
}

export function pairIndex({ starts }: Layout, n: number, l: number, m: number): number {
  return starts[n] + pairsBelow(l) + m;
}

/** The first of the six numbers of a field at (n, l, m). */
export function fieldIndex({ slab }: Layout, n: number, l: number, m: number): number {
  return 6 * (n * slab + rowStart(l) + m);
}

/** Where a field has the multiple of √3 x_j in component i, for n = 1 or 3. */
export function linearIndex(layout: Layout, n: number, i: number, j: number): number {
  return fieldIndex(layout, n, 1, j === 2 ? 0 : 1) + 2 * i + (j === 1 ? 1 : 0);
}

/** Whether the entries at (n, l) of a state are the velocity on the wall. */
export function onWall(n: number, l: number): boolean {
  return n - l < 2;
}

/** Visits each row of a state, which has the orders m = 0 … l. */
export function forEachRow({ degree, harmonics }: Truncation, visit: (n: number, l: number) => void): void {
  for (let n = 1; n <= degree; n++) for (let l = 1; l <= Math.min(n, harmonics); l++) visit(n, l);
}

/** The number in a state that a row uses at order m: the pair's first, but for toroidal flows of m = 0. */
export function leadingIndex(layout: Layout, n: number, l: number, m: number): number {
  return 2 * pairIndex(layout, n, l, m) + (m === 0 && (n - l) % 2 === 0 ? 1 : 0);
}

export function unknownCount(truncation: Truncation, slips: boolean): number {
  let count = 0;
  forEachRow(truncation, (n, l) => (count += slips || !onWall(n, l) ? 2 * l + 1 : 0));
  return count;
}

/** Always the same state, which has some of every flow. */
export function fillAtRandom(layout: Layout, state: Float64Array): void {
  const random = seededRandom(1);
  state.fill(0);
  forEachRow(layout, (n, l) => {
    for (let m = 0; m <= l; m++) {
      state[leadingIndex(layout, n, l, m)] = random() - 0.5;
      if (m > 0) state[leadingIndex(layout, n, l, m) + 1] = random() - 0.5;
    }
  });
}
