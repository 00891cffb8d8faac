import { describe, expect, test } from "vitest";
import { ellipsoidMesh } from "../../src/finite-volume/mesh/mesh.js";
import { createSimulation } from "../../src/finite-volume/simulation.js";
import { geometries } from "../../src/model/ellipsoid.js";
import { latitudinalLibration } from "../../src/model/latitudinal.js";
import { kineticEnergy, uniformVorticityVelocity } from "../../src/model/uniform-vorticity.js";
import { ComputationError, InputError } from "../../src/numerics/errors.js";
import { seededRandom } from "../../src/numerics/random.js";
import { norm, subtract } from "../../src/numerics/vector.js";
import { createTeam } from "../../src/threads/team.js";
import { ball, record, steadyRotation } from "./problems.js";

const axes = geometries.triaxial;
const forcing = latitudinalLibration({ poincare: 0.1, frequency: 2.7 });
const create = (options = {}) => createSimulation({ axes, forcing, ekman: 1e-2, cells: 1000, ...options });
const advance = (simulation, steps) => {
  for (let i = 0; i < steps; i++) simulation.step();
  return simulation;
};

describe("diagnostics of a uniform-vorticity flow", () => {
  const q = [0.1, -0.2, 0.3] as const;
  const flow = (position) => uniformVorticityVelocity(axes, q, position);
  const simulation = create({ wall: "stress-free", cells: 8000, initialVelocity: flow });

  test("energy, rotation, remainder and angular momentum", () => {
    const { energy, fluidRotation, remainderEnergy, angularMomentum } = simulation.diagnostics();
    expect(energy / kineticEnergy(axes, q)).toBeCloseTo(1, 2);
    expect(norm(subtract(fluidRotation, q))).toBeLessThan(1e-3);
    expect(remainderEnergy / energy).toBeLessThan(1e-3);
    const [a, b] = axes;
    expect(angularMomentum[2] / ((0.8 * q[2] * (a * b) ** 2) / (a * a + b * b))).toBeCloseTo(1, 2);
  });

  test("probes anywhere, the wall included", () => {
    const random = seededRandom(3);
    for (let i = 0; i < 20; i++) {
      const direction = [random() - 0.5, random() - 0.5, random() - 0.5] as const;
      const radius = i % 2 ? 1 : random();
      const position = direction.map((value, axis) => (radius * axes[axis] * value) / norm(direction));
      expect(norm(subtract(simulation.probe(position), flow(position)))).toBeLessThan(0.015);
    }
    expect(() => simulation.probe([0, 0, 0.6])).toThrow(/within the ellipsoid .* got 0,0,0.6/);
  });

  test.each([
    ["x", 1, 2],
    ["y", 0, 2],
    ["z", 0, 1],
  ])("the slice %s = 0", (plane, across, up) => {
    const resolution = 20;
    const whole = simulation.slice({ plane, resolution }).velocity;
    const remainder = simulation.slice({ plane, resolution, remainder: true }).velocity;
    for (let i = 0; i < resolution ** 2; i++) {
      const [u, v] = [i % resolution, Math.floor(i / resolution)].map((k) => (2 * k + 1) / resolution - 1);
      const position = [0, 0, 0];
      position[across] = (axes[across] * u) / Math.max(1, Math.hypot(u, v));
      position[up] = (axes[up] * v) / Math.max(1, Math.hypot(u, v));
      expect(
        norm(
          subtract(
            whole.map((values) => values[i]),
            flow(position),
          ),
        ),
      ).toBeLessThan(0.015);
      expect(norm(remainder.map((values) => values[i]))).toBeLessThan(0.015);
    }
  });
});

test("noise has the size asked for, and follows its seed", () => {
  const noisy = (seed, wall) => {
    const simulation = create({ wall, cells: 8000 });
    simulation.perturb({ amplitude: 0.01, seed });
    return simulation;
  };
  // A field that was not solenoidal would lose much of itself to the projection.
  for (const wall of ["no-slip", "stress-free"])
    expect(Math.sqrt(2 * noisy(1, wall).diagnostics().energy) / 0.01).toBeCloseTo(1, 1);
  const [one, again, other] = [1, 1, 2].map((seed) => noisy(seed, "no-slip").probe([0.1, 0.2, 0.1]));
  expect(again).toEqual(one);
  expect(norm(subtract(other, one))).toBeGreaterThan(1e-3);
});

test("inviscid advection and rotation make no energy, even with the flow crossing several cells a step", () => {
  const simulation = create({ ekman: 0, wall: "stress-free", forcing: steadyRotation(1), timeStep: 0.2, cells: 2000 });
  simulation.perturb({ amplitude: 0.5, seed: 4 });
  const start = simulation.diagnostics().energy;
  expect(Math.max(...record(simulation, 6).map(({ energy }) => energy))).toBeLessThan(1.01 * start);
});

test("a fluid at rest in steady rotation stays at rest", () => {
  expect(advance(create({ forcing: steadyRotation(1) }), 5).diagnostics().energy).toBe(0);
});

test("a smooth flow takes few sweeps and cycles a step, and no new arrays", () => {
  const simulation = advance(create({ axes: geometries.IV, ekman: 1e-3, cells: 8000 }), 40);
  const [{ sweeps, cycles }, { arrayBuffers }] = [simulation.work, process.memoryUsage()];
  advance(simulation, 40);
  expect(process.memoryUsage().arrayBuffers - arrayBuffers).toBeLessThan(8 * simulation.cells);
  expect((simulation.work.sweeps - sweeps) / 40).toBeLessThan(5);
  expect((simulation.work.cycles - cycles) / 40).toBeLessThan(3);
});

