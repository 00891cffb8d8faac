// A simulation's options, checked and completed.
import { type Axes, checkAxes, unitOfLength } from "../model/ellipsoid.js";
import { baseFlow } from "../model/base-flow.js";
import { checkForcing, type Forcing, largestSpin, period, periodTimes } from "../model/forcing.js";
import { reducedTimeSeries } from "../model/reduced-model.js";
import { velocityGradient } from "../model/uniform-vorticity.js";
import { InputError, requireInRange, requireNonNegative, requireOneOf, requirePositive } from "../numerics/errors.js";
import { type Matrix3, norm, transform, type Vector3 } from "../numerics/vector.js";
import { equationSets, type FlowOptions, type VelocityField, walls } from "./types.js";

/** The terms of the momentum equation that are the same everywhere. */
export interface Drive {
  rotation: Vector3;
  /** dΩ/dt, for the Poincaré force. */
  acceleration: Vector3;
  /** ∇U of the base flow that carries a perturbation. Without it the flow carries itself. */
  baseGradient?: Matrix3;
}

export interface Problem {
  axes: Axes;
  forcing: Forcing;
  ekman: number;
  slips: boolean;
  linear: boolean;
  /** The largest |Ω|. */
  spin: number;
  /** The thickness of the Ekman layer at a no-slip wall. */
  wallLayer: number | undefined;
  drive(time: number): Drive;
  /** The fastest flows that are likely to carry the fluid, for the choice of a time step. */
  expectedFlows(): VelocityField[];
}

/** Close to the spin-over mode's decay factor λa in any moderate shape. Only defaults depend on it. */
export const roughLambda = 2.6;

export function defineProblem(options: FlowOptions): Problem {
  const { initialVelocity, wallVelocity } = options;
  const axes = checkAxes(options.axes);
  const forcing = checkForcing(options.forcing);
  const ekman = requireNonNegative("ekman", options.ekman);
  const slips = requireOneOf("wall", options.wall ?? "no-slip", walls) === "stress-free";
  const linear = requireOneOf("equations", options.equations ?? "nonlinear", equationSets) === "perturbation";
  const unit = requirePositive("lengthUnit", options.lengthUnit ?? unitOfLength(axes));
  // Volumes are held in single precision.
  requireInRange("axis a", axes[0], 1e-9, 1e9);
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
    spin,
    wallLayer,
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
      const friction = { ekman: Math.min(ekman, unit ** 2), lambda: roughLambda / unit };
      const series = reducedTimeSeries({ axes, forcing, ...friction, until });
      return [fastest(series.map((sample) => sample.fluidRotation)), initialVelocity, wallVelocity].filter(
        (flow) => flow !== undefined,
      );
    },
  };
}
