// A simulation's options, checked and completed.
import { type Axes, checkAxes } from "../model/ellipsoid.js";
import { baseFlow } from "../model/base-flow.js";
import { checkForcing, type Forcing, largestSpin, period, periodTimes } from "../model/forcing.js";
import { reducedTimeSeries } from "../model/reduced-model.js";
import { velocityGradient } from "../model/uniform-vorticity.js";
import { InputError, requireInRange, requireNonNegative, requireOneOf, requirePositive } from "../numerics/errors.js";
import { norm, transform, type Vector3 } from "../numerics/vector.js";
import { ellipsoidMesh } from "./mesh/mesh.js";
import type { Drive } from "./stepper.js";
import {
  equationSets,
  type Mesh,
  type SimulationOptions,
  type VelocityField,
  walls,
} from "../solver-interface/types.js";

export interface Problem {
  axes: Axes;
  forcing: Forcing;
  ekman: number;
  slips: boolean;
  linear: boolean;
  pressureTolerance: number;
  /** The largest |Ω|. */
  spin: number;
  /** The thickness of the Ekman layer at a no-slip wall. */
  wallLayer: number | undefined;
  mesh: Mesh;
  drive(time: number): Drive;
  /** The fastest flows that are likely to carry the fluid, for the choice of a time step. */
  expectedFlows(): VelocityField[];
}

const defaultCells = 30_000;
/** Close to the spin-over mode's decay factor in any of the paper's geometries. Only the time step depends on it. */
const roughLambda = 2.6;

export function defineProblem(options: SimulationOptions): Problem {
  const { initialVelocity, wallVelocity } = options;
  const axes = checkAxes(options.axes);
  const forcing = checkForcing(options.forcing);
  const ekman = requireNonNegative("ekman", options.ekman);
  const slips = requireOneOf("wall", options.wall ?? "no-slip", walls) === "stress-free";
  const linear = requireOneOf("equations", options.equations ?? "nonlinear", equationSets) === "perturbation";
  const pressureTolerance = requireInRange("pressureTolerance", options.pressureTolerance ?? 1e-4, 1e-11, 1e-3);
  requireInRange("the ratio of the longest axis to the shortest", Math.max(...axes) / Math.min(...axes), 1, 10);
  if (options.timeStep !== undefined) requirePositive("timeStep", options.timeStep);
  if (ekman === 0 && !slips)
    throw new InputError(
      "ekman must be above 0 with a no-slip wall; got 0. An inviscid flow needs the stress-free wall",
    );
  if (wallVelocity && (slips || linear))
    throw new InputError("wallVelocity needs the no-slip wall and the nonlinear equations");

  const spin = largestSpin(forcing);
  const wallLayer = slips ? undefined : Math.sqrt(ekman / Math.max(1, spin));
  const base = linear ? baseFlow(forcing, axes) : undefined;
  const fastest = (rotations: Vector3[]): VelocityField => {
    const gradient = velocityGradient(
      axes,
      rotations.reduce((most, q) => (norm(q) > norm(most) ? q : most)),
    );
    return (position) => transform(gradient, position);
  };
  return {
    axes,
    forcing,
    ekman,
    slips,
    linear,
    pressureTolerance,
    spin,
    wallLayer,
    mesh: options.mesh ?? ellipsoidMesh(axes, { cells: options.cells ?? defaultCells, wallLayer }),
    drive: (time) =>
      base
        ? {
            rotation: base.rotation(time),
            acceleration: [0, 0, 0],
            baseGradient: velocityGradient(axes, base.fluidRotation(time)),
          }
        : { rotation: forcing.rotation(time), acceleration: forcing.acceleration(time) },
    expectedFlows: () => {
      if (base) return [fastest(periodTimes(base, 16).map((time) => base.fluidRotation(time)))];
      const until = Math.max(period(forcing), 100);
      const series = reducedTimeSeries({ axes, forcing, ekman: Math.min(ekman, 1), lambda: roughLambda, until });
      return [fastest(series.map((sample) => sample.fluidRotation)), initialVelocity, wallVelocity].filter(
        (flow) => flow !== undefined,
      );
    },
  };
}
