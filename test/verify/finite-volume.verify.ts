// The finite-volume solver at full size. Each check rewrites its own entry of data/verification.json, which the
// verification page shows, whether it passes or not.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseGmsh } from "../../src/finite-volume/mesh/gmsh.js";
import { blockMesh, ellipsoidMesh } from "../../src/finite-volume/mesh/mesh.js";
import { geometries, spinOverFrequency } from "../../src/model/ellipsoid.js";
import * as problems from "../finite-volume/problems.js";
import reference from "../reference/computed.json";
import { gmsh, scratch } from "../support/tools.js";
import { resultStore } from "./store.js";

const { ball, exact, order } = problems;
const folder = scratch();

const { store, check } = resultStore("data/verification.json", problems.solverFingerprint);

function converges(name, refined, sizes, errors, more = {}) {
  store("convergence", name, { refined, sizes, errors, ...more });
  expect.soft(order(sizes, errors), name).toBeGreaterThan(1.8);
}

test.each([
  ["Ball", ball],
  ["Axes 1, 1.5, 0.5", geometries.triaxial],
])("second order in space: %s", (name, axes) => {
  const error = problems.errorAgainstSpectral(axes, 1e-2);
  const divisions = [6, 12, 18, 24];
  const errors = divisions.map(
    (n) => error({ mesh: blockMesh(axes, { divisions: n, layers: (2 * n) / 3, wallLayer: 0.1 }) }).value,
  );
  converges(
    name,
    "space",
    divisions.map((n) => 1 / n),
    errors,
  );
});

test.each([
  ["Ball, no-slip", ball, "no-slip"],
  ["Axes 1, 1.5, 0.5, no-slip", geometries.triaxial, "no-slip"],
  ["Axes 1, 1.5, 0.5, stress-free", geometries.triaxial, "stress-free"],
])("second order in time: %s", (name, axes, wall) => {
  const counts = [20, 40, 80, 160, 320, 640];
  const sizes = counts.slice(0, -1).map((n) => 1 / n);
  const { rotation, field } = problems.timeStepErrors(axes, wall, { cells: 4000 }, counts);
  converges(name, "time", sizes, rotation, { fieldErrors: field });
});

test("the ball's decay rates and angular momentum", () => {
  const size = { cells: 60_000 };
  for (const wall of ["no-slip", "stress-free"]) {
    check(`Decay k², ${wall}`, "ball", exact.decay[wall], 0.01, problems.ballDecay(wall, size));
  }
  check("Change of angular momentum", "ball", 0, 1e-3, problems.angularMomentumDrift(size));
});

test("benchmark 3 of Marti et al.", () => {
  // Nearly all of the energy is in the Ekman layer, so the mesh is drawn closer to the wall than by default.
  const mesh = ellipsoidMesh(ball, { cells: 60_000, wallLayer: 0.008 });
  check("Steady energy, rotating", "ball", exact.marti, 0.01, problems.martiEnergy({ mesh }));
});

test.each([
  ["geometry IV", geometries.IV],
  ["axes 1, 1.5, 0.5", geometries.triaxial],
])("a free inviscid spin-over mode: %s", (name, axes) => {
  const { cells, frequency, damping } = problems.freeSpinOver(axes, { cells: 30_000 });
  check(`Frequency, ${name}`, "spin-over", spinOverFrequency(axes), 1e-3, { cells, value: frequency });
  check(`Damping rate, ${name}`, "spin-over", 0, 2e-4, { cells, value: damping });
});

function response(name, frequency, ekman, cells, allowed) {
  const { meanEnergyOverPoincareSquared: expected } = reference.noSlipResponse.find(
    (entry) =>
      entry.axes.join() === geometries.IV.join() &&
      entry.ekman === ekman &&
      Math.abs(entry.frequency - frequency) < 1e-6,
  );
  return check(
    name,
    "libration",
    expected,
    allowed,
    problems.librationEnergy({ axes: geometries.IV, frequency, ekman, cells }),
  );
}

test.each([
  ["f", spinOverFrequency(geometries.IV), 0.03],
  ["1.5", 1.5, 0.01],
])("geometry IV at E = 1e-3 and frequency %s", (name, frequency, allowed) => {
  const coarse = response(`Energy at ω_L = ${name}, E = 10⁻³`, frequency, 1e-3, 30_000, allowed);
  expect(response(`Energy at ω_L = ${name}, E = 10⁻³, finer`, frequency, 1e-3, 80_000, allowed)).toBeLessThan(coarse);
});

test("geometry IV at resonance and E = 5e-5", () => {
  response("Energy at ω_L = f, E = 5 × 10⁻⁵", spinOverFrequency(geometries.IV), 5e-5, 80_000, 0.05);
});

test("the growth rate at frequency 3.3", () => {
  const { growthRate } = reference.stressFreeGrowth.find(
    ({ poincare, frequency }) => poincare === 0.3 && frequency === 3.3,
  );
  const result = problems.perturbationGrowth({ poincare: 0.3, frequency: 3.3, until: 240, cells: 40_000 });
  check("Growth rate at ω_L = 3.3, E = 10⁻⁴", "libration", growthRate, 0.05, result);
});

// Gmsh tangles the pyramids that join hexahedra to fine tetrahedra, so all four shapes meet only in the quick test.
const layered = join(folder, "layered.geo");
writeFileSync(
  layered,
  readFileSync("test/finite-volume/layered-ball.geo", "utf8").replace(/^Recombine Surface.*/m, ""),
);

test.each([
  ["tetrahedra", "data/meshes/ellipsoid.geo", ["-setnumber", "size", "0.05"]],
  ["with prisms", layered, ["-clscale", "0.2"]],
])("a Gmsh mesh: %s", (name, geometry, flags) => {
  const mesh = parseGmsh(readFileSync(gmsh(geometry, join(folder, "ball.msh"), ...flags), "utf8"));
  for (const wall of ["no-slip", "stress-free"]) {
    check(`Decay k², ${wall}, ${name}`, "gmsh", exact.decay[wall], 0.02, problems.ballDecay(wall, { mesh }));
  }
  const { cells, frequency } = problems.freeSpinOver(ball, { mesh });
  check(`Spin-over frequency, ${name}`, "gmsh", 1, 1e-3, { cells, value: frequency });
});
