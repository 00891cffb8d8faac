import type { Arena, Doubles, Scalars, Singles, Tensors, Vectors } from "../engine/arena.js";
import type { Grid } from "./grid.js";
import { gradientWeights } from "./metrics.js";
import { type PressureScratch, pressureScratch } from "./pressure.js";

/** The momentum equation of one step, which is idle during the pressure solve. */
interface MomentumScratch {
  gradient: Tensors;
  /** Two numbers for each row of the Crank–Nicolson matrix, and one for each link. */
  rows: Doubles;
  couplings: Singles;
}

/** The arrays of the time step, under the names by which its kernels ask for them. */
export interface StepArrays extends MomentumScratch {
  velocity: Vectors;
  /** The Adams–Bashforth velocity half a step ahead. */
  ahead: Vectors;
  /** δ = u* − u of the last step, and of the one before. */
  change: Vectors;
  olderChange: Vectors;
  /** ∇p of the last three steps. */
  push: Vectors;
  oldPush: Vectors;
  olderPush: Vectors;
  force: Vectors;
  /** u*, which takes the place of the force once δ is known. */
  predicted: Vectors;
  /** Make the gradient exact for a linear flow. */
  weights: Singles;
  /** 3 × 3 matrices, by columns: 2Ω× with the base flow's shear, dΩ/dt×, and ∇U of the base flow. */
  coriolis: Doubles;
  poincare: Doubles;
  baseGradient: Doubles;
}

/** What a kernel of the time step may ask for. */
export type StepArguments = Grid & StepArrays & { pressure: Scalars; ekman: number; slips: boolean; timeStep: number };

export function allocateStep(grid: Grid): [StepArrays, PressureScratch] {
  const { engine, cells, neighbours } = grid;
  const momentumScratch = (arena: Arena): MomentumScratch => ({
    gradient: arena.tensors(cells),
    rows: arena.doubles(2 * cells),
    couplings: arena.singles(neighbours.length),
  });
  const [momentum, pressure] = engine.overlay(momentumScratch, (arena) => pressureScratch(arena, cells));
  const [velocity, ahead, change, olderChange, push, oldPush, olderPush, force] = Array.from({ length: 8 }, () =>
    engine.vectors(cells),
  );
  const [coriolis, poincare, baseGradient] = Array.from({ length: 3 }, () => engine.doubles(9));
  const fields = { velocity, ahead, change, olderChange, push, oldPush, olderPush, force, predicted: force };
  return [{ ...momentum, ...fields, coriolis, poincare, baseGradient, weights: gradientWeights(grid) }, pressure];
}
