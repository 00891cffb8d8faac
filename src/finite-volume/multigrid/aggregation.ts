// Smoothed aggregation: which rows of a Laplacian merge, and how a coarse solution returns to them. Only strong links
// count, so thin wall cells merge across the layer first.
import { type Entries, type Sparse, SparseVector } from "./sparse.js";

/** A link is strong above this share of its rows' strongest. */
const strong = 0.5;
/** A row takes no value along links under this share of its strongest. */
const notable = 0.35;
/** The weight of a row's neighbours, against its own aggregate, in the value that it is given. */
const smoothing = 0.75;
/** Each further source of a row's value makes the coarse matrix denser, and more than four gain nothing. */
const mostSources = 4;

export interface Aggregates {
  count: number;
  /** The aggregate of each row. */
  parents: Int32Array;
}

function strongestLink({ starts, weights, stride }: Sparse, row: number): number {
  let best = starts[row];
  for (let k = best; k < starts[row + 1]; k++) if (weights[stride * k] > weights[stride * best]) best = k;
  return best;
}

/** Each aggregate has two rows or more. They are numbered in the order of the rows, which keeps linked ones close. */
export function aggregate(laplacian: Sparse): Aggregates {
  const { rows, starts, columns, weights, stride } = laplacian;
  const scales = new Float32Array(rows).map((_, row) =>
    Math.sqrt(strong * weights[stride * strongestLink(laplacian, row)]),
  );
  const isStrong = (row: number, k: number): boolean => weights[stride * k] >= scales[row] * scales[columns[k]];
  // A root takes all its strong neighbours, if it has some and all are free.
  const roots = new Int32Array(rows).fill(-1);
  for (let row = 0; row < rows; row++) {
    let free = roots[row] < 0;
    for (let k = starts[row]; free && k < starts[row + 1]; k++) free = roots[columns[k]] < 0 || !isStrong(row, k);
    for (let k = starts[row]; free && k < starts[row + 1]; k++)
      if (isStrong(row, k)) roots[row] = roots[columns[k]] = row;
  }
  const rootOf = (row: number): number => {
    if (roots[row] >= 0) return roots[row];
    let best = -1;
    for (let k = starts[row]; k < starts[row + 1]; k++)
      if (roots[columns[k]] >= 0 && isStrong(row, k) && (best < 0 || weights[stride * k] > weights[stride * best]))
        best = k;
    // A row with no strong link follows its best one, and so ever stronger ones, until it meets an aggregate.
    return rootOf(columns[best < 0 ? strongestLink(laplacian, row) : best]);
  };
  const numbers = new Int32Array(rows);
  let count = 0;
  const parents = numbers.map((_, row) => (numbers[rootOf(row)] ||= ++count) - 1);
  return { count, parents };
}

/** A row takes the value of its aggregate, smoothed along its stronger links. Its weights add up to one. */
export function interpolation(laplacian: Sparse, { count, parents }: Aggregates): Entries {
  const { rows, starts, columns, weights, stride } = laplacian;
  const sources = new SparseVector(count);
  return (emit) => {
    for (let row = 0; row < rows; row++) {
      const least = notable * weights[stride * strongestLink(laplacian, row)];
      let total = 0;
      sources.count = 0;
      for (let k = starts[row]; k < starts[row + 1]; k++) {
        if (weights[stride * k] < least) continue;
        sources.add(parents[columns[k]], smoothing * weights[stride * k]);
        total += weights[stride * k];
      }
      sources.add(parents[row], (1 - smoothing) * total);
      const { indices, values } = sources;
      for (let left = sources.count; left > mostSources; left--) {
        let weakest = -1;
        for (let i = 0; i < sources.count; i++)
          if (values[i] && (weakest < 0 || values[i] < values[weakest])) weakest = i;
        total -= values[weakest];
        values[weakest] = 0;
      }
      for (let i = 0; i < sources.count; i++) if (values[i]) emit(row, indices[i], values[i] / total);
    }
  };
}
