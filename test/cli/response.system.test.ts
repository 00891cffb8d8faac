import { expect, test } from "vitest";
import { relativeError } from "../model/samples.js";
import reference from "../reference/computed.json";
import { libration } from "./run.js";

const flags = ({ axes, poincare = 1, frequency, ekman }) =>
  `--axes ${axes} --poincare ${poincare} --frequency ${frequency} --ekman ${ekman} --json`;

test("the non-linear model gives the mean energy and the zonal flow", async () => {
  const entry = reference.nonlinearModel[1];
  const { json } = await libration(`response --model nonlinear --lambda 2.7 ${flags(entry)}`);
  expect(relativeError(json.meanEnergy, entry.meanEnergy)).toBeLessThan(1e-5);
  expect(relativeError(json.meanQz, entry.meanQz)).toBeLessThan(1e-5);
  expect(json.spinOverFrequency).toBeCloseTo(Math.sqrt(10 / 7), 12);
});

test("the spectral model gives an error estimate, and a series whose mean is the mean energy", async () => {
  const entry = reference.noSlipResponse[1];
  const { json } = await libration(`response --model spectral --series 8 ${flags(entry)}`);
  expect(relativeError(json.meanEnergy, entry.meanEnergyOverPoincareSquared)).toBeLessThan(1e-3);
  expect(json.error).toBeLessThan(1e-3);
  expect(json.series.reduce((sum, { energy }) => sum + energy / 8, 0)).toBeCloseTo(json.meanEnergy, 12);
});

test("by default the flow is the resonant one, with the real part of λ_asym", async () => {
  const { json } = await libration("response --json");
  expect(json).toMatchObject({ frequency: json.spinOverFrequency, lambda: expect.closeTo(2.632, 3) });
  expect((await libration("response")).stdout).toMatch(/mean energy +1\.9\d+e-4/);
});

test("λ may be complex", async () => {
  const { json } = await libration("response --lambda 2.632-5.522e-1i --json");
  expect(
    relativeError((await libration("response --lambda asym --json")).json.meanEnergy, json.meanEnergy),
  ).toBeLessThan(1e-4);
  expect(json.lambdaImaginary).toBe(-0.5522);
});

test("a scan steps over the inviscid resonance, and a viscous one gives back its λ", async () => {
  const { json, stderr, code } = await libration("response --axes spheroid --ekman 0 --frequency 1.5:1.7:3 --json");
  expect([code, json.points.map(({ meanEnergy }) => meanEnergy === null)]).toEqual([0, [false, true, false]]);
  expect(stderr).toMatch(/1 of 3 frequencies/);
  expect((await libration("response --lambda 3 --frequency 1.1:1.3:9 --fit --json")).json.fit.lambda).toBeCloseTo(3, 5);
});

test("a scan in which the method breaks down gives the other points, and exits with 1", async () => {
  const { code, json, stderr } = await libration(
    "response --model nonlinear --ekman 0 --poincare 1 --frequency 1.2:3:2 --json",
  );
  expect([code, json.points.map(({ failed }) => failed)]).toEqual([1, [true, undefined]]);
  expect(stderr).toMatch(/libration: at frequency 1.2, /);
});

test.each([
  ["--ekman 0", /spin-over resonance/],
  ["--model nonlinear --ekman 0", /spin-over resonance/],
  ["--model spectral --ekman 1e-9", /at least 1.25e-6/],
  ["--model spectral --ekman 0", /ekman must be a positive number/],
  ["--model spectral --axes 1,1,0.01", /ratios up to 10/],
  ["--model nonlinear --lambda asym", /must be real/],
  ["--lambda -1", /--lambda must be .*-1/],
  ["--lambda Asym", /--lambda must be .*2.63-0.55i, or asym; got "Asym"/],
  ["--model nonlinear --frequency 0.0001:0.0002:2", /the limit is 200000/],
  ["--poincare -1", /poincare must be/],
  ["--fit", /needs a scan/],
  ["--series 4 --frequency 1:2:3", /one frequency/],
])("%s is refused", async (line, message) => {
  expect(await libration(`response ${line}`)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("a doubt goes to standard error and into the JSON, and the defaults raise none", async () => {
  for (const model of ["linear", "nonlinear"]) {
    expect(await libration(`response --model ${model} --json`)).toMatchObject({ stderr: "", json: { warnings: [] } });
  }
  for (const [line, doubt] of [
    ["--poincare 0.1", /too strong for linear theory/],
    ["--model spectral --axes I --ekman 0.01 --poincare 0.5", /too strong for linear theory/],
    ["--model nonlinear --ekman 0.01 --frequency 1:2:2", /^the wall layer is 12%/],
    ["--frequency 2:3:3 --fit", /fixes λ only/],
    ["--axes 1,1,0.001 --ekman 1e-12 --frequency 1", /integral for λ is not resolved/],
  ]) {
    const { json, stderr } = await libration(`response ${line} --json`);
    expect(json.warnings, line).toEqual([expect.stringMatching(doubt)]);
    expect(stderr).toContain(`warning: ${json.warnings[0]}`);
  }
});
