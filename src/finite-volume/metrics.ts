// The tensors that make the gradient and the pressure operator consistent on skewed cells.
import type { Product } from "./multigrid/coarse-operator.js";
import type { Grid } from "./grid.js";
import { SparseVector } from "./multigrid/sparse.js";

/** Inverts a 3 × 3 matrix in place. It runs once a cell, where a matrix library's objects would dominate the set-up. */
function invert(m: Float64Array): void {
  // prettier-ignore
  const a = m[0], b = m[1], c = m[2], d = m[3], e = m[4], f = m[5], g = m[6], h = m[7], i = m[8];
  const scale = 1 / (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g));
  m[0] = scale * (e * i - f * h);
  m[1] = scale * (c * h - b * i);
  m[2] = scale * (b * f - c * e);
  m[3] = scale * (f * g - d * i);
  m[4] = scale * (a * i - c * g);
  m[5] = scale * (c * d - a * f);
  m[6] = scale * (d * h - e * g);
  m[7] = scale * (b * g - a * h);
  m[8] = scale * (a * e - b * d);
}

/** (Σ S dᵀ)⁻¹ for each cell, by rows: it turns Σ S Δu into a gradient that is exact for linear u. */
export function gradientWeights({ engine, cells, starts, neighbours, faces, positions }: Grid): Float32Array {
  const weights = engine.singles(9 * cells);
  const matrix = new Float64Array(9);
  for (let cell = 0; cell < cells; cell++) {
    matrix.fill(0);
    for (let k = starts[cell]; k < starts[cell + 1]; k++) {
      for (let column = 0; column < 3; column++) {
        const edge = positions[3 * neighbours[k] + column] - positions[3 * cell + column];
        for (let row = 0; row < 3; row++) matrix[3 * row + column] += faces[4 * k + row] * edge;
      }
    }
    invert(matrix);
    weights.set(matrix, 9 * cell);
  }
  return weights;
}

/**
 * K = I/V − (Σ S Sᵀ/2w)⁻¹ for each cell, which vanishes on an orthogonal mesh. With s = Σ S Δp/2, the pressure operator
 * has the energy Σ w Δp² + Σ s·K s. By Cauchy–Schwarz that is at least Σ s²/V, the energy of the cell gradient, so the
 * projection is symmetric and cannot amplify on any mesh.
 */
export function slantTensors({ engine, cells, starts, faces, volumes }: Grid): Float32Array {
  const slants = engine.singles(6 * cells);
  const matrix = new Float64Array(9);
  const stored = [0, 1, 2, 5, 4, 8];
  for (let cell = 0; cell < cells; cell++) {
    matrix.fill(0);
    for (let k = 4 * starts[cell]; k < 4 * starts[cell + 1]; k += 4) {
      for (let row = 0; row < 3; row++) {
        const scaled = faces[k + row] / (2 * faces[k + 3]);
        for (let column = 0; column < 3; column++) matrix[3 * row + column] += scaled * faces[k + column];
      }
    }
    invert(matrix);
    for (let i = 0; i < 6; i++)
      slants[6 * cell + i] = (stored[i] % 4 === 0 ? 1 / volumes[cell] : 0) - matrix[stored[i]];
  }
  return slants;
}

/** The part of the pressure operator that has the energy Σ s·K s, for sparse vectors. */
export function slantProduct({ cells, starts, neighbours, faces }: Grid, slants: Float32Array): Product {
  const sums = new SparseVector(cells, 3);
  return (vectors, row, image) => {
    sums.count = 0;
    for (let entry = vectors.starts[row]; entry < vectors.starts[row + 1]; entry++) {
      const cell = vectors.columns[entry];
      const half = -0.5 * vectors.weights[entry];
      // prettier-ignore
      let x = 0, y = 0, z = 0;
      for (let k = starts[cell]; k < starts[cell + 1]; k++) {
        sums.addVector(neighbours[k], half * faces[4 * k], half * faces[4 * k + 1], half * faces[4 * k + 2]);
        x += faces[4 * k];
        y += faces[4 * k + 1];
        z += faces[4 * k + 2];
      }
      sums.addVector(cell, half * x, half * y, half * z);
    }
    for (let entry = 0; entry < sums.count; entry++) {
      // prettier-ignore
      const cell = sums.indices[entry], at = 6 * cell, sx = sums.values[3 * entry], sy = sums.values[3 * entry + 1], sz = sums.values[3 * entry + 2];
      const x = slants[at] * sx + slants[at + 1] * sy + slants[at + 2] * sz;
      const y = slants[at + 1] * sx + slants[at + 4] * sy + slants[at + 3] * sz;
      const z = slants[at + 2] * sx + slants[at + 3] * sy + slants[at + 5] * sz;
      let outflow = 0;
      for (let k = starts[cell]; k < starts[cell + 1]; k++) {
        const flux = 0.5 * (x * faces[4 * k] + y * faces[4 * k + 1] + z * faces[4 * k + 2]);
        image.add(neighbours[k], flux);
        outflow += flux;
      }
      image.add(cell, -outflow);
    }
  };
}
