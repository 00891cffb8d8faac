import { createSimulation } from "../finite-volume/simulation.js";
import type { Mesh, Simulation, Team } from "../solver-interface/types.js";
import { baseFlow } from "../model/base-flow.js";
import { period } from "../model/forcing.js";
import { createForcing } from "../model/forcings.js";
import { periodicState } from "../model/periodic-state.js";
import { uniformVorticityVelocity } from "../model/uniform-vorticity.js";
import { type Complex, complex } from "../numerics/complex.js";
import type { Vector3 } from "../numerics/vector.js";
import { spinOverDecay } from "../spectral/ekman-decay.js";
import type { Case } from "../cases/case.js";
import { rounded } from "./series.js";

/** What the solver takes beside the case. */
export interface Resources {
  mesh?: Mesh;
  team?: Team;
  pressureTolerance?: number;
}

/** λ_asym, rounded so that a better quadrature does not change every run. It only guides the way to a solution. */
export function guidingDecay({ axes }: Case): Complex {
  const { real, imaginary } = spinOverDecay(axes);
  return complex(rounded(real, 3), rounded(imaginary, 2));
}

function initialRotation(started: Case): Vector3 | undefined {
  const { axes, ekman, start } = started;
  const forcing = createForcing(started);
  if (start === "base-flow") return baseFlow(forcing, axes).fluidRotation(0);
  if (start !== "reduced-model") return undefined;
  return periodicState({ axes, forcing, ekman, lambda: guidingDecay(started).real }).fluidRotation(0);
}

/** The solver at t = 0. */
export function startSimulation(started: Case, resources: Resources = {}): Simulation {
  const { axes, ekman, wall, equations, cells, stepsPerPeriod, noise, seed } = started;
  const q = initialRotation(started);
  const simulation = createSimulation({
    ...{ axes, ekman, wall, equations, cells, ...resources },
    forcing: createForcing(started),
    timeStep: stepsPerPeriod && period(started) / stepsPerPeriod,
    initialVelocity: q && ((position) => uniformVorticityVelocity(axes, q, position)),
  });
  if (noise > 0) simulation.perturb({ amplitude: noise, seed });
  return simulation;
}
