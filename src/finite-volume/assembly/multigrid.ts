// One level of the multigrid. A Laplacian's row has its links to earlier rows first, and from its split on the others.
import { Doubles, Indices, Scalars, Singles } from "../../engine/assembly/arrays";
import { indexAt, scalarAt, setScalar, single } from "./memory";

function gather(columns: usize, weights: usize, stride: usize, start: usize, end: usize, values: usize): f64 {
  let sum = 0.0;
  for (let k = start, step = stride << 2, weight = weights + start * step; k < end; k++, weight += step)
    sum += single(weight) * scalarAt(values, indexAt(columns, k));
  return sum;
}

function rowProduct(starts: usize, columns: usize, weights: usize, stride: usize, i: usize, values: usize): f64 {
  return gather(columns, weights, stride, indexAt(starts, i), indexAt(starts, i + 1), values);
}

// prettier-ignore
export function relaxForward(
  from: usize, to: usize, _sums: usize, starts: Indices, columns: Indices, weights: Singles, stride: usize,
  inverseDiagonal: Scalars, source: Scalars, solution: Scalars,
): void {
  for (let i = from; i < to; i++) {
    const sum = rowProduct(starts, columns, weights, stride, i, solution);
    setScalar(solution, i, (scalarAt(source, i) + sum) * scalarAt(inverseDiagonal, i));
  }
}

// prettier-ignore
export function relaxBackward(
  from: usize, to: usize, _sums: usize, starts: Indices, columns: Indices, weights: Singles, stride: usize,
  inverseDiagonal: Scalars, source: Scalars, solution: Scalars,
): void {
  for (let i = to; i-- > from;) {
    const sum = rowProduct(starts, columns, weights, stride, i, solution);
    setScalar(solution, i, (scalarAt(source, i) + sum) * scalarAt(inverseDiagonal, i));
  }
}

/** `relaxForward` from a solution of zero, which needs only the links to earlier rows. */
// prettier-ignore
export function relaxFromZero(
  from: usize, to: usize, _sums: usize, starts: Indices, columns: Indices, weights: Singles, stride: usize,
  splits: Indices, inverseDiagonal: Scalars, source: Scalars, solution: Scalars,
): void {
  for (let i = from; i < to; i++) {
    const sum = gather(columns, weights, stride, indexAt(starts, i), indexAt(splits, i), solution);
    setScalar(solution, i, (scalarAt(source, i) + sum) * scalarAt(inverseDiagonal, i));
  }
}

/**
 * Adds a backward sweep on the residual to the solution. The correction takes the place of the residual.
 * Sums source · solution and other · solution.
 */
// prettier-ignore
export function relaxCorrection(
  from: usize, to: usize, sums: usize, starts: Indices, columns: Indices, weights: Singles, stride: usize,
  splits: Indices, inverseDiagonal: Scalars, source: Scalars, solution: Scalars, residual: Scalars, other: Scalars,
): void {
  let withSource = 0.0, withOther = 0.0;
  for (let i = to; i-- > from;) {
    const sum = gather(columns, weights, stride, indexAt(splits, i), indexAt(starts, i + 1), residual);
    const correction = (scalarAt(residual, i) + sum) * scalarAt(inverseDiagonal, i);
    const value = scalarAt(solution, i) + correction;
    setScalar(residual, i, correction);
    setScalar(solution, i, value);
    withSource += value * scalarAt(source, i);
    withOther += value * scalarAt(other, i);
  }
  store<f64>(sums, withSource);
  store<f64>(sums, withOther, 8);
}

/** The residual after `relaxFromZero`, to which only the links to later rows contribute. */
// prettier-ignore
export function firstResidual(
  from: usize, to: usize, _sums: usize, starts: Indices, columns: Indices, weights: Singles, stride: usize,
  splits: Indices, solution: Scalars, residual: Scalars,
): void {
  for (let i = from; i < to; i++)
    setScalar(residual, i, gather(columns, weights, stride, indexAt(splits, i), indexAt(starts, i + 1), solution));
}

// prettier-ignore
export function fullResidual(
  from: usize, to: usize, _sums: usize, starts: Indices, columns: Indices, weights: Singles, stride: usize,
  inverseDiagonal: Scalars, source: Scalars, solution: Scalars, residual: Scalars,
): void {
  for (let i = from; i < to; i++) {
    const sum = rowProduct(starts, columns, weights, stride, i, solution);
    setScalar(residual, i, scalarAt(source, i) + sum - scalarAt(solution, i) / scalarAt(inverseDiagonal, i));
  }
}

/** Runs over the coarse rows. */
// prettier-ignore
export function restrict(
  from: usize, to: usize, _sums: usize, starts: Indices, columns: Indices, weights: Singles, stride: usize,
  residual: Scalars, coarse: Scalars,
): void {
  for (let i = from; i < to; i++) setScalar(coarse, i, rowProduct(starts, columns, weights, stride, i, residual));
}

// prettier-ignore
export function prolong(
  from: usize, to: usize, _sums: usize, starts: Indices, columns: Indices, weights: Singles, stride: usize,
  coarse: Scalars, solution: Scalars,
): void {
  for (let i = from; i < to; i++)
    setScalar(solution, i, scalarAt(solution, i) + rowProduct(starts, columns, weights, stride, i, coarse));
}

/** solution = inverse × source on the coarsest level. */
// prettier-ignore
export function denseSolve(
  from: usize, to: usize, _sums: usize, size: usize, inverse: Doubles, source: Scalars, solution: Scalars,
): void {
  for (let i = from; i < to; i++) {
    let sum = 0.0;
    for (let j: usize = 0; j < size; j++) sum += scalarAt(inverse, i * size + j) * scalarAt(source, j);
    setScalar(solution, i, sum);
  }
}
