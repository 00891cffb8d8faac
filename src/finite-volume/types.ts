import type { FlowOptions, FlowSimulation, Mesh } from "../solver-interface/types.js";

export interface SimulationOptions extends FlowOptions {
  /** About how many cells the built-in mesh has. */
  cells?: number;
  /** A mesh of the same ellipsoid, in place of the built-in one. */
  mesh?: Mesh;
  /** The pressure residual to reach, summed over the cells and relative to the whole pressure's; 1e-4 by default. */
  pressureTolerance?: number;
}

/** A simulation by finite volumes. Its cells are the control volumes around the mesh's points. */
export interface Simulation extends FlowSimulation {
  /** The number of control volumes. */
  readonly cells: number;
  /** Sweeps of the momentum solver and multigrid cycles of the pressure solver, over all steps taken here. */
  readonly work: { readonly sweeps: number; readonly cycles: number };
}
