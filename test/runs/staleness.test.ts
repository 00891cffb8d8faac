import { join } from "node:path";
import { expect, test } from "vitest";
import { readCaseFile } from "../../src/cases/case-file.js";
import { readCheckpoint, writeCheckpoint } from "../../src/runs/checkpoint.js";
import { runCase } from "../../src/runs/run-case.js";
import { caseAsComputed, staleness } from "../../src/runs/staleness.js";
import { lookUp, readRun, storedRuns } from "../../src/runs/store.js";
import { scratch } from "../support/tools.js";

const quick = { axes: "IV", poincare: 0.005, frequency: 1.5, ekman: 0.06, cells: 300 };

test("a change to the steps, the settling or the analysis each makes a result stale", async () => {
  const result = await runCase(quick);
  const changed = (values) => values.map((value, i) => (i === 2 ? 1.01 * value : value));
  const { settling, analysis } = result.procedure;
  expect(staleness(result)).toBeUndefined();
  expect(staleness({ ...result, fingerprint: changed(result.fingerprint) })).toBe("older numerics");
  expect(staleness({ ...result, procedure: { analysis, settling: changed(settling) } })).toMatch(
    /shooting and settling/,
  );
  expect(staleness({ ...result, procedure: { settling, analysis: changed(analysis) } })).toMatch(/older analysis/);
});

test("a result of version 0.1 is fresh while its analysis and its settling are still ours", () => {
  const [settled, grown] = ["test/runs/settled-by-0.1.json", join(storedRuns, "growth_3.3_poincare0.2.json")].map(
    readRun,
  );
  expect([settled.procedure, grown.procedure]).toEqual([undefined, undefined]);
  expect([settled, grown].map(staleness)).toEqual([undefined, undefined]);
  expect(staleness({ ...grown, growth: { ...grown.growth, rate: 1.001 * grown.growth.rate } })).toMatch(
    /older analysis/,
  );
});

test("what version 0.1 stored in another unit is found and can be repeated, and its two faults are named", async () => {
  const folder = "test/promises/version-1/other-unit";
  const [settled, decayed] = readCaseFile(join(folder, "cases.toml")).cases.map((plan) => lookUp(folder, plan).result);
  expect(staleness(settled)).toMatch(/settling, which depended on the unit of length/);
  expect(staleness(decayed)).toMatch(/fitted its growth rate to numerical noise/);
  expect((await runCase(caseAsComputed(settled))).meanEnergy / settled.meanEnergy).toBeCloseTo(1, 6);
});

const folder = scratch();
test("a run that older numerics began says so in every later result", async () => {
  const checkpoint = join(folder, "checkpoint");
  await runCase({ ...quick, until: 0.5 }, { checkpoint });
  const saved = readCheckpoint(checkpoint);
  writeCheckpoint(checkpoint, { ...saved, fingerprint: saved.fingerprint.map((value) => 1.01 * value) });
  await runCase({ ...quick, until: 1 }, { checkpoint });
  const { warnings } = await runCase({ ...quick, until: 5 }, { checkpoint });
  expect(warnings).toEqual([expect.stringMatching(/^up to t = 0.\d+ this run was computed with older numerics/)]);
});
