// Problems with known answers, for the tests, `npm run verify` and the benchmark.
import { createGalerkinSimulation } from "../../src/galerkin/simulation.js";
import { baseFlow } from "../../src/model/base-flow.js";
import { geometries } from "../../src/model/ellipsoid.js";
import { period } from "../../src/model/forcing.js";
import { createForcing } from "../../src/model/forcings.js";
import { latitudinalLibration } from "../../src/model/latitudinal.js";
import { uniformVorticityVelocity } from "../../src/model/uniform-vorticity.js";
import { norm, subtract } from "../../src/numerics/vector.js";
import { ball, record, slope, steadyRotation } from "../finite-volume/problems.js";

export const paper = {
  axes: geometries.triaxial,
  forcing: latitudinalLibration({ poincare: 0.3, frequency: 2.7 }),
  ekman: 1e-4,
  wall: "stress-free",
} as const;

export function stepTo(simulation, until) {
  while (simulation.time < until - 1e-9) simulation.step();
  return simulation;
}

export function stirred(options, amplitude = 0.05, seed = 1) {
  const simulation = createGalerkinSimulation(options);
  simulation.perturb({ amplitude, seed });
  return simulation;
}

/** Points spread through an ellipsoid, up to its wall. */
export function scattered([a, b, c], count = 60) {
  return Array.from({ length: count }, (_, i) => {
    const [r, z, angle] = [Math.cbrt((i + 1) / count), 2 * ((0.37 + 0.7549 * i) % 1) - 1, 2.4 * i];
    const across = r * Math.sqrt(1 - z * z);
    return [a * across * Math.cos(angle), b * across * Math.sin(angle), c * r * z];
  });
}

export const triples = (values) =>
  Array.from({ length: values.length / 3 }, (_, i) => [...values.subarray(3 * i, 3 * i + 3)]);

export const velocities = (simulation, axes) => scattered(axes).map((position) => simulation.probe(position));

/** The root-mean-square difference between two lists of vectors, relative to the second. */
export const difference = (ours, theirs) =>
  Math.hypot(...ours.map((u, i) => norm(subtract(u, theirs[i])))) / Math.hypot(...theirs.map(norm));

/** The means over the next period, and the largest tail in it. */
export function periodMeans(simulation, forcing) {
  const count = Math.round(period(forcing) / simulation.timeStep);
  const means = { meanEnergy: 0, meanDissipation: 0, meanQz: 0, tail: 0 };
  for (let i = 0; i < count; i++) {
    simulation.step();
    const { energy, fluidRotation } = simulation.diagnostics();
    means.meanEnergy += energy / count;
    means.meanQz += fluidRotation[2] / count;
    means.meanDissipation += simulation.budget().dissipation / count;
    means.tail = Math.max(means.tail, simulation.accuracy().tail ?? 0);
  }
  return means;
}

/** A no-slip flow from rest, after the transient has fallen by a factor of e^`decays`. */
export function periodicFlow({ axes, ekman, ...spec }, resolution = {}, decays = 13) {
  const forcing = createForcing(spec);
  const simulation = createGalerkinSimulation({ axes, ekman, forcing, ...resolution });
  stepTo(simulation, decays / (2.6 * Math.sqrt(ekman)));
  return { ...simulation.size, ...periodMeans(simulation, forcing) };
}

/** The growth rate of noise on the base flow, over the last 40% of the run. */
export function stressFreeGrowth({ axes, ekman, poincare, frequency, degree }, until = 400) {
  const forcing = latitudinalLibration({ poincare, frequency });
  const simulation = stirred({ axes, ekman, forcing, degree, wall: "stress-free", equations: "perturbation" });
  const value = slope(record(stepTo(simulation, 0.6 * until), until), ({ energy }) => Math.log(energy) / 2);
  return { ...simulation.size, value, tail: simulation.accuracy().tail };
}

/** The paper's saturation run: its base flow, with noise on top. */
export function paperRun(degree, noise) {
  const q = baseFlow(paper.forcing, paper.axes).fluidRotation(0);
  return stirred({ ...paper, degree, initialVelocity: (r) => uniformVorticityVelocity(paper.axes, q, r) }, noise);
}

const martiSpeed = Math.sqrt(3 / (2 * Math.PI));

/** Benchmark 3 of Marti et al. (2014). The wall moves with the tangential part of −u₀ x̂. */
export const marti = {
  axes: ball,
  ekman: 0.01,
  forcing: steadyRotation(10),
  wallVelocity: ([x, y, z]) => [martiSpeed * (x * x - 1), martiSpeed * x * y, martiSpeed * x * z],
};

/** Its steady ½∫u² dV. A steady flow has no error from the time step, so that is as long as is stable. */
export function martiEnergy(resolution, until = 30) {
  const simulation = stepTo(createGalerkinSimulation({ ...marti, timeStep: 0.0125, ...resolution }), until);
  return { ...simulation.size, value: ((4 * Math.PI) / 3) * simulation.diagnostics().energy };
}

/** The relative change by t = 4 in the energy of a strong random flow, with neither viscosity nor forcing. */
export function inviscidDrift(timeStep, degree = 8) {
  const simulation = stirred({ ...paper, ekman: 0, forcing: steadyRotation(1), degree, timeStep }, 0.2);
  const { energy } = simulation.diagnostics();
  return { ...simulation.size, value: stepTo(simulation, 4).diagnostics().energy / energy - 1 };
}

/** The relative change in a forced flow at t = 2 each time the step is halved. It is kicked at t = 1. */
export function timeStepErrors(options, stepCounts) {
  const results = stepCounts.map((count) => {
    const simulation = stepTo(stirred({ ...options, timeStep: 1 / count }), 1);
    simulation.perturb({ amplitude: 0.05, seed: 2 });
    return velocities(stepTo(simulation, 2), options.axes);
  });
  return results.slice(1).map((finer, i) => difference(results[i], finer));
}

/** For a flow forced from rest: the relative error at t = 2 at each degree but the last, against the last. */
export function degreeErrors(options, degrees) {
  const results = degrees.map((degree) => {
    const simulation = createGalerkinSimulation({
      ...options,
      degree,
      harmonics: degree,
      timeStep: 0.025,
      exacting: true,
    });
    return velocities(stepTo(simulation, 2), options.axes);
  });
  return results.slice(0, -1).map((result) => difference(result, results.at(-1)));
}

/** A few steps with each wall at a low degree: it changes with the numerics, and not with a refactoring. */
export function solverFingerprint() {
  const energies = ["no-slip", "stress-free"].map(
    (wall) => stepTo(stirred({ ...paper, ekman: 1e-2, wall, degree: 7 }), 0.5).diagnostics().energy,
  );
  return energies[0] + energies[1];
}
