// The ellipsoid that a mesh's wall points lie on, and the one that its flat faces enclose.
import { type Dense, identity, multiply, tabulate, zeros } from "../../numerics/dense.js";
import { ComputationError } from "../../numerics/errors.js";
import { cholesky, solve } from "../../numerics/factor.js";
import { add, cross, dot, scale, subtract, type Vector3 } from "../../numerics/vector.js";
import type { Boundary } from "./boundary.js";

/** The surface (x − centre)ᵀ spread⁻¹ (x − centre) = 1. The eigenvalues of `spread` are the squares of its semi-axes. */
export interface Ellipsoid {
  readonly centre: Vector3;
  readonly spread: Dense;
}

export interface Fit extends Ellipsoid {
  /** How far each point is from the surface, as a share of the radius. */
  readonly misses: readonly number[];
}

export function byAxis(value: (axis: number) => number): Vector3 {
  return [value(0), value(1), value(2)];
}

export function boundingBox(points: readonly Vector3[]): { low: Vector3; high: Vector3 } {
  return {
    low: byAxis((axis) => points.reduce((least, point) => Math.min(least, point[axis]), Infinity)),
    high: byAxis((axis) => points.reduce((most, point) => Math.max(most, point[axis]), -Infinity)),
  };
}

/** Least squares for uᵀ A u − 2 b·u = 1, with u scaled to the bounding box. Undefined if the result is no ellipsoid. */
export function fitEllipsoid(points: readonly Vector3[]): Fit | undefined {
  const { low, high } = boundingBox(points);
  const [middle, half] = [scale(add(high, low), 0.5), scale(subtract(high, low), 0.5)];
  const rows = points.map((point) => {
    const [x, y, z] = byAxis((axis) => (point[axis] - middle[axis]) / half[axis]);
    return [x * x, y * y, z * z, 2 * y * z, 2 * x * z, 2 * x * y, -2 * x, -2 * y, -2 * z];
  });
  const normal = tabulate(9, 9, (i, j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0));
  const right = tabulate(9, 1, (i) => rows.reduce((sum, row) => sum + row[i], 0));
  let terms: Float64Array, inverse: Dense;
  try {
    terms = solve(normal, right).data;
    const form = tabulate(3, 3, (i, j) => terms[i === j ? i : 6 - i - j]);
    cholesky(form);
    inverse = solve(form, identity(3));
  } catch (error) {
    // The points do not fix a quadric, or it is not closed.
    if (error instanceof ComputationError) return undefined;
    throw error;
  }
  const linear = tabulate(3, 1, (i) => terms[6 + i]);
  const shift = multiply(inverse, linear).data;
  const level = shift.reduce((sum, value, i) => sum + value * terms[6 + i], 1);
  return {
    centre: byAxis((axis) => middle[axis] + half[axis] * shift[axis]),
    spread: tabulate(3, 3, (i, j) => level * half[i] * half[j] * inverse.data[3 * i + j]),
    misses: rows.map((row) => Math.abs(row.reduce((sum, value, i) => sum + value * terms[i], -1)) / (2 * level)),
  };
}

/** The ellipsoid with the same centre of mass and radii of gyration as the body inside the boundary. */
export function equivalentEllipsoid(boundary: Boundary): Ellipsoid {
  let volume = 0;
  let first: Vector3 = [0, 0, 0];
  const second = zeros(3).data;
  boundary.cover((p, q, r) => {
    const [cone, sum] = [dot(cross(p, q), r) / 6, add(add(p, q), r)];
    volume += cone;
    first = add(first, scale(sum, cone / 4));
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++)
        second[3 * i + j] += (cone / 20) * (p[i] * p[j] + q[i] * q[j] + r[i] * r[j] + sum[i] * sum[j]);
    }
  });
  const centre = scale(first, 1 / volume);
  return { centre, spread: tabulate(3, 3, (i, j) => 5 * (second[3 * i + j] / volume - centre[i] * centre[j])) };
}
