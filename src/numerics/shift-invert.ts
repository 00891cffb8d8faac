// The eigenvalues s of (sM + K) c = 0 that lie nearest to a shift, by Arnoldi's method on (shift M + K)⁻¹ M.
import { type Complex, complex, over } from "./complex.js";
import { addMultiple, type ComplexVector, complexZeros, innerProduct } from "./complex-dense.js";
import { hessenbergEigenvalues, ritzVector } from "./hessenberg.js";

export interface ShiftedPencil {
  shift: Complex;
  /** M, which is positive definite and gives the inner product. */
  mass(vector: ComplexVector): ComplexVector;
  /** (shift M + K)⁻¹. */
  solve(load: ComplexVector): ComplexVector;
}

export interface RitzEstimate {
  value: Complex;
  /** How far the value may be from one of the pencil's. */
  error: number;
  /** |loadᴴ c|² for its vector c of unit norm. */
  overlap: number;
}

const mostVectors = 300;

/**
 * Starts from the response to a load. It goes on until `enough` is content with the estimates, which come nearest to
 * the shift first, or until it has used all its vectors.
 */
export function shiftInvert(
  { shift, mass, solve }: ShiftedPencil,
  load: ComplexVector,
  enough: (estimates: RitzEstimate[]) => boolean,
): RitzEstimate[] {
  const size = load.real.length;
  const [basis, weighted, columns]: ComplexVector[][] = [[], [], []];
  const overlaps = complexZeros(mostVectors + 1);
  const append = (vector: ComplexVector): number => {
    const image = mass(vector);
    const length = Math.sqrt(Math.max(0, innerProduct(vector, image).real));
    for (const part of [vector.real, vector.imaginary, image.real, image.imaginary])
      for (let i = 0; i < size; i++) part[i] /= length;
    const overlap = innerProduct(vector, load);
    [overlaps.real[basis.length], overlaps.imaginary[basis.length]] = [overlap.real, overlap.imaginary];
    basis.push(vector);
    weighted.push(image);
    return length;
  };
  append(solve(load));
  for (let count = 1, checkAt = 10; ; count++) {
    const next = solve(weighted[count - 1]);
    const column = complexZeros(count + 1);
    for (let pass = 0; pass < 2; pass++) {
      basis.forEach((known, i) => {
        const { real, imaginary } = innerProduct(weighted[i], next);
        column.real[i] += real;
        column.imaginary[i] += imaginary;
        addMultiple(next, complex(-real, -imaginary), known);
      });
    }
    const before = Math.sqrt(innerProduct(column, column).real);
    column.real[count] = append(next);
    columns.push(column);
    const last = count === Math.min(size, mostVectors) || !(column.real[count] > 1e-13 * before);
    if (!last && count < checkAt) continue;
    checkAt = Math.ceil(1.2 * count);
    const estimates = hessenbergEigenvalues(columns)
      .map((inverse) => ({ inverse, modulus: Math.hypot(inverse.real, inverse.imaginary) }))
      .sort((p, q) => q.modulus - p.modulus)
      .map(({ inverse, modulus }) => {
        const { weights, residual } = ritzVector(columns, inverse);
        const [gap, overlap] = [over(complex(1), inverse), innerProduct(weights, overlaps)];
        return {
          value: complex(shift.real - gap.real, shift.imaginary - gap.imaginary),
          error: residual / modulus ** 2,
          overlap: overlap.real ** 2 + overlap.imaginary ** 2,
        };
      });
    if (last || enough(estimates)) return estimates;
  }
}
