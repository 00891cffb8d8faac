import { type Complex, complex } from "./complex.js";
import { addMultiple, type ComplexVector, complexZeros, innerProduct } from "./complex-dense.js";
import { tabulate } from "./dense.js";
import { eigenvalues } from "./factor.js";
import { type Address, withWorkspace } from "./workspace.js";

export interface Eigenpair {
  value: Complex;
  /** Of unit length. */
  vector: ComplexVector;
}

/**
 * The eigenvalue of largest modulus of a real operator, by Arnoldi's method. It does not restart, so it ends at the
 * latest when the Krylov space is the whole space, however the eigenvalues cluster.
 */
export function dominantEigenpair(
  apply: (vector: Float64Array) => Float64Array,
  start: Float64Array,
  tolerance: number = 1e-6,
): Eigenpair {
  return withWorkspace((workspace) => {
    const { addScaled, setScaled, dotProduct } = workspace.kernels;
    const size = start.length;
    const read = (address: Address): Float64Array => workspace.heap().slice(address / 8, address / 8 + size);
    const basis: Address[] = [];
    const columns: Float64Array[] = [];
    let next = workspace.copy(start);
    let [length, checkAt] = [Math.sqrt(dotProduct(next, next, size)), 40];
    for (;;) {
      setScaled(next, next, 1 / length, size);
      basis.push(next);
      next = workspace.copy(apply(read(next)));
      const before = Math.sqrt(dotProduct(next, next, size));
      const column = new Float64Array(basis.length + 1);
      for (let pass = 0; pass < 2; pass++) {
        basis.forEach((known, i) => {
          const overlap = dotProduct(known, next, size);
          column[i] += overlap;
          addScaled(next, known, -overlap, size);
        });
      }
      column[basis.length] = length = Math.sqrt(dotProduct(next, next, size));
      columns.push(column);
      const exhausted = basis.length === size || !(length > 1e-12 * before);
      if (!exhausted && basis.length < checkAt) continue;
      checkAt = Math.ceil(1.25 * checkAt);
      const { value, vector: weights } = dominantRitzPair(columns);
      const last = Math.hypot(weights.real[basis.length - 1], weights.imaginary[basis.length - 1]);
      if (!exhausted && length * last > tolerance * Math.hypot(value.real, value.imaginary)) continue;
      const combined = (parts: Float64Array): Float64Array => {
        const sum = workspace.allocate(size);
        basis.forEach((known, i) => addScaled(sum, known, parts[i], size));
        return read(sum);
      };
      return { value, vector: { real: combined(weights.real), imaginary: combined(weights.imaginary) } };
    }
  });
}

/** For the Hessenberg matrix with these columns. Each row, from the last up, gives one more entry of the vector. */
function dominantRitzPair(columns: Float64Array[]): Eigenpair {
  const size = columns.length;
  const { real, imaginary } = eigenvalues(tabulate(size, size, (i, j) => columns[j][i] ?? 0));
  const moduli = real.map((x, i) => Math.hypot(x, imaginary[i]));
  const largest = moduli.indexOf(Math.max(...moduli));
  const value = complex(real[largest], Math.abs(imaginary[largest]));
  let vector = complexZeros(size);
  vector.real[size - 1] = 1;
  for (let i = size - 1; i > 0; i--) {
    let x = value.real * vector.real[i] - value.imaginary * vector.imaginary[i];
    let y = value.real * vector.imaginary[i] + value.imaginary * vector.real[i];
    for (let j = i; j < size; j++) {
      x -= columns[j][i] * vector.real[j];
      y -= columns[j][i] * vector.imaginary[j];
    }
    vector.real[i - 1] = x / columns[i - 1][i];
    vector.imaginary[i - 1] = y / columns[i - 1][i];
    const scaled = complexZeros(size);
    addMultiple(scaled, complex(innerProduct(vector, vector).real ** -0.5), vector);
    vector = scaled;
  }
  return { value, vector };
}
