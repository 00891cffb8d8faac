// The velocity and the pressure on a mesh. The steps never need the pressure, so it is recovered here.
import type { Vector3 } from "../numerics/vector.js";
import type { Problem } from "../solver-interface/problem.js";
import type { Mesh } from "../solver-interface/types.js";
import type { GalerkinSampler } from "./sampling.js";
import type { GalerkinSpace } from "./space.js";
import type { GalerkinStepper } from "./stepper.js";

/** Sets the space's `field` to the scalar whose gradient balances all the other terms of the momentum equation. */
function findHead(space: GalerkinSpace, stepper: GalerkinStepper, ekman: number, time: number): void {
  const { engine, shared, field, moments } = space;
  const rate = stepper.rate(time);
  stepper.forces.measure(stepper.state, time);
  const forces = moments.slice();
  space.resist(space.expand(rate), space.expand(stepper.state, space.otherField), ekman);
  for (let i = 0; i < moments.length; i++) moments[i] = forces[i] - moments[i];
  field.fill(0);
  engine.run("pressureHead", Math.min(shared.harmonics, shared.degree - 1) + 1, { ...shared, moments, field });
}

/** The pressure has a mean of zero. `energy` is e_k. */
export function fieldsOnMesh(
  {
    space,
    stepper,
    sampler,
    problem,
  }: { space: GalerkinSpace; stepper: GalerkinStepper; sampler: GalerkinSampler; problem: Problem },
  { points }: Mesh,
  { time, energy }: { time: number; energy: number },
): { velocity: Float64Array; pressure: Float64Array } {
  const [velocity, pressure] = [new Float64Array(points.length), new Float64Array(points.length / 3)];
  const places = sampler.arrange(
    Array.from(pressure, (_, i): Vector3 => [points[3 * i], points[3 * i + 1], points[3 * i + 2]]),
  );
  space.expand(stepper.state);
  sampler.sample(places, (point, x, y, z) => {
    const u = space.frame.fromBall(x, y, z);
    velocity.set(u, 3 * point);
    // The non-linear term is in rotational form, so its head is p + u²/2.
    if (!problem.linear) pressure[point] = energy - (u[0] ** 2 + u[1] ** 2 + u[2] ** 2) / 2;
  });
  findHead(space, stepper, problem.ekman, time);
  sampler.sample(places, (point, head) => (pressure[point] += head));
  return { velocity, pressure };
}
