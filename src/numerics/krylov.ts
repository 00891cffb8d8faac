// Two uses of a costly map whose vectors have a head and a tail. Only the head is measured. The tail, such as the
// earlier levels of a time step, is carried along in every linear combination.
import { type Complex, complex } from "./complex.js";
import type { ComplexVector } from "./complex-dense.js";
import { tabulate } from "./dense.js";
import { eigenvalues, solve } from "./factor.js";
import { type RitzVector, ritzVector } from "./hessenberg.js";

export function headDot(left: Float64Array, right: Float64Array, head: number): number {
  let sum = 0;
  for (let i = 0; i < head; i++) sum += left[i] * right[i];
  return sum;
}

/** sum += scale × Σ weights[j] vectors[j], over a range of entries. Four at a time, since memory sets the pace. */
function accumulate(
  sum: Float64Array,
  scale: number,
  weights: ArrayLike<number>,
  vectors: readonly Float64Array[],
  from: number = 0,
  to: number = sum.length,
): void {
  for (let j = 0; j < vectors.length; j += 4) {
    const [a, b, c, d] = [0, 1, 2, 3].map((k) => vectors[j + k] ?? vectors[j]);
    const [p, q, r, s] = [0, 1, 2, 3].map((k) => (j + k < vectors.length ? scale * weights[j + k] : 0));
    for (let i = from; i < to; i++) sum[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
  }
}

export interface RitzPair extends RitzVector {
  value: Complex;
}

/** Arnoldi's method for a real operator. The caller applies it, so that one application can serve several of these. */
export class Arnoldi {
  private readonly basis: Float64Array[] = [];
  private readonly columns: ComplexVector[] = [];
  /** True once the basis spans an invariant space, whose Ritz pairs are exact. */
  exhausted = false;

  constructor(
    start: Float64Array,
    private readonly head: number,
  ) {
    this.append(start);
  }

  /** The vector to apply the operator to. */
  get next(): Float64Array {
    return this.basis[this.basis.length - 1];
  }

  /** Takes the image of `next`, and keeps its array. */
  extend(image: Float64Array): void {
    if (this.exhausted) return;
    const { basis, head } = this;
    const before = Math.sqrt(headDot(image, image, head));
    const column = new Float64Array(basis.length + 1);
    for (let pass = 0; pass < 2; pass++) {
      const overlaps = basis.map((known) => headDot(known, image, head));
      accumulate(image, -1, overlaps, basis, 0, head);
      overlaps.forEach((overlap, i) => (column[i] += overlap));
    }
    accumulate(image, -1, column, basis, head);
    const length = (column[basis.length] = this.append(image));
    this.columns.push({ real: column, imaginary: new Float64Array(column.length) });
    this.exhausted = !(length > 1e-10 * before);
  }

  /** The Ritz pairs of largest modulus, the largest first, with one of each conjugate pair. */
  dominant(count: number): RitzPair[] {
    const { columns } = this;
    const { real, imaginary } = eigenvalues(
      tabulate(columns.length, columns.length, (i, j) => columns[j].real[i] ?? 0),
    );
    return Array.from(real, (x, i) => complex(x, imaginary[i]))
      .filter((value) => value.imaginary >= 0)
      .sort((p, q) => Math.hypot(q.real, q.imaginary) - Math.hypot(p.real, p.imaginary))
      .slice(0, count)
      .map((value) => ({ value, ...ritzVector(columns, value) }));
  }

  vector({ weights }: RitzVector): ComplexVector {
    const combined = (parts: Float64Array): Float64Array => {
      const sum = new Float64Array(this.next.length);
      accumulate(sum, 1, parts, this.basis.slice(0, parts.length));
      return sum;
    };
    return { real: combined(weights.real), imaginary: combined(weights.imaginary) };
  }

  private append(vector: Float64Array): number {
    const length = Math.sqrt(headDot(vector, vector, this.head));
    for (let i = 0; length > 0 && i < vector.length; i++) vector[i] /= length;
    this.basis.push(vector);
    return length;
  }
}

/**
 * Anderson's acceleration of the iteration x ← g(x). It takes the mix of the last images whose residuals g(x) − x
 * cancel best, and so it reaches a fixed point whether that attracts or repels.
 */
export class Anderson {
  private readonly residualSteps: Float64Array[] = [];
  private readonly imageSteps: Float64Array[] = [];
  /** The products of the residuals' steps, as a lower triangle. */
  private readonly gram: number[][] = [];
  private last?: { residual: Float64Array; image: Float64Array };

  constructor(
    private readonly head: number,
    private readonly memory: number,
  ) {}

  /** The next point to try. */
  propose(point: Float64Array, image: Float64Array): Float64Array {
    const { head, residualSteps, imageSteps, gram, last } = this;
    const residual = image.slice(0, head).map((value, i) => value - point[i]);
    this.last = { residual, image };
    if (!last) return image;
    const step = residual.map((value, i) => value - last.residual[i]);
    const length = Math.sqrt(headDot(step, step, head));
    if (!(length > 0)) return image;
    if (gram.length === this.memory) for (const list of [gram, residualSteps, imageSteps, ...gram]) list.shift();
    residualSteps.push(step.map((value) => value / length));
    imageSteps.push(image.map((value, i) => (value - last.image[i]) / length));
    gram.push(residualSteps.map((known) => headDot(known, step, head) / length));
    const count = gram.length;
    // The small diagonal keeps steps that are nearly alike from getting huge weights of opposite signs.
    const weights = solve(
      tabulate(count, count, (i, j) => gram[Math.max(i, j)][Math.min(i, j)] + (i === j ? 1e-10 : 0)),
      tabulate(count, 1, (i) => headDot(residualSteps[i], residual, head)),
    );
    const next = image.slice();
    accumulate(next, -1, weights.data, imageSteps);
    return next;
  }
}
