// Non-linear least squares for a few parameters of order one, by the method of Levenberg and Marquardt.
import { determinant, inverse, Matrix } from "ml-matrix";

export type Residuals = (parameters: readonly number[]) => number[];

export const sumOfSquares = (values: readonly number[]): number => values.reduce((sum, value) => sum + value ** 2, 0);

/** One row for each output, by central differences. */
export function jacobian(outputs: Residuals, at: readonly number[]): Matrix {
  const step = 1e-5;
  const columns = at.map((value, j) => {
    const [above, below] = [step, -step].map((shift) => outputs(at.with(j, value + shift)));
    return above.map((output, i) => (output - below[i]) / (2 * step));
  });
  return new Matrix(columns).transpose();
}

/** The inverse of JᵀJ + damping·I. */
export function inverseNormal(slopes: Matrix, damping = 0): Matrix {
  const normal = slopes.transpose().mmul(slopes);
  // A direction that the points do not fix gets a huge variance, and no division by zero.
  const floor = 1e-14 * normal.trace() + Number.MIN_VALUE ** 0.5;
  return inverse(normal.add(Matrix.eye(slopes.columns).mul(damping + floor)));
}

/** The parameters near `start` at which the residuals are least. None moves more than `reach` from its start. */
export function leastSquares(
  residuals: Residuals,
  start: readonly number[],
  reach: number,
): { parameters: number[]; cost: number; converged: boolean } {
  let parameters = [...start];
  let misses = residuals(parameters);
  let damping = 1e-3;
  for (let iteration = 0; iteration < 200; iteration++) {
    const slopes = jacobian(residuals, parameters);
    const [gradient, scale] = [slopes.transpose().mmul(Matrix.columnVector(misses)), sumOfSquares(slopes.to1DArray())];
    for (; ; damping *= 10) {
      const step = inverseNormal(slopes, damping * scale)
        .mmul(gradient)
        .to1DArray();
      if (!(sumOfSquares(step) > 1e-14)) return { parameters, cost: sumOfSquares(misses), converged: true };
      const trial = parameters.map((value, j) => value - step[j]);
      const there = trial.every((value, j) => Math.abs(value - start[j]) <= reach) && residuals(trial);
      if (!there || !(sumOfSquares(there) < sumOfSquares(misses))) continue;
      [parameters, misses, damping] = [trial, there, damping / 10];
      break;
    }
  }
  return { parameters, cost: sumOfSquares(misses), converged: false };
}

/** How unlikely residuals of this size are, if their noise is `noise` times one unknown factor: the restricted likelihood. */
export function surprise(slopes: Matrix, misses: readonly number[], noise: readonly number[]): number {
  const spread = noise.reduce((sum, size) => sum + 2 * Math.log(size), 0);
  const fitted = Math.log(Math.abs(determinant(slopes.transpose().mmul(slopes))));
  return (misses.length - slopes.columns) * Math.log(sumOfSquares(misses)) + spread + fitted;
}
