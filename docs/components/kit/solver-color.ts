import { methodColor } from "./colors.js";

/** By the solver's name in a case. */
export const solverColor = { "finite-volume": methodColor.finiteVolume, galerkin: methodColor.galerkin };
