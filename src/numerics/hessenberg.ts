// The small eigenproblem of Arnoldi's method, for a complex Hessenberg matrix given by its columns.
import { type Complex, complex, times } from "./complex.js";
import { addMultiple, type ComplexVector, complexZeros } from "./complex-dense.js";
import { ComputationError } from "./errors.js";

/** Column j has j + 2 entries, of which the last is real. In the last column that one lies outside the matrix. */
export type Hessenberg = readonly ComplexVector[];

/** Of the two eigenvalues of [[a, b], [c, d]], the nearer to d. */
function wilkinsonShift(a: Complex, bc: Complex, d: Complex): Complex {
  const half = complex((a.real - d.real) / 2, (a.imaginary - d.imaginary) / 2);
  const square = times(half, half);
  const [x, y] = [square.real + bc.real, square.imaginary + bc.imaginary];
  const [size, angle] = [Math.sqrt(Math.hypot(x, y)), Math.atan2(y, x) / 2];
  const sign = half.real * Math.cos(angle) + half.imaginary * Math.sin(angle) > 0 ? -size : size;
  return complex(d.real + half.real + sign * Math.cos(angle), d.imaginary + half.imaginary + sign * Math.sin(angle));
}

/** All eigenvalues, in no order, by the shifted QR iteration. */
export function hessenbergEigenvalues(columns: Hessenberg): Complex[] {
  const n = columns.length;
  const { real: re, imaginary: im } = complexZeros(n * n);
  columns.forEach((column, j) => {
    for (let i = 0; i < Math.min(n, j + 2); i++) [re[i * n + j], im[i * n + j]] = [column.real[i], column.imaginary[i]];
  });
  const entry = (i: number, j: number): Complex => complex(re[i * n + j], im[i * n + j]);
  const size = (i: number, j: number): number => Math.abs(re[i * n + j]) + Math.abs(im[i * n + j]);
  /** (p, q) ← (c̄ p + s̄ q, c q − s p), for `count` pairs of entries. */
  const rotate = (p: number, q: number, stride: number, count: number, c: Complex, s: Complex): void => {
    const { real: cr, imaginary: ci } = c;
    const { real: sr, imaginary: si } = s;
    for (; count > 0; count--, p += stride, q += stride) {
      const pr = re[p];
      const pi = im[p];
      re[p] = cr * pr + ci * pi + sr * re[q] + si * im[q];
      im[p] = cr * pi - ci * pr + sr * im[q] - si * re[q];
      const qr = re[q];
      re[q] = cr * qr - ci * im[q] - sr * pr + si * pi;
      im[q] = cr * im[q] + ci * qr - sr * pi - si * pr;
    }
  };
  const conjugate = ({ real, imaginary }: Complex): Complex => complex(real, -imaginary);

  const values: Complex[] = [];
  for (let last = n - 1, sweeps = 0; last >= 0;) {
    let first = last;
    while (first > 0 && size(first, first - 1) > 1e-16 * (size(first, first) + size(first - 1, first - 1))) first--;
    if (first === last) {
      values.push(entry(last, last--));
      sweeps = 0;
      continue;
    }
    if (++sweeps > 100) throw new ComputationError(`the QR iteration did not converge on a ${n} × ${n} matrix`);
    // Every tenth shift is an odd one, which breaks a cycle.
    const shift =
      sweeps % 10 === 0
        ? complex(re[last * n + last] + size(last, last - 1), im[last * n + last])
        : wilkinsonShift(
            entry(last - 1, last - 1),
            times(entry(last - 1, last), entry(last, last - 1)),
            entry(last, last),
          );
    const move = (sign: number): void => {
      for (let i = first; i <= last; i++) {
        re[i * n + i] += sign * shift.real;
        im[i * n + i] += sign * shift.imaginary;
      }
    };
    move(-1);
    const rotations: Complex[][] = [];
    for (let k = first; k < last; k++) {
      const pair = [entry(k, k), entry(k + 1, k)];
      const length = Math.hypot(...pair.flatMap(({ real, imaginary }) => [real, imaginary]));
      const [c, s] = pair.map(({ real, imaginary }) => complex(real / length, imaginary / length));
      rotate(k * n + k, (k + 1) * n + k, 1, last - k + 1, c, s);
      rotations.push([c, s]);
    }
    rotations.forEach(([c, s], i) => {
      const at = first * n + first + i;
      rotate(at, at + 1, n, i + 2, conjugate(c), conjugate(s));
    });
    move(1);
  }
  return values;
}

export interface RitzVector {
  /** Of unit length. */
  weights: ComplexVector;
  /** |A v − value v| for the vector v that they make of the Arnoldi basis. */
  residual: number;
}

/** The eigenvector for a known eigenvalue. */
export function ritzVector(columns: Hessenberg, value: Complex): RitzVector {
  const n = columns.length;
  // Column rotations, from the last row up, leave H − value upper triangular: (H − value) G = R.
  const upper = columns.map(({ real, imaginary }, j) => {
    const column = complexZeros(n);
    column.real.set(real.subarray(0, n));
    column.imaginary.set(imaginary.subarray(0, n));
    column.real[j] -= value.real;
    column.imaginary[j] -= value.imaginary;
    return column;
  });
  const at = ({ real, imaginary }: ComplexVector, i: number): Complex => complex(real[i], imaginary[i]);
  const rotations: { c: Complex; s: number }[] = [];
  for (let k = n - 1; k > 0; k--) {
    const [left, right] = [upper[k - 1], upper[k]];
    const length = Math.hypot(left.real[k], right.real[k], right.imaginary[k]);
    const [c, s] = [complex(right.real[k] / length, right.imaginary[k] / length), left.real[k] / length];
    [upper[k - 1], upper[k]] = [complexZeros(n), complexZeros(n)];
    addMultiple(upper[k - 1], c, left);
    addMultiple(upper[k - 1], complex(-s), right);
    addMultiple(upper[k], complex(s), left);
    addMultiple(upper[k], complex(c.real, -c.imaginary), right);
    rotations[k] = { c, s };
  }
  // Every pivot but the first is at least a subdiagonal entry, so the first is the one that vanishes: v = G e₁.
  const weights = complexZeros(n);
  let carried = complex(1);
  for (let k = 1; k <= n; k++) {
    const { c, s } = rotations[k] ?? { c: complex(1), s: 0 };
    const own = times(c, carried);
    [weights.real[k - 1], weights.imaginary[k - 1]] = [own.real, own.imaginary];
    carried = times(complex(-s), carried);
  }
  const [miss, end] = [at(upper[0], 0), at(weights, n - 1)];
  const outside = columns[n - 1].real[n] * Math.hypot(end.real, end.imaginary);
  return { weights, residual: Math.hypot(outside, miss.real, miss.imaginary) };
}
