// The one place that knows the solvers by name.
import { finiteVolumeSolver } from "../finite-volume/solver.js";
import { galerkinSolver } from "../galerkin/solver.js";
import type { Resolution, ResolutionGuide, ResolutionKey, Solver } from "../solver-interface/solver.js";

const table = {
  "finite-volume": finiteVolumeSolver,
  galerkin: galerkinSolver,
} satisfies Record<string, Solver>;

export type SolverName = keyof typeof table;
export const solvers: Readonly<Record<SolverName, Solver>> = table;
export const solverNames = Object.keys(table) as SolverName[];
export const defaultSolver: SolverName = "finite-volume";

export function solverOf({ solver = defaultSolver }: { solver?: SolverName }): Solver {
  return solvers[solver];
}

/** Every solver's keys of resolution, from which case files and the command line take theirs. */
export const resolutionGuides = Object.values(solvers).flatMap(
  ({ keys }) => Object.entries(keys) as [ResolutionKey, ResolutionGuide][],
);
export const resolutionKeys: ResolutionKey[] = resolutionGuides.map(([key]) => key);

/** Those keys alone, of a case or a result. */
export function solverResolution(source: Resolution): Resolution {
  return Object.fromEntries(resolutionKeys.flatMap((key) => (source[key] === undefined ? [] : [[key, source[key]]])));
}
