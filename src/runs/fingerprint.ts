import type { Case } from "../cases/case.js";
import { rounded } from "../simulation/series.js";
import { startSimulation } from "../simulation/setup.js";

const [tinyMesh, steps] = [400, 6];
/** Well above what rounding can move, and below any change of scheme. */
const tolerance = 1e-5;

/**
 * The same case on a tiny mesh for a few steps: the cell count, the time step, the root-mean-square speeds of the
 * flow and of its remainder, and the velocity at one point.
 */
export function fingerprint(simulated: Case): number[] {
  const tiny = { ...simulated, cells: tinyMesh, mesh: undefined, stepsPerPeriod: undefined };
  // Converged so far that it does not matter how the pressure solver gets there.
  const simulation = startSimulation(tiny, { pressureTolerance: 1e-10 });
  try {
    for (const { amplitude, seed } of simulated.kicks) simulation.perturb({ amplitude, seed });
    for (let i = 0; i < steps; i++) simulation.step();
    const { energy, remainderEnergy } = simulation.diagnostics();
    const [a, b, c] = simulated.axes;
    const speeds = [energy, remainderEnergy].map((value) => Math.sqrt(2 * Math.abs(value)));
    const values = [simulation.cells, simulation.timeStep, ...speeds, ...simulation.probe([a / 3, b / 4, c / 2])];
    return values.map((value) => rounded(value, 10));
  } finally {
    simulation.close();
  }
}

/** Whether two fingerprints come from the same numerics. */
export function sameFingerprint(one: readonly number[], other: readonly number[]): boolean {
  const scale = (i: number): number => one[Math.min(i, 2)];
  return one.length === other.length && one.every((value, i) => Math.abs(value - other[i]) <= tolerance * scale(i));
}
