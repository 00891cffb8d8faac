import { describe, expect, test } from "vitest";
import { parseCase } from "../../src/cases/parse-case.js";
import { baseFlow, latitudinalLibration, viscousGrowth } from "../../src/index.js";
import { zonalProfile } from "../../src/paper/saturation.js";
import { Run } from "../../src/simulation/run.js";
import { meanBetween } from "../../src/simulation/series.js";
import { packSlice } from "../../src/simulation/slices.js";

const axes = [1, 1.5, 0.5];
const libration = { poincare: 0.3, frequency: 3.3 };
const flow = { axes, ...libration, ekman: 1e-3, wall: "stress-free", solver: "galerkin", degree: 5 };
const cycle = (2 * Math.PI) / libration.frequency;

function finish(run) {
  while (!run.done) run.step();
  return run.outcome();
}

describe("a start from a mode", () => {
  const base = baseFlow(latitudinalLibration(libration), axes);

  test.each(["even", "odd"])("grows at the %s mode's own rate from the first period", (parity) => {
    const plan = parseCase({ ...flow, equations: "perturbation", mode: { degree: 5, parity }, until: 8 * cycle });
    const { series, energyByDegree } = finish(new Run(plan));
    const { growthRate } = viscousGrowth(base, { ekman: flow.ekman, degree: 5, parity });
    expect(series.energy[0] / (0.005 ** 2 / 2)).toBeCloseTo(1, 6);
    expect(Math.log(series.energy.at(-1) / series.energy[0]) / (16 * cycle)).toBeCloseTo(growthRate, 2);
    const others = energyByDegree.filter((_, i) => (i % 2 === 0) === (parity === "even"));
    expect(Math.max(...others)).toBeLessThan(1e-20);
  });

  test("goes on from a snapshot as if unbroken", () => {
    const plan = parseCase({ ...flow, equations: "perturbation", mode: { degree: 5 }, until: 2 * cycle });
    const first = new Run(plan);
    for (let i = 0; i < 10; i++) first.step();
    const earlier = { plan, recording: structuredClone(first.recording), state: first.simulation.save() };
    expect(finish(new Run(plan, {}, earlier))).toEqual(finish(first));
  });

  test("is the faster of the two parities unless one is named", () => {
    const rate = (parity) => viscousGrowth(base, { ekman: flow.ekman, degree: 4, parity }).growthRate;
    expect(rate(undefined)).toBe(Math.max(rate("even"), rate("odd")));
    expect(rate("even")).not.toBe(rate("odd"));
    expect(() => rate("both")).toThrow(/parity must be .*even.*odd.*both/);
    expect(() => viscousGrowth(base, { ekman: 1e-3, degree: 1, parity: "even" })).toThrow(/at least 2 .*got 1/);
  });

  test.each([
    [{ equations: "perturbation", start: "base-flow", mode: { degree: 4 } }, /noise .*, or rest; got "base-flow"/],
    [{ wall: "no-slip", mode: { degree: 4 } }, /needs a stress-free wall.*got no-slip/],
    [{ mode: { degree: 31 } }, /degree.*2 to 30.*31/],
    [{ until: 10, average: [5, 20] }, /times in average must be at most until = 10; got 20/],
    [{ average: [5, 6] }, /average must span at least one period/],
    [{ thin: 0 }, /thin.*1 to 1000.*0/],
  ])("refuses %j", (keys, message) => expect(() => parseCase({ ...flow, ...keys })).toThrow(message));
});

describe("a long run", () => {
  const keys = { ...flow, noise: 0.02, stepsPerPeriod: 48, until: 10 * cycle, average: [2 * cycle, 9.5 * cycle] };
  const whole = finish(new Run(parseCase(keys)));

  test("averages over whole periods, and its energy by degree adds up to its energy", () => {
    const { from, to, energy, energyByDegree } = whole.averages;
    expect([from / cycle, to / cycle]).toEqual([expect.closeTo(2, 6), expect.closeTo(9, 6)]);
    expect(energy.mean / meanBetween(whole.series.time, whole.series.energy, from, to)).toBeCloseTo(1, 6);
    const quarters = Array.from({ length: 28 }, (_, i) => from + ((i + 1) * cycle) / 4);
    const frames = quarters.map((time) => whole.series.energy[Math.round(time / whole.series.time[1])]);
    const total = (values) => values.reduce((sum, value) => sum + value);
    expect(total(energyByDegree) / (total(frames) / 28)).toBeCloseTo(1, 5);
    expect(energy.error).toBeGreaterThan(0);
  });

  test("keeps its sums through a checkpoint", () => {
    const plan = parseCase(keys);
    const first = new Run(plan);
    while (first.simulation.time < 5 * cycle) first.step();
    const recording = JSON.parse(JSON.stringify(first.recording));
    const resumed = new Run(plan, {}, { plan, recording, state: first.simulation.save() });
    expect(finish(resumed).averages).toEqual(whole.averages);
  });

  test("thins its series, and nothing else", () => {
    const { series, ...rest } = finish(new Run(parseCase({ ...keys, thin: 7 })));
    expect({ ...rest, series: whole.series }).toEqual(whole);
    expect(series.torque[2]).toEqual(whole.series.torque[2].filter((_, n) => n % 7 === 0));
  });
});

test("the zonal profile of a flow round similar ellipses is its rate of turning", () => {
  const resolution = 40;
  const sample = (value) =>
    Float32Array.from({ length: resolution ** 2 }, (_, n) =>
      value(...[n % resolution, Math.floor(n / resolution)].map((i) => (2 * i + 1) / resolution - 1)),
    );
  const rate = (x, y) => 1 - 0.5 * (x * x + y * y);
  const velocity = [sample((x, y) => -axes[0] * y * rate(x, y)), sample((x, y) => axes[1] * x * rate(x, y))];
  const slice = packSlice({ time: 0, plane: "z", resolution, velocity: [...velocity, sample(() => 1)] }, false);
  const profile = zonalProfile(axes, slice);
  expect(profile).toHaveLength(10);
  for (const ring of profile) expect(ring.rate).toBeCloseTo(rate(ring.radius, 0), 2);
});
