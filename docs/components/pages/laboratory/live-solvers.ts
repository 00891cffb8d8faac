// The controls that choose a solver and how fine it is, made from the table of solvers.
import {
  defaultSolver,
  resolutionGuides,
  type SolverName,
  solverNames,
  solvers,
} from "../../../lib/simulation/solvers.js";
import type { Resolution, ResolutionKey } from "../../../lib/solver-interface/solver.js";
import { choice, type Control, slider, type SliderOptions } from "../../kit/controls.js";
import type { Track } from "../../live/lane.js";

/** How much of each key's range a browser can afford. A key that is not here is left to its solver. */
const affordable: Partial<Record<ResolutionKey, SliderOptions>> = {
  cells: { label: "Cells, about", min: 2000, max: 30000, step: 1000, value: 8000 },
  degree: { label: "Highest degree", min: 8, max: 40, step: 1, value: 24 },
};

export type Entry = SolverName | "race";
export type SolverControls = { solver: Control<Entry> } & Record<ResolutionKey, Control<number>>;

const offered = resolutionGuides.filter(([key]) => affordable[key]);

export function solverControls(): SolverControls {
  const titles = Object.fromEntries(solverNames.map((name) => [name, solvers[name].title]));
  const sliders = offered.map(([key, { least, most }]) => {
    const { min, max, ...rest } = affordable[key] as SliderOptions;
    return [key, slider({ ...rest, min: Math.max(min, least), max: Math.min(max, most) })];
  });
  return {
    solver: choice({ label: "Solver", options: { ...titles, race: "Race them" } }),
    ...Object.fromEntries(sliders),
  };
}

export const entrants = (solver: Entry): SolverName[] => (solver === "race" ? solverNames : [solver]);

export function resolutionFor(name: SolverName, values: Resolution): Resolution {
  return Object.fromEntries(offered.flatMap(([key]) => (solvers[name].keys[key] ? [[key, values[key]]] : [])));
}

export function unusedResolution(solver: Entry): ResolutionKey[] {
  return offered.map(([key]) => key).filter((key) => !entrants(solver).some((name) => solvers[name].keys[key]));
}

export const solverNameOf = ({ frame }: Track): SolverName => frame.plan.solver ?? defaultSolver;
