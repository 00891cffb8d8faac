import { defineProblem } from "../solver-interface/problem.js";
import type { Solver } from "../solver-interface/solver.js";
import { defaultCells, fewestCells, mostCells } from "./mesh/mesh.js";
import { createSimulation } from "./simulation.js";
import { savedTimeStep } from "./snapshot.js";

export const finiteVolumeSolver: Solver = {
  title: "Finite volumes",
  keys: {
    cells: {
      least: fewestCells,
      most: mostCells,
      help: `about how many cells the built-in mesh has (default: ${defaultCells})`,
    },
  },
  meshReplaces: "cells",
  complete: ({ cells = defaultCells }) => ({ cells }),
  check: (options) => void defineProblem(options),
  create: (options) => createSimulation({ ...options, pressureTolerance: options.exacting ? 1e-10 : undefined }),
  // The steps are as fine as the cells.
  cost: ({ cells = defaultCells }) => 4e-7 * cells ** (4 / 3),
  tiny: { cells: 400 },
  describe: ({ cells }) => `${cells.toLocaleString("en-US")} cells`,
  timeStepOf: savedTimeStep,
  refines: () => false,
};
