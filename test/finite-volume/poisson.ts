// The pressure equation on its own, for the multigrid's tests and benchmark.
import { buildGrid, positionOf } from "../../src/finite-volume/grid.js";
import { PressureSolver, pressureScratch } from "../../src/finite-volume/pressure.js";

/** The cycles that gain eight digits from a start of zero, for a smooth flow that is far from solenoidal. */
export function coldCycles(mesh, axes) {
  const grid = buildGrid(mesh, axes);
  const { engine, cells } = grid;
  const solver = new PressureSolver(grid, pressureScratch(engine, cells), 1e-8);
  const velocity = engine.vectors(cells);
  for (let cell = 0; cell < cells; cell++) {
    const [x, y, z] = positionOf(grid, cell);
    velocity.set([Math.sin(x + 2 * y) + z, x * z + y * y, Math.cos(x + 3 * z)], 3 * cell);
  }
  solver.update(velocity, 1, 0);
  return solver.cycles;
}
