// Linear systems and eigenvalues of dense matrices, on the SIMD kernels.
import { combine, type Dense, largestEntry, requireShape, transpose, view, zeros } from "./dense.js";
import { ComputationError } from "./errors.js";
import { withWorkspace } from "./workspace.js";

function detached(matrix: Dense): Dense {
  return { ...matrix, data: matrix.data.slice() };
}

/** The lower triangular L with L Lᵀ = matrix. */
export function cholesky(matrix: Dense): Dense {
  const n = matrix.rows;
  requireShape(matrix, n, n);
  return withWorkspace((workspace) => {
    const address = workspace.allocate(n * n);
    const lower = view(workspace, address, n, n);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        const rest = matrix.data[i * n + j] - workspace.kernels.dotProduct(address + 8 * i * n, address + 8 * j * n, j);
        if (i === j && !(rest > 0)) throw new ComputationError("the matrix is not positive definite");
        lower.data[i * n + j] = i === j ? Math.sqrt(rest) : rest / lower.data[j * n + j];
      }
    }
    return detached(lower);
  });
}

function substitute(triangle: Dense, right: Dense, shape: "lower" | "upper"): Dense {
  const { rows: n, columns } = right;
  requireShape(triangle, n, n);
  return withWorkspace((workspace) => {
    const { addScaled, setScaled } = workspace.kernels;
    const x = workspace.copy(right.data);
    for (let step = 0; step < n; step++) {
      const i = shape === "lower" ? step : n - 1 - step;
      const row = x + 8 * i * columns;
      const first = shape === "lower" ? 0 : i + 1;
      for (let j = first; j < first + step; j++) {
        const entry = triangle.data[i * n + j];
        if (entry !== 0) addScaled(row, x + 8 * j * columns, -entry, columns);
      }
      setScaled(row, row, 1 / triangle.data[i * n + i], columns);
    }
    return detached(view(workspace, x, n, columns));
  });
}

/** L⁻¹ B. */
export function solveLower(lower: Dense, right: Dense): Dense {
  return substitute(lower, right, "lower");
}

/** L⁻ᵀ B. */
export function solveLowerTransposed(lower: Dense, right: Dense): Dense {
  return substitute(transpose(lower), right, "upper");
}

/** A⁻¹ B, by elimination with row pivoting. */
export function solve(matrix: Dense, right: Dense): Dense {
  const { rows: n, columns } = right;
  requireShape(matrix, n, n);
  const [upper, reduced] = [zeros(n), zeros(n, columns)];
  withWorkspace((workspace) => {
    const [a, b] = [workspace.copy(matrix.data), workspace.copy(right.data)];
    const { data } = view(workspace, a, n, n);
    const waiting = Array.from({ length: n }, (_, i) => i);
    for (let k = 0; k < n; k++) {
      const pivot = waiting.reduce((best, i) => (Math.abs(data[i * n + k]) > Math.abs(data[best * n + k]) ? i : best));
      if (!(Math.abs(data[pivot * n + k]) > 0)) throw new ComputationError("the matrix is singular");
      waiting.splice(waiting.indexOf(pivot), 1);
      for (const i of waiting) {
        const weight = -data[i * n + k] / data[pivot * n + k];
        if (weight === 0) continue;
        workspace.kernels.addScaled(a + 8 * (i * n + k), a + 8 * (pivot * n + k), weight, n - k);
        workspace.kernels.addScaled(b + 8 * i * columns, b + 8 * pivot * columns, weight, columns);
      }
      upper.data.set(data.subarray(pivot * n + k, (pivot + 1) * n), k * n + k);
      reduced.data.set(view(workspace, b + 8 * pivot * columns, 1, columns).data, k * columns);
    }
  });
  return substitute(upper, reduced, "upper");
}

/** All eigenvalues of a general matrix, in no order, each good to rounding error in the largest entry. */
export function eigenvalues(matrix: Dense): { real: Float64Array; imaginary: Float64Array } {
  const n = matrix.rows;
  requireShape(matrix, n, n);
  const size = largestEntry(matrix);
  if (!Number.isFinite(size)) throw new ComputationError("the matrix has an entry that is not finite");
  return withWorkspace((workspace) => {
    const a = workspace.copy(combine([[1 / (size || 1), matrix]]).data);
    const values = workspace.allocate(2 * n);
    workspace.kernels.hessenberg(a, n, values);
    if (!workspace.kernels.hessenbergEigenvalues(a, n, values, values + 8 * n)) {
      throw new ComputationError(`the QR iteration did not converge on a ${n} × ${n} matrix`);
    }
    const { data } = combine([[size, view(workspace, values, 2, n)]]);
    return { real: data.subarray(0, n), imaginary: data.subarray(n) };
  });
}
