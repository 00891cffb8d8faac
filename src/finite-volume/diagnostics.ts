import { Matrix, solve } from "ml-matrix";
import type { Vectors } from "../engine/arena.js";
import type { Axes } from "../model/ellipsoid.js";
import { velocityGradient } from "../model/uniform-vorticity.js";
import type { Vector3 } from "../numerics/vector.js";
import type { Grid } from "./grid.js";
import type { Diagnostics } from "../solver-interface/types.js";

const units: Vector3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The volume means of u_i r_j, by rows, and last that of u². */
export function flowMoments({ engine, cells, volumes, volume, positions }: Grid, field: Vectors): number[] {
  engine.run("moments", cells, { volumes, positions, field });
  return Array.from(engine.sums.subarray(0, 10), (sum) => sum / volume);
}

export function angularMomentum(m: number[]): Vector3 {
  return [m[7] - m[5], m[2] - m[6], m[3] - m[1]];
}

/** Returns a function that measures the flow. All its integrals are the scheme's own sums over cells. */
export function measurer(grid: Grid, axes: Axes, velocity: Vectors): (time: number) => Diagnostics {
  const flows = units.map((q) => new Matrix(velocityGradient(axes, q).map((row) => [...row])));
  const spread = Matrix.from1DArray(3, 3, flowMoments(grid, grid.positions).slice(0, 9));
  const gram = new Matrix(flows.map((one) => flows.map((other) => one.mmul(spread).dot(other))));
  return (time) => {
    const m = flowMoments(grid, velocity);
    const overlaps = Matrix.columnVector(flows.map((flow) => flow.dot(Matrix.from1DArray(3, 3, m.slice(0, 9)))));
    const q = solve(gram, overlaps);
    return {
      time,
      energy: m[9] / 2,
      fluidRotation: [q.get(0, 0), q.get(1, 0), q.get(2, 0)],
      remainderEnergy: Math.max(0, m[9] - q.dot(overlaps)) / 2,
      angularMomentum: angularMomentum(m),
    };
  };
}
