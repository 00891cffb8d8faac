// Small versions of test/verify/finite-volume.verify.ts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseGmsh } from "../../src/finite-volume/mesh/gmsh.js";
import { blockMesh } from "../../src/finite-volume/mesh/mesh.js";
import { createSimulation } from "../../src/finite-volume/simulation.js";
import { geometries, spinOverFrequency } from "../../src/model/ellipsoid.js";
import { uniformVorticityVelocity } from "../../src/model/uniform-vorticity.js";
import reference from "../reference/computed.json";
import { gmsh, hasGmsh, scratch } from "../support/tools.js";
import * as problems from "./problems.js";

const { ball, exact, order } = problems;
const { triaxial, IV } = geometries;
const gap = (value, expected) => Math.abs(value / expected - 1);

test("second order in space on skewed cells, against the spectral no-slip flow", () => {
  const error = problems.errorAgainstSpectral(triaxial, 1e-2);
  const errors = [6, 12].map(
    (n) => error({ mesh: blockMesh(triaxial, { divisions: n, layers: (2 * n) / 3, wallLayer: 0.1 }) }).value,
  );
  expect(order([2, 1], errors)).toBeGreaterThan(1.8);
  expect(errors[1]).toBeLessThan(0.02);
});

test.each(["no-slip", "stress-free"])("second order in time with a %s wall", (wall) => {
  expect(
    order([2, 1], problems.timeStepErrors(triaxial, wall, { cells: 2000 }, [40, 80, 160]).rotation),
  ).toBeGreaterThan(1.8);
});

test.each(["no-slip", "stress-free"])("the ball's %s decay rate", (wall) => {
  expect(gap(problems.ballDecay(wall, { cells: 10_000 }).value, exact.decay[wall])).toBeLessThan(0.015);
});

test("a stress-free sphere keeps its angular momentum", () => {
  expect(problems.angularMomentumDrift({ cells: 5000 }).value).toBeLessThan(1e-3);
});

test("benchmark 3 of Marti et al.", () => {
  const mesh = blockMesh(ball, { divisions: 6, layers: 16, wallLayer: 0.008 });
  expect(gap(problems.martiEnergy({ mesh }, 8).value, exact.marti)).toBeLessThan(0.03);
});

test("a free inviscid spin-over mode keeps its frequency and amplitude", () => {
  const { frequency, damping, energyDamping } = problems.freeSpinOver(IV, { cells: 5000 });
  expect(gap(frequency, spinOverFrequency(IV))).toBeLessThan(1e-3);
  expect(Math.abs(damping)).toBeLessThan(2e-4);
  expect(Math.abs(energyDamping)).toBeLessThan(2e-4);
});

test.each(reference.noSlipResponse.filter(({ axes, ekman }) => axes.join() === IV.join() && ekman === 1e-3))(
  "geometry IV at frequency $frequency approaches the spectral energy",
  ({ frequency, ekman, meanEnergyOverPoincareSquared }) => {
    const [coarse, fine] = [1500, 7000].map((cells) =>
      gap(
        problems.librationEnergy({ axes: IV, frequency, ekman, cells, settled: 3e-3 }).value,
        meanEnergyOverPoincareSquared,
      ),
    );
    expect(fine).toBeLessThan(Math.min(coarse, 0.08));
  },
);

test("noise on the base flow grows at the Floquet rate", () => {
  const { poincare, frequency, growthRate } = reference.stressFreeGrowth[1];
  expect(
    gap(problems.perturbationGrowth({ poincare, frequency, until: 200, cells: 4000 }).value, growthRate),
  ).toBeLessThan(0.15);
});

test("a wall that moves with a steady elliptical flow keeps that flow, the better the finer the mesh", () => {
  const flow = (position) => uniformVorticityVelocity(triaxial, [0, 0, 0.5], position);
  const errors = [1000, 8000].map((cells) => {
    const forcing = problems.steadyRotation(1);
    const simulation = createSimulation({
      axes: triaxial,
      forcing,
      ekman: 1e-2,
      cells,
      initialVelocity: flow,
      wallVelocity: flow,
    });
    problems.record(simulation, 3);
    return problems.fieldError(simulation, flow);
  });
  expect(errors[1]).toBeLessThan(Math.min(0.01, errors[0] / 2.5));
});

describe.skipIf(!hasGmsh)("meshes made by Gmsh", () => {
  const folder = scratch();
  test.each([
    ["data/meshes/ellipsoid.geo", ["-setnumber", "size", "0.12"]],
    ["test/finite-volume/layered-ball.geo", ["-clscale", "0.6"]],
  ])("%s gives the decay rate and the spin-over frequency", (geometry, flags) => {
    const mesh = parseGmsh(readFileSync(gmsh(geometry, join(folder, "ball.msh"), ...flags), "utf8"));
    expect(gap(problems.ballDecay("no-slip", { mesh }).value, exact.decay["no-slip"])).toBeLessThan(0.02);
    expect(gap(problems.freeSpinOver(ball, { mesh }).frequency, 1)).toBeLessThan(3e-3);
  });
});

test("the stored verification comes from today's numerics; if not, run `npm run verify`", () => {
  const { checks, convergence } = JSON.parse(readFileSync("data/verification.json", "utf8"));
  const fingerprint = problems.solverFingerprint();
  for (const [name, entry] of Object.entries({ ...checks, ...convergence })) {
    expect(gap(entry.fingerprint, fingerprint), name).toBeLessThan(1e-5);
  }
});
