import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { fingerprint, sameFingerprint } from "../../src/runs/fingerprint.js";
import { growthPhase } from "../../src/paper/instability.js";
import { frequencyScan } from "../../src/paper/laminar.js";
import { meanBetween } from "../../src/simulation/series.js";
import { paperCases } from "../../src/paper/site-runs.js";
import { listRuns, lookUp, storedRuns } from "../../src/runs/store.js";
import { runId } from "../../src/cases/id.js";
import { readPages } from "../../src/site/outline.js";
import { findTargets } from "../../src/site/targets.js";
import reference from "../reference/computed.json";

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
  test("have resonant energies within 3.5% of the reference", () => {
    const pairs = runs
      .filter(({ id }) => /^(resonance|peak)_/.test(id))
      .flatMap((run) => reference.noSlipResponse.filter((entry) => matches(entry, run)).map((entry) => [run, entry]));
    expect(pairs).toHaveLength(10);
    for (const [run, entry] of pairs) {
      expect(gap(run.meanEnergy / run.case.poincare ** 2, entry.meanEnergyOverPoincareSquared), run.id).toBeLessThan(
        0.035,
      );
    }
  });

  test.each(["I", "III", "IV"])("give the spectral λ of geometry %s within 1.5 per cent", (name) => {
    const scan = frequencyScan({ runs, damaged: [] }, name);
    expect(scan.runs).toHaveLength(7);
    expect(gap(scan.lambda.finiteVolume, scan.lambda.spectral)).toBeLessThan(0.015);
  });

  test("recover from a kick of twice their speed", () => {
    const { series, meanEnergy, case: plan } = named("kick_IV");
    const [{ time }] = plan.kicks;
    const before = meanBetween(series.time, series.energy, time - (2 * Math.PI) / plan.frequency - 1, time - 1);
    expect(Math.max(...series.energy) / before).toBeGreaterThan(4);
    expect(gap(meanEnergy, before)).toBeLessThan(0.025);
  });
});

describe("the stored stress-free runs", () => {
  // The mesh's error weighs most on the weakest growth: these runs are 8.8, 0.5, 4.3 and 1.3% low.
  const tolerances = {
    "growth_2.4_poincare0.2": 0.1,
    "growth_2.7_poincare0.3": 0.01,
    "growth_3.3_poincare0.2": 0.05,
    "growth_3.3_poincare0.3": 0.02,
  };
  test.each(reference.stressFreeGrowth)("grow at the reference rate for ε = $poincare, ω = $frequency", (entry) => {
    const { id, growth } = named(`growth_${entry.frequency}_poincare${entry.poincare}`);
    expect(gap(growth.rate, entry.growthRate)).toBeLessThan(tolerances[id]);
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
    expect(gap(rate, named("growth_2.7_poincare0.3").growth.rate)).toBeLessThan(0.13);
    const level = (from, to) => meanBetween(run.series.time, run.series.remainderEnergy, from, to);
    expect(Math.abs(Math.log(level(235, 275) / level(195, 235))) / 80).toBeLessThan(0.015 * rate);
    expect(level(235, 275)).toBeGreaterThan(100 * level(10, 20));
  });
});
