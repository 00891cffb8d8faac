import { createForcing } from "../model/forcings.js";
import { periodicState } from "../model/periodic-state.js";
import { ComputationError, InputError } from "../numerics/errors.js";
import type { Case } from "../cases/case.js";
import { spinOverDecay } from "../spectral/ekman-decay.js";
import { noSlipResponse } from "../spectral/no-slip.js";
import { growthAt, type GrowthRequest } from "../stability/growth.js";

/** What other methods say about a case, by column of `theory.csv`. A method that does not apply is absent. */
export interface Theory {
  reduced_energy?: number;
  spectral_energy?: number;
  local_growth_rate?: number;
  global_growth_rate?: number;
  viscous_growth_rate?: number;
}

/** Archives are checked against these, so they are fixed here and do not follow the solvers' defaults. */
export const theoryDegrees = { global: 6, viscous: 12 } as const;

/** A simulation is worth publishing even where a theory is beyond its limits. */
function ifPossible(compute: () => number): number | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError || error instanceof ComputationError) return undefined;
    throw error;
  }
}

export function computeTheory(plan: Case): Theory {
  const { axes, ekman } = plan;
  const forcing = createForcing(plan);
  const rate = (request: Omit<GrowthRequest, "axes">): number | undefined =>
    ifPossible(() => growthAt({ axes, ...request }, plan).growthRate);
  const laminar = plan.wall === "no-slip" && plan.equations === "nonlinear";
  const growing = plan.wall === "stress-free" && (plan.equations === "perturbation" || plan.fit !== undefined);
  return {
    ...(laminar && {
      reduced_energy: ifPossible(
        () => periodicState({ axes, forcing, ekman, lambda: spinOverDecay(axes).real }).meanEnergy,
      ),
      spectral_energy: ifPossible(() => noSlipResponse({ axes, forcing, ekman }).meanEnergy),
    }),
    local_growth_rate: rate({ method: "local" }),
    global_growth_rate: rate({ method: "global", degree: theoryDegrees.global }),
    ...(growing && { viscous_growth_rate: rate({ method: "viscous", ekman, degree: theoryDegrees.viscous }) }),
  };
}
