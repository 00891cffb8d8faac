import { fewestCells } from "../finite-volume/mesh/mesh.js";
import { defineProblem } from "../finite-volume/problem.js";
import { createForcing } from "../model/forcings.js";
import { linearResponse } from "../model/linear-response.js";
import { within } from "../numerics/errors.js";
import type { Case } from "./case.js";
import { loadMesh } from "./mesh-file.js";
import { runId } from "./id.js";

function checkPhysics(plan: Case): void {
  const { axes, ekman, wall, equations, start } = plan;
  const forcing = createForcing(plan);
  // The solver's own checks. The base flow of a perturbation may be slow to find, so only its resonance is tried.
  defineProblem({ axes, forcing, ekman, wall, cells: fewestCells });
  const inviscid = equations === "perturbation" || start === "base-flow" || (start === "reduced-model" && ekman === 0);
  if (inviscid) linearResponse({ axes, forcing });
}

/** Refuses the cases that cannot start, as far as that shows without building their grids. Each mesh is read once. */
export function preflight(cases: readonly Case[]): void {
  const meshes = new Set<string>();
  for (const plan of cases) {
    within(`case ${runId(plan)}`, () => {
      checkPhysics(plan);
      if (!plan.mesh || meshes.has(plan.mesh.sha256)) return;
      loadMesh(plan.mesh);
      meshes.add(plan.mesh.sha256);
    });
  }
}
