// The unit of length is the user's choice: with axes × s and E × s², speeds grow by s and nothing else changes.
import { expect, test } from "vitest";
import { parseCase, releasedDefaults } from "../../src/cases/parse-case.js";
import { seededRandom } from "../../src/numerics/random.js";
import { solverNames, solvers } from "../../src/simulation/solvers.js";
import { outcomeOf } from "./step.js";

const inUnit = (input, s) => ({
  ...input,
  axes: input.axes.map((axis) => axis * s),
  ekman: input.ekman * s * s,
  probes: input.probes?.map((probe) => probe.map((x) => x * s)),
  kicks: input.kicks?.map((kick) => ({ ...kick, amplitude: kick.amplitude * s })),
});

/** All that must not depend on the unit. */
function dimensionless(input, s) {
  const { plan, growth, warnings, ...run } = outcomeOf(inUnit(input, s));
  const { until, settle, shoot, start, degree, harmonics } = plan;
  const exact = {
    until,
    settle,
    shoot,
    start,
    degree,
    harmonics,
    cells: run.cells,
    steps: run.steps,
    shots: run.shots,
  };
  return {
    exact: { ...exact, warnings: warnings.map((text) => text.replace(/-?\d[\d.e+-]*/g, "#")) },
    close: [run.meanEnergy / s ** 2, run.meanDissipation / s ** 2, plan.noise / s, growth?.rate ?? 0, run.timeStep],
  };
}

function expectInvariant(input, s) {
  const [one, other] = [dimensionless(input, 1), dimensionless(input, s)];
  const context = JSON.stringify({ input, s });
  expect(other.exact, context).toEqual(one.exact);
  // The pressure's iteration stops at 1e-4, and may take another path.
  one.close.forEach((value, i) =>
    expect(Math.abs(other.close[i] - value), context).toBeLessThanOrEqual(1e-4 * Math.abs(value)),
  );
}

test("a run from rest settles at the same time in metres and in centimetres", () => {
  expectInvariant(
    { axes: [1, 1.5, 0.5], ekman: 1e-3, cells: 800, frequency: 1.7, poincare: 0.005, start: "rest" },
    100,
  );
});

test.each(solverNames)("%s: results, defaults and warnings are the same in any unit", (solver) => {
  const random = seededRandom(12);
  const kinds = [
    {},
    { forcing: "longitudinal", start: "rest", kicks: [{ time: 2, amplitude: 0.01 }] },
    { wall: "stress-free", equations: "perturbation", until: 12 },
    { forcing: "precession", frequency: undefined, wall: "stress-free", until: 8 },
    { start: "noise", until: 6, ekman: 1e-4 },
  ];
  for (const kind of [...kinds, ...kinds]) {
    const input = {
      axes: [0.8 + 0.4 * random(), 1 + 0.5 * random(), 0.5 + 0.3 * random()],
      ...{ poincare: 0.2 * random(), frequency: 2 + random(), ekman: 10 ** (-2.5 + random()) },
      ...{ solver, ...solvers[solver].tiny, probes: [[0.2, 0.3, 0.1]], ...kind },
    };
    expectInvariant(input, 10 ** (10 * random() - 4));
  }
});

test("the case of version 0.1 can still be named, and is the same in the paper's geometries", () => {
  const input = { axes: [100, 150, 50], ekman: 10, frequency: 1.7, poincare: 0.005 };
  expect([parseCase(input).until, releasedDefaults(parseCase(input)).until]).toEqual([149, 24]);
  expect(releasedDefaults(parseCase({ ...input, equations: "perturbation" })).noise).toBe(0.005);
  for (const axes of ["I", "II", "III", "IV", "spheroid", "triaxial"]) {
    const plan = parseCase({ ...input, axes, ekman: 1e-3 });
    expect(releasedDefaults(plan)).toEqual(plan);
  }
});
