import { expect, test } from "vitest";
import { createSimulation } from "../../src/finite-volume/simulation.js";
import { geometries } from "../../src/model/ellipsoid.js";
import { period } from "../../src/model/forcing.js";
import { latitudinalLibration } from "../../src/model/latitudinal.js";
import { cross, dot, scale } from "../../src/numerics/vector.js";
import { ball, exact, steadyRotation } from "./problems.js";

/** Integrals of the budget over some steps, by the trapezium rule. */
function integrate(simulation, steps, more = () => ({})) {
  const before = simulation.diagnostics().energy;
  const sums = {};
  for (let step = 0; step <= steps; step++) {
    if (step > 0) simulation.step();
    const { torque, ...terms } = simulation.budget();
    const weight = simulation.timeStep * (step % steps === 0 ? 0.5 : 1);
    for (const [key, value] of Object.entries({ ...terms, ...more(torque) }))
      sums[key] = (sums[key] ?? 0) + weight * value;
  }
  return { ...sums, change: simulation.diagnostics().energy - before };
}

const forcing = latitudinalLibration({ poincare: 0.3, frequency: 2.7 });
const common = { axes: geometries.triaxial, forcing, ekman: 0.01, cells: 600, timeStep: period(forcing) / 64 };

test.each([
  ["a no-slip wall", {}],
  ["a stress-free wall", { wall: "stress-free" }],
  ["a perturbation", { wall: "stress-free", equations: "perturbation" }],
])("the energy budget closes with %s", (_, options) => {
  const simulation = createSimulation({ ...common, ...options });
  simulation.perturb({ amplitude: 0.05, seed: 3 });
  while (simulation.time < 2) simulation.step();
  const { change, power, dissipation, spuriousPower } = integrate(simulation, 40);
  expect(Math.abs(change - power + dissipation - spuriousPower) / dissipation).toBeLessThan(0.005);
});

test("over a period, the wall's work against the torque is what the fluid dissipates", () => {
  const simulation = createSimulation(common);
  while (simulation.time < 14) simulation.step();
  const { work, dissipation } = integrate(simulation, 64, (torque) => ({
    work: -dot(torque, forcing.rotation(simulation.time)),
  }));
  expect(work / dissipation).toBeCloseTo(1, 2);
});

test("a moving wall supplies what a steady flow dissipates", () => {
  const wallVelocity = ([x, y, z]) => [x * x - 1, x * y, x * z];
  const simulation = createSimulation({ axes: ball, forcing: steadyRotation(1), ekman: 0.1, cells: 600, wallVelocity });
  while (simulation.time < 4) simulation.step();
  const { power, dissipation, spuriousPower } = simulation.budget();
  expect((power + spuriousPower) / dissipation).toBeCloseTo(1, 3);
});

test("the ball's slowest mode has the exact dissipation and torque", () => {
  const ekman = 0.05;
  const initialVelocity = (r) => scale(cross([0, 0, 1], r), 1e-3 * (1 - dot(r, r)));
  const simulation = createSimulation({ axes: ball, forcing: steadyRotation(0), ekman, cells: 3000, initialVelocity });
  while (simulation.time < 1.5) simulation.step();
  const [{ energy, angularMomentum }, { dissipation, torque }] = [simulation.diagnostics(), simulation.budget()];
  const rate = exact.decay["no-slip"] * ekman;
  expect(dissipation / (2 * rate * energy)).toBeCloseTo(1, 1.6);
  expect(torque[2] / (rate * angularMomentum[2])).toBeCloseTo(1, 1.6);
});

test("measuring the budget does not change the run", () => {
  const [plain, measured] = [createSimulation(common), createSimulation(common)];
  integrate(measured, 10);
  while (plain.steps < 10) plain.step();
  expect(Buffer.from(measured.save()).equals(plain.save())).toBe(true);
});
