import { type Dense, multiply, transpose } from "../numerics/dense.js";
import type { Vector3 } from "../numerics/vector.js";
import { advectionMatrix, coriolisMatrix } from "../spectral/matrices.js";
import { classFlips, type ModeBlock } from "../spectral/mode-block.js";

/** How one class of modes drives another: d(row)/dt = −(Ω_axis coriolis + q_axis advection) column. */
export interface Coupling {
  readonly axis: number;
  readonly row: number;
  readonly column: number;
  readonly coriolis: Dense;
  readonly advection: Dense;
}

const known = new WeakMap<ModeBlock, Coupling[][]>();

/** The four couplings that rotation and flow about one axis make, in the basis of the modes. */
export function couplings(block: ModeBlock, axis: number): Coupling[] {
  const byAxis = known.get(block) ?? [];
  known.set(block, byAxis);
  const unit: Vector3 = [Number(axis === 0), Number(axis === 1), Number(axis === 2)];
  return (byAxis[axis] ??= block.classes.map((test, row) => {
    const column = row ^ classFlips[axis];
    const trial = block.classes[column];
    const project = (matrix: Dense): Dense => multiply(transpose(test.vectors), multiply(matrix, trial.vectors));
    return {
      axis,
      row,
      column,
      coriolis: project(coriolisMatrix(test.space, unit, trial.space)),
      advection: project(advectionMatrix(test.space, unit, trial.space)),
    };
  }));
}
