import { Matrix, solve } from "ml-matrix";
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
function moments({ engine, cells, volumes, positions }: Grid, field: Float64Array, volume: number): number[] {
  engine.run("moments", cells, volumes.byteOffset, positions.byteOffset, field.byteOffset);
  return Array.from(engine.sums.subarray(0, 10), (sum) => sum / volume);
}

/** Returns a function that measures the flow. All its integrals are the scheme's own sums over cells. */
export function measurer(grid: Grid, axes: Axes, velocity: Float64Array): (time: number) => Diagnostics {
  const volume = grid.volumes.reduce((sum, value) => sum + value, 0);
  const flows = units.map((q) => new Matrix(velocityGradient(axes, q).map((row) => [...row])));
  const spread = Matrix.from1DArray(3, 3, moments(grid, grid.positions, volume).slice(0, 9));
  const gram = new Matrix(flows.map((one) => flows.map((other) => one.mmul(spread).dot(other))));
  return (time) => {
    const m = moments(grid, velocity, volume);
    const overlaps = Matrix.columnVector(flows.map((flow) => flow.dot(Matrix.from1DArray(3, 3, m.slice(0, 9)))));
    const q = solve(gram, overlaps);
    return {
      time,
      energy: m[9] / 2,
      fluidRotation: [q.get(0, 0), q.get(1, 0), q.get(2, 0)],
      remainderEnergy: Math.max(0, m[9] - q.dot(overlaps)) / 2,
      angularMomentum: [m[7] - m[5], m[2] - m[6], m[3] - m[1]],
    };
  };
}
