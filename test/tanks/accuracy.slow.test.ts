import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { tankOnsetErrors } from "../../src/paper/tank-onsets.js";
import { measuredAccuracy } from "../../src/tanks/accuracy.js";
import { bandOnset } from "../../src/tanks/bands.js";
import { tankPairs } from "../../src/tanks/friction.js";
import { designExperiment } from "../../src/tanks/tank.js";
import { libration } from "../cli/run.js";

const { pairs } = JSON.parse(readFileSync("data/tank-accuracy.json", "utf8"));

function expectWithin(values, [least, most]) {
  expect(values.length).toBeGreaterThan(5);
  expect(Math.min(...values)).toBeGreaterThanOrEqual(least);
  expect(Math.max(...values)).toBeLessThanOrEqual(most);
}

test("the errors that the calculator states are those of the stored comparisons", () => {
  const { eigenvalues, full, strainRatio } = measuredAccuracy;
  expectWithin(
    pairs.map(({ ekman }) => ekman),
    eigenvalues.ekman,
  );
  expectWithin(
    pairs.map(({ estimate, exact }) => 100 * (estimate / exact - 1)),
    [-eigenvalues.worst, eigenvalues.worst],
  );
  const onsets = tankOnsetErrors();
  expectWithin(
    onsets.map(({ ekman }) => ekman),
    full.ekman,
  );
  expectWithin(
    onsets.map((row) => 100 * (row.estimate / row.full - 1)),
    full.error,
  );
  expectWithin(
    onsets.map((row) => row.strainRatio),
    strainRatio,
  );
});

test("the threshold that is compared is where the calculator's verdict turns", () => {
  const tank = { axesCm: [10, 15, 5], rpm: 60, viscosity: 1e-6, hertz: 3.4, degree: 3 };
  const { axes, ekman } = designExperiment({ ...tank, amplitudeDegrees: 1 });
  const tilt = ((180 / Math.PI) * bandOnset(axes, tankPairs(axes, 3, ekman), ekman, 3.4)) / 3.4;
  const unstable = (factor) => designExperiment({ ...tank, amplitudeDegrees: factor * tilt }).unstable;
  expect([unstable(0.99), unstable(1.01)]).toEqual([false, true]);
});

test("lab --check gives the first stored comparison again", async () => {
  const tank = `--axes-cm 10,15,5 --rpm 60 --viscosity ${Math.PI * 1e-5} --amplitude-degrees 1 --degree 4`;
  const { json } = await libration(`lab ${tank} --check --json`);
  expect(json.onset.amplitudeDegrees).toBeCloseTo(pairs[0].estimate, 3);
  expect(json.checkedOnset.amplitudeDegrees).toBeCloseTo(pairs[0].exact, 1);
});
