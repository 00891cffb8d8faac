// The solver's own axes. Its implicit solve is exact for a spheroid about its z axis, so it takes the container's axes
// in the cyclic order that puts the two most alike first.
import type { Axes } from "../model/ellipsoid.js";
import type { Vector3 } from "../numerics/vector.js";

export class GalerkinFrame {
  /** The container's axis that is each of the solver's. */
  readonly order: Vector3;
  /** The semi-axes, in the solver's order. */
  readonly axes: Axes;
  /** The ratio of the first two, at least 1. */
  readonly unevenness: number;

  constructor(axes: Axes) {
    const ratios = [0, 1, 2].map((i) => Math.max(axes[i] / axes[(i + 1) % 3], axes[(i + 1) % 3] / axes[i]));
    // A tie must not hang on rounding, which a change of unit alters.
    const first = ratios.findIndex((ratio) => ratio <= Math.min(...ratios) * (1 + 1e-9));
    this.order = [first, (first + 1) % 3, (first + 2) % 3];
    this.axes = this.inward(axes);
    this.unevenness = ratios[first];
  }

  inward(vector: Vector3): Vector3 {
    const { order } = this;
    return [vector[order[0]], vector[order[1]], vector[order[2]]];
  }

  outward(vector: Vector3): Vector3 {
    return this.inward(this.inward(vector));
  }

  /** A position or velocity in the container, as one in the ball. */
  toBall(vector: Vector3): Vector3 {
    const { order, axes } = this;
    return [vector[order[0]] / axes[0], vector[order[1]] / axes[1], vector[order[2]] / axes[2]];
  }

  fromBall(x: number, y: number, z: number): Vector3 {
    const { order, axes } = this;
    const vector: [number, number, number] = [0, 0, 0];
    vector[order[0]] = axes[0] * x;
    vector[order[1]] = axes[1] * y;
    vector[order[2]] = axes[2] * z;
    return vector;
  }
}
