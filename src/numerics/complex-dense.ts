// Complex matrices and vectors as pairs of real ones, so that products run on the real SIMD kernel.
import { type Complex, complex } from "./complex.js";
import { type Dense, requireShape, resize, transpose, upload, view } from "./dense.js";
import { type Address, paddedSize, withWorkspace, type Workspace } from "./workspace.js";

export interface ComplexDense {
  readonly real: Dense;
  readonly imaginary: Dense;
}

export interface ComplexVector {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

export function complexZeros(size: number): ComplexVector {
  return { real: new Float64Array(size), imaginary: new Float64Array(size) };
}

/** Entries `from` up to `to`, sharing their memory. */
export function segment({ real, imaginary }: ComplexVector, from: number, to: number): ComplexVector {
  return { real: real.subarray(from, to), imaginary: imaginary.subarray(from, to) };
}

/** Σ conj(u_i) v_i. */
export function innerProduct(u: ComplexVector, v: ComplexVector): Complex {
  let [real, imaginary] = [0, 0];
  for (let i = 0; i < u.real.length; i++) {
    real += u.real[i] * v.real[i] + u.imaginary[i] * v.imaginary[i];
    imaginary += u.real[i] * v.imaginary[i] - u.imaginary[i] * v.real[i];
  }
  return complex(real, imaginary);
}

/** sum += weight · v. */
export function addMultiple(sum: ComplexVector, { real, imaginary }: Complex, v: ComplexVector): void {
  for (let i = 0; i < v.real.length; i++) {
    sum.real[i] += real * v.real[i] - imaginary * v.imaginary[i];
    sum.imaginary[i] += real * v.imaginary[i] + imaginary * v.real[i];
  }
}

/** sum += A v, and mirrored += Aᵀ w, for a real A, in one pass over it. */
export function addMirroredProducts(
  A: Dense,
  sum: ComplexVector,
  v: ComplexVector,
  mirrored: ComplexVector,
  w: ComplexVector,
): void {
  const { rows, columns, data } = A;
  const [re, im, outRe, outIm] = [v.real, v.imaginary, mirrored.real, mirrored.imaginary];
  for (let i = 0, at = 0; i < rows; i++) {
    const p = w.real[i];
    const q = w.imaginary[i];
    let x = 0;
    let y = 0;
    for (let j = 0; j < columns; j++) {
      const entry = data[at++];
      if (entry === 0) continue;
      x += entry * re[j];
      y += entry * im[j];
      outRe[j] += entry * p;
      outIm[j] += entry * q;
    }
    sum.real[i] += x;
    sum.imaginary[i] += y;
  }
}

/** sum += sign · A v. */
export function addComplexProduct(sum: ComplexVector, sign: number, A: ComplexDense, v: ComplexVector): void {
  const { rows, columns } = A.real;
  const [a, b, re, im] = [A.real.data, A.imaginary.data, v.real, v.imaginary];
  for (let i = 0, at = 0; i < rows; i++) {
    let x = 0;
    let y = 0;
    for (let j = 0; j < columns; j++, at++) {
      x += a[at] * re[j] - b[at] * im[j];
      y += a[at] * im[j] + b[at] * re[j];
    }
    sum.real[i] += sign * x;
    sum.imaginary[i] += sign * y;
  }
}

/** sum −= Aᵀ v. */
export function subtractTransposedProduct(sum: ComplexVector, A: ComplexDense, v: ComplexVector): void {
  const { rows, columns } = A.real;
  const [a, b, re, im] = [A.real.data, A.imaginary.data, sum.real, sum.imaginary];
  for (let i = 0, at = 0; i < rows; i++) {
    const x = v.real[i];
    const y = v.imaginary[i];
    for (let j = 0; j < columns; j++, at++) {
      re[j] -= a[at] * x - b[at] * y;
      im[j] -= a[at] * y + b[at] * x;
    }
  }
}

export function complexTranspose({ real, imaginary }: ComplexDense): ComplexDense {
  return { real: transpose(real), imaginary: transpose(imaginary) };
}

/** The product, from three real ones. It is padded, and valid until the workspace's next allocation. */
function paddedProduct(workspace: Workspace, left: ComplexDense, right: ComplexDense): ComplexDense {
  requireShape(right.real, left.real.columns, right.real.columns);
  const { addScaled, multiplyAdd } = workspace.kernels;
  const [rows, inner, columns] = [paddedSize(left.real.rows), left.real.columns, paddedSize(right.real.columns)];
  const [a, b] = [left.real, left.imaginary].map((part) => upload(workspace, part, rows, inner));
  const [c, d] = [right.real, right.imaginary].map((part) => upload(workspace, part, inner, columns));
  const size = rows * columns;
  const [real, imaginary, bd] = [size, size, size].map(workspace.allocate);
  multiplyAdd(real, a, c, rows, inner, columns);
  multiplyAdd(bd, b, d, rows, inner, columns);
  addScaled(a, b, 1, rows * inner);
  addScaled(c, d, 1, inner * columns);
  multiplyAdd(imaginary, a, c, rows, inner, columns);
  const [re, im, { data }] = [real, imaginary, bd].map((address) => view(workspace, address, rows, columns));
  for (let i = 0; i < size; i++) {
    im.data[i] -= re.data[i] + data[i];
    re.data[i] -= data[i];
  }
  return { real: re, imaginary: im };
}

export function complexProduct(left: ComplexDense, right: ComplexDense): ComplexDense {
  const cut = (part: Dense): Dense => resize(part, left.real.rows, right.real.columns);
  return withWorkspace((workspace) => {
    const { real, imaginary } = paddedProduct(workspace, left, right);
    return { real: cut(real), imaginary: cut(imaginary) };
  });
}

/** target −= left · right. */
export function subtractProduct(target: ComplexDense, left: ComplexDense, right: ComplexDense): void {
  withWorkspace((workspace) => {
    const product = paddedProduct(workspace, left, right);
    for (const part of ["real", "imaginary"] as const) {
      const [{ data: from, columns: stride }, { data: to, rows, columns }] = [product[part], target[part]];
      for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) to[i * columns + j] -= from[i * stride + j];
    }
  });
}

/**
 * The inverse, by Gauss–Jordan elimination without pivoting. That is safe for a matrix whose Hermitian part is positive
 * definite, up to the signs of its rows, as it is for any damped system.
 */
export function complexInverse(matrix: ComplexDense): ComplexDense {
  const n = matrix.real.rows;
  const columns = paddedSize(n);
  return withWorkspace((workspace) => {
    const [real, imaginary] = [matrix.real, matrix.imaginary].map((part) => upload(workspace, part, n, columns));
    workspace.kernels.invertComplex(real, imaginary, n, columns);
    const download = (address: Address): Dense => resize(view(workspace, address, n, columns), n, n);
    return { real: download(real), imaginary: download(imaginary) };
  });
}
