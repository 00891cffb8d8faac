import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readCaseFile } from "../../src/cases/case-file.js";
import { caseKey } from "../../src/cases/case.js";
import { fingerprint, sameFingerprint } from "../../src/runs/fingerprint.js";
import { growthPhase } from "../../src/paper/instability.js";
import { frequencyScan } from "../../src/paper/laminar.js";
import { runCase } from "../../src/runs/run-case.js";
import { meanBetween } from "../../src/simulation/series.js";
import { paperCases } from "../../src/paper/site-runs.js";
import { listRuns, lookUp, readRun, storedRuns } from "../../src/runs/store.js";
import { runId } from "../../src/cases/id.js";
import { readPages } from "../../src/site/outline.js";
import { findTargets } from "../../src/site/targets.js";
import reference from "../reference/computed.json";
import { scratch } from "../support/tools.js";

const { runs, damaged } = listRuns();
const named = (id) => runs.find((run) => run.id === id);
const gap = (value, expected) => Math.abs(value / expected - 1);
const matches = (entry, { case: plan }) =>
  entry.axes.every((axis, i) => gap(axis, plan.axes[i]) < 1e-9) &&
  ["frequency", "ekman"].every((key) => gap(entry[key], plan[key]) < 1e-8);

test("every long case has its result, so that a build computes none, and all fit in 40 MB", () => {
  const files = readdirSync("data/cases").filter((file) => file !== "small.toml");
  const cases = files.flatMap((file) => paperCases(file.replace(".toml", "")));
  expect(damaged).toEqual([]);
  expect(cases.filter((plan) => lookUp(storedRuns, plan).status !== "stored").map(runId)).toEqual([]);
  expect(runs.map(({ id }) => id).sort()).toEqual(cases.map(runId).sort());
  expect(runs.reduce((sum, { id }) => sum + statSync(join(storedRuns, `${id}.json`)).size, 0)).toBeLessThan(40e6);
});

test("no stored run is stale: the solver still gives each one's fingerprint", () => {
  const stale = runs.filter((run) => !sameFingerprint(run.fingerprint, fingerprint(run.case)));
  expect(stale.map(({ id }) => id)).toEqual([]);
});

test("every figure and table of the paper has one of ours", () => {
  const answered = [...findTargets(readPages("docs")).values()].flatMap(({ kind, paper }) =>
    paper.map((n) => `${kind} ${n}`),
  );
  const wanted = [...Array.from({ length: 20 }, (_, i) => `figure ${i + 1}`), "table 1", "table 2"];
  expect(wanted.filter((item) => !answered.includes(item))).toEqual([]);
});

describe("the stored laminar runs", () => {
  test("have resonant energies within 5% of the reference", () => {
    const pairs = runs
      .filter(({ id }) => /^(resonance|peak)_/.test(id))
      .flatMap((run) => reference.noSlipResponse.filter((entry) => matches(entry, run)).map((entry) => [run, entry]));
    expect(pairs).toHaveLength(10);
    for (const [run, entry] of pairs) {
      expect(gap(run.meanEnergy / run.case.poincare ** 2, entry.meanEnergyOverPoincareSquared), run.id).toBeLessThan(
        0.05,
      );
    }
  });

  test.each(["I", "III", "IV"])("give the spectral λ of geometry %s within 3 per cent", (name) => {
    const scan = frequencyScan({ runs, damaged: [] }, name);
    expect(scan.runs).toHaveLength(7);
    expect(gap(scan.lambda.finiteVolume, scan.lambda.spectral)).toBeLessThan(0.03);
  });

  test("recover from a kick of twice their speed", () => {
    const { series, meanEnergy, case: plan } = named("kick_IV");
    const [{ time }] = plan.kicks;
    const before = meanBetween(series.time, series.energy, time - (2 * Math.PI) / plan.frequency - 1, time - 1);
    expect(Math.max(...series.energy) / before).toBeGreaterThan(4);
    expect(gap(meanEnergy, before)).toBeLessThan(0.03);
  });
});

describe("the stored stress-free runs", () => {
  test.each(reference.stressFreeGrowth)("grow at the reference rate for ε = $poincare, ω = $frequency", (entry) => {
    const { growth } = named(`growth_${entry.frequency}_poincare${entry.poincare}`);
    expect(gap(growth.rate, entry.growthRate)).toBeLessThan(entry.frequency === 3.3 ? 0.05 : 0.15);
  });

  test("have two peaks that add up to the forcing's frequency", () => {
    const linear = runs.filter((run) => run.case.equations === "perturbation");
    expect(linear).toHaveLength(8);
    for (const { id, case: plan, spectra } of linear) {
      const [{ peaks, resolution }] = spectra;
      expect(Math.abs(peaks[0].frequency + peaks[1].frequency - plan.frequency), id).toBeLessThan(resolution);
    }
  });

  test("grow at the linear rate and then saturate in the non-linear case", () => {
    const run = named("saturation");
    const { rate } = growthPhase(run);
    expect(gap(rate, named("growth_2.7_poincare0.3").growth.rate)).toBeLessThan(0.15);
    const level = (from, to) => meanBetween(run.series.time, run.series.remainderEnergy, from, to);
    expect(Math.abs(Math.log(level(235, 275) / level(195, 235))) / 80).toBeLessThan(0.1 * rate);
    expect(level(235, 275)).toBeGreaterThan(100 * level(10, 20));
  });
});

describe("files of format version 1", () => {
  const folder = scratch();
  const fixture = (name) => join("test/promises/version-1", name);

  test("still open, and the checkpoint still resumes", async () => {
    const [plan] = readCaseFile(fixture("cases.toml")).cases;
    const result = readRun(fixture("result.json"));
    expect(caseKey(result.case)).toBe(caseKey(plan));
    const checkpoint = join(folder, "checkpoint");
    copyFileSync(fixture("checkpoint"), checkpoint);
    const notes = [];
    const resumed = await runCase(plan, { checkpoint, onNote: (note) => notes.push(note) });
    expect(notes).toEqual([expect.stringMatching(/resuming at t = 1\./)]);
    expect(gap(resumed.meanEnergy, result.meanEnergy)).toBeLessThan(0.01);
  });

  test("a result of a later version is refused, and not taken for a damaged one", () => {
    const [plan] = readCaseFile(fixture("cases.toml")).cases;
    const later = readFileSync(fixture("result.json"), "utf8").replace('"version":1', '"version":2');
    writeFileSync(join(folder, `${runId(plan)}.json`), later);
    expect(() => lookUp(folder, plan)).toThrow(/format version 2; update libration/);
  });
});
