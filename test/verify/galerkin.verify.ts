// The Galerkin solver at full size. Each check rewrites its own entry of data/galerkin-verification.json, which the
// verification page shows, whether it passes or not.
import { expect, test } from "vitest";
import { geometries } from "../../src/model/ellipsoid.js";
import { exact, order, record } from "../finite-volume/problems.js";
import * as problems from "../galerkin/problems.js";
import computed from "../reference/computed.json";
import nonlinear from "../reference/nonlinear.json";
import { resultStore } from "./store.js";

const { paper } = problems;
const { store, check } = resultStore("data/galerkin-verification.json", problems.solverFingerprint);

test.each([
  ["Geometry IV, no-slip", { axes: geometries.IV, wall: "no-slip" }],
  ["Axes 1, 1.5, 0.5, no-slip", { wall: "no-slip" }],
  ["Axes 1, 1.5, 0.5, stress-free", {}],
])("exponential convergence: %s", (name, more) => {
  const degrees = [5, 9, 13, 17, 21, 25, 29, 33];
  const errors = problems.degreeErrors({ ...paper, ekman: 1e-2, ...more }, [...degrees, 45]);
  store("convergence", name, { refined: "degree", sizes: degrees, errors });
  // Under any power law, these ratios would tend to 1.
  errors.slice(1).forEach((error, i) => expect.soft(error, name).toBeLessThan(errors[i] / 3));
});

test.each([
  ["No-slip", { wall: "no-slip" }],
  ["Stress-free", {}],
  ["Perturbation", { equations: "perturbation" }],
])("fourth order in time: %s", (name, more) => {
  const counts = [20, 40, 80, 160, 320, 640];
  const sizes = counts.slice(0, -1).map((count) => 1 / count);
  const errors = problems.timeStepErrors({ ...paper, ekman: 1e-3, degree: 12, ...more }, counts);
  store("convergence", name, { refined: "time", sizes, errors });
  expect(order(sizes, errors)).toBeGreaterThan(3.7);
});

test("benchmark 3 of Marti et al., and the energy without viscosity", () => {
  check(
    "Steady energy, rotating ball",
    "exact",
    exact.marti,
    1e-6,
    problems.martiEnergy({ degree: 36, harmonics: 20 }),
  );
  check("Change of energy, Δt = 0.01", "exact", 0, 1e-6, problems.inviscidDrift(0.01, 16));
  check("Change of energy, Δt = 0.0025", "exact", 0, 2e-9, problems.inviscidDrift(0.0025, 16));
});

test.each(nonlinear.periodicFlow)("the periodic flow: $forcing, E = $ekman", (flow) => {
  const means = problems.periodicFlow(flow, {}, 20);
  for (const [key, name, allowed] of [
    ["meanEnergy", "Energy", 1e-3],
    ["meanDissipation", "Dissipation", 1e-3],
    ["meanQz", "Drift q_z", 5e-3],
  ]) {
    check(`${name}, ${flow.forcing}, E = ${flow.ekman}`, "periodic", flow[key], allowed, {
      ...means,
      value: means[key],
    });
  }
});

test.each(computed.stressFreeGrowth)("the growth rate at ε = $poincare and ω = $frequency", (flow) => {
  check(
    `ε = ${flow.poincare}, ω_L = ${flow.frequency}`,
    "growth",
    flow.growthRate,
    0.01,
    problems.stressFreeGrowth(flow),
  );
});

test.each([32, 48])("the default step survives the paper's saturation at degree %i", (degree) => {
  const late = record(problems.stepTo(problems.paperRun(degree, 5e-3), 150), 275);
  expect(Math.min(...late.map(({ remainderEnergy }) => remainderEnergy))).toBeGreaterThan(1e-3);
});
