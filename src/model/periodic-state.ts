import { ComputationError } from "../numerics/errors.js";
import { scale, type Vector3 } from "../numerics/vector.js";
import { checkAxes } from "./ellipsoid.js";
import { type BaseFlow, checkForcing, period } from "./forcing.js";
import { linearResponse, wallFriction } from "./linear-response.js";
import { closeCycle, type Cycle, pathMean, type PeriodMap, periodMap } from "./period-map.js";
import { type ReducedModel, stepsFor } from "./reduced-model.js";
import { fluidAcceleration, kineticEnergy } from "./uniform-vorticity.js";
import { layerWarnings } from "./validity.js";

export interface PeriodicState extends BaseFlow {
  /** The period mean of e_k. */
  readonly meanEnergy: number;
  /** The period mean of q. Its z component is the zonal flow. */
  readonly meanFluidRotation: Vector3;
  /** False if a nearby uniform-vorticity flow drifts away from this one. */
  readonly stable: boolean;
  /** Reasons to doubt the result; empty if there are none. */
  readonly warnings: string[];
}

/** The least friction whose transient is followed in time. Below it the cycle is followed as the friction falls. */
const marchedFriction = 0.004;
const marchedPeriods = 2000;
const maxStepsPerPeriod = 2e5;

/**
 * The limit cycle of the non-linear equations that the fluid reaches from rest. Without friction it is the periodic
 * solution that continues the linear one and has no zonal flow.
 * With the axes in units of R and E = ν/(Ω₀R²), q is in units of the mean spin Ω₀ and the energy in units of (Ω₀R)².
 *
 * @example
 * ```ts
 * import { geometries, latitudinalLibration, periodicState } from "libration";
 *
 * const forcing = latitudinalLibration({ poincare: 0.05, frequency: 1.2 });
 * const cycle = periodicState({ axes: geometries.IV, forcing, ekman: 5e-5, lambda: 2.7 });
 * console.log(cycle.meanEnergy, cycle.meanFluidRotation[2]);
 * ```
 */
export function periodicState({ axes, forcing, ekman, lambda }: ReducedModel): PeriodicState {
  const friction = wallFriction(ekman, lambda).real;
  checkAxes(axes);
  const cycleTime = period(checkForcing(forcing));
  const mapWith = (angle: number): PeriodMap =>
    periodMap(axes, forcing, stepsFor(forcing, cycleTime, angle / (1 + friction), maxStepsPerPeriod));
  const fine = mapWith(0.03);
  const cycle =
    friction === 0
      ? closeCycle(fine, linearResponse({ axes, forcing }).cosine, 0)
      : cycleFromRest(mapWith(0.2), fine, friction, cycleTime);
  if (!cycle) {
    throw new ComputationError(
      `the reduced model has no periodic state within reach at frequency ${forcing.frequency}; ` +
        "weaken the forcing, move away from the spin-over resonance or raise ekman",
    );
  }

  const { path } = cycle;
  const steps = path.length - 1;
  const step = cycleTime / steps;
  const slopes = path.map((q, i) =>
    scale(fluidAcceleration(axes, q, forcing.rotation(i * step), forcing.acceleration(i * step), friction), step),
  );
  const stable = cycle.multiplier < 1 + 1e-6;
  return {
    axes,
    frequency: forcing.frequency,
    rotation: (time) => forcing.rotation(time),
    fluidRotation: (time) => interpolate(path, slopes, time / step),
    meanEnergy: path.slice(1).reduce((sum, q) => sum + kineticEnergy(axes, q), 0) / steps,
    meanFluidRotation: pathMean(path),
    stable,
    warnings: [
      ...layerWarnings(axes, ekman),
      ...(stable ? [] : ["the periodic state is unstable, so a fluid would not keep to it"]),
    ],
  };
}

function cycleFromRest(coarse: PeriodMap, fine: PeriodMap, friction: number, cycleTime: number): Cycle | undefined {
  let current = Math.max(friction, marchedFriction, 6 / (marchedPeriods * cycleTime));
  let q: Vector3 = [0, 0, 0];
  let cycle: Cycle | undefined;
  for (let round = 0; round < 4 && !(cycle && cycle.multiplier < 1); round++) {
    for (let time = 0; time < 6 / current; time += cycleTime) q = coarse(q, current).at(-1) ?? q;
    cycle = closeCycle(fine, q, current) ?? cycle;
  }
  while (cycle && current > friction) {
    current = Math.max(friction, 0.6 * current);
    cycle = closeCycle(fine, cycle.path[0], current);
  }
  return cycle;
}

/** Periodic cubic Hermite interpolation, at a position counted in steps. */
function interpolate(path: Vector3[], slopes: Vector3[], position: number): Vector3 {
  const steps = path.length - 1;
  const whole = Math.floor(position);
  const [i, s] = [((whole % steps) + steps) % steps, position - whole];
  const at = (k: number): number => {
    const rise = path[i + 1][k] - path[i][k];
    return path[i][k] + s * rise + s * (1 - s) * ((1 - s) * (slopes[i][k] - rise) - s * (slopes[i + 1][k] - rise));
  };
  return [at(0), at(1), at(2)];
}