test("threads agree with one thread, and with themselves to the last bit", async () => {
  const options = { cells: 3000, pressureTolerance: 1e-8 };
  const threaded = async (size) => {
    const team = await createTeam(size);
    const simulation = advance(create({ ...options, team }), 3);
    const { velocity } = simulation.fields();
    simulation.close();
    await team.close();
    return velocity;
  };
  const [one, three] = [advance(create(options), 3).fields().velocity, await threaded(3)];
  expect(Math.max(...three.map((value, i) => Math.abs(value - one[i])))).toBeLessThan(1e-6);
  expect(Buffer.from((await threaded(3)).buffer).equals(Buffer.from(three.buffer))).toBe(true);
});

describe("saved states", () => {
  test("a restored run equals an unbroken one", () => {
    const unbroken = advance(create(), 7);
    const resumed = create();
    resumed.restore(unbroken.save());
    expect(Buffer.from(advance(resumed, 12).save()).equals(advance(unbroken, 12).save())).toBe(true);
  });

  test("a state that does not fit is refused and changes nothing", () => {
    const simulation = advance(create(), 2);
    const state = simulation.save();
    expect(() => simulation.restore(create({ cells: 2000 }).save())).toThrow(/must have \d+ cells/);
    expect(() => simulation.restore(state.subarray(0, 999))).toThrow(/damaged/);
    expect(() => simulation.restore(new Uint8Array(64))).toThrow(/format version 1; got 0/);
    expect(() => simulation.add(() => [NaN, 0, 0])).toThrow(/three finite numbers; got NaN,0,0/);
    expect(Buffer.from(simulation.save()).equals(state)).toBe(true);
  });
});

test("a run that diverges names the time and the cause", () => {
  const simulation = create({ ekman: 1, timeStep: 0.5 });
  expect(simulation.warnings.join()).toMatch(/timeStep 0.5 may be unstable/);
  const run = () => advance(simulation, 2000);
  expect(run).toThrow(ComputationError);
  expect(run).toThrow(/diverged at t = \d.*too long for the viscosity/);
});

test("inviscid waves do not grow at the longest time step that draws no warning", () => {
  const options = { axes: ball, cells: 400, ekman: 0, wall: "stress-free", forcing: steadyRotation(1) };
  expect(create({ ...options, timeStep: 0.25 }).warnings.join()).toMatch(/long for the rotation; 0.20 is safe/);
  const simulation = create({ ...options, timeStep: 0.2 });
  simulation.perturb({ amplitude: 1e-6, seed: 1 });
  const { energy } = simulation.diagnostics();
  expect(simulation.warnings).toEqual([]);
  expect(advance(simulation, 500).diagnostics().energy).toBeLessThan(energy);
});

test("a disturbance evolves alike at any size, and one that has all but vanished is no error", () => {
  const energy = (amplitude) => {
    const simulation = create({
      cells: 400,
      forcing: steadyRotation(1),
      wall: "stress-free",
      equations: "perturbation",
    });
    simulation.perturb({ amplitude, seed: 1 });
    return advance(simulation, 20).diagnostics().energy;
  };
  for (const amplitude of [1e-60, 1e60]) expect(energy(amplitude) / amplitude ** 2 / energy(1)).toBeCloseTo(1, 6);
  expect(energy(1e-170)).toBe(0);
});

test("a large Ekman number is stable at the default time step", () => {
  const simulation = create({ ekman: 1, forcing: steadyRotation(1), cells: 2000 });
  simulation.perturb({ amplitude: 0.1, seed: 1 });
  expect(advance(simulation, 600).diagnostics().energy).toBeLessThan(1e-8);
});

test("a coarse wall layer draws a warning", () => {
  expect(create({ ekman: 1e-4, mesh: ellipsoidMesh(axes, { cells: 1000 }) }).warnings.join()).toMatch(
    /wall layer is too coarse/,
  );
  expect(create({ ekman: 1e-3, cells: 8000 }).warnings).toEqual([]);
});

const mesh = ellipsoidMesh(axes, { cells: 500 });
test.each([
  [{ axes: [1, 0, 1] }, /axis b must be a positive number; got 0/],
  [{ axes: [1, 1, 0.01] }, /longest axis to the shortest must be a number from 1 to 10; got 100/],
  [{ ekman: NaN }, /ekman must be .*; got NaN/],
  [{ ekman: 0 }, /needs the stress-free wall/],
  [{ wall: "slippery" }, /one of no-slip, stress-free; got "slippery"/],
  [{ cells: 1e9 }, /cells must be a whole number from 300 to 4000000/],
  [{ timeStep: -1 }, /timeStep must be a positive number/],
  [{ wall: "stress-free", wallVelocity: () => [0, 0, 0] }, /wallVelocity needs the no-slip wall/],
  [{ mesh, axes: ball }, /must fill the ellipsoid with axes 1,1,1/],
  [{ mesh: { ...mesh, points: Float64Array.of(...mesh.points, 0, 0, 0) } }, /in one piece; 1 of/],
  [{ mesh: { ...mesh, points: mesh.points.subarray(30) } }, /corners must be from 0 to/],
  [{ mesh: { ...mesh, points: mesh.points.map((value, i) => (i === 7 ? NaN : value)) } }, /point 2 must have finite/],
  [{ mesh: { ...mesh, points: new Float64Array(15e6) } }, /5000000 points needs .* GB/],
])("bad options are named (%#)", (options, message) => {
  expect(() => create(options)).toThrow(InputError);
  expect(() => create(options)).toThrow(message);
});
