import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createForcing } from "../../src/model/forcings.js";
import { linearResponse } from "../../src/model/linear-response.js";
import { readCheckpoint } from "../../src/runs/checkpoint.js";
import { fingerprint, sameFingerprint } from "../../src/runs/fingerprint.js";
import { runCase } from "../../src/runs/run-case.js";
import { unpackSlice } from "../../src/simulation/slices.js";
import { hasVtk, readWithVtk, scratch } from "../support/tools.js";

const folder = scratch();
const small = { axes: "IV", poincare: 0.005, frequency: "f", ekman: 1e-2, cells: 600 };
const busy = {
  ...small,
  shoot: true,
  until: 40,
  kicks: [{ time: 30, amplitude: 0.01 }],
  probes: [[0.2, 0.1, 0.3]],
  slices: [
    { plane: "x", resolution: 8, times: [0, 10, 35] },
    { plane: "z", resolution: 8, lastPeriod: 4 },
  ],
};
const numbers = (result) => ({ ...result, provenance: undefined });

function stoppedAt(time, options) {
  const controller = new AbortController();
  const onProgress = (_, now) => now >= time && controller.abort();
  return { ...options, onProgress, signal: controller.signal };
}

test("a run that is broken twice equals an unbroken one, bit for bit", async () => {
  const whole = await runCase(busy);
  expect(whole.shots.length).toBeGreaterThan(0);
  expect(whole.slices.map((frames) => frames.length)).toEqual([3, 4]);
  const options = { checkpoint: join(folder, "broken") };
  for (const time of [whole.shots[0] - 1e-9, 30]) {
    await expect(runCase(busy, stoppedAt(time, options))).rejects.toThrow(/interrupted at t =/);
    expect(readCheckpoint(options.checkpoint).time).toBeGreaterThanOrEqual(time);
  }
  expect(numbers(await runCase(busy, options))).toEqual(numbers(whole));
});

test("a finished run can be taken further, but not with other parameters or from a damaged checkpoint", async () => {
  const checkpoint = join(folder, "further");
  await runCase({ ...small, until: 3 }, { checkpoint });
  const further = await runCase({ ...small, until: 6 }, { checkpoint });
  expect(numbers(further)).toEqual(numbers(await runCase({ ...small, until: 6 })));
  await expect(runCase({ ...small, until: 9, ekman: 0.1 }, { checkpoint })).rejects.toThrow(/differs in ekman/);
  writeFileSync(checkpoint, readFileSync(checkpoint).subarray(0, -8));
  await expect(runCase({ ...small, until: 9 }, { checkpoint })).rejects.toThrow(/further is damaged/);
});

test("shooting reaches the state that plain marching from rest reaches, and sooner", async () => {
  const slow = { ...small, ekman: 5e-4, cells: 1000, settle: 0.002 };
  const [shot, marched] = [await runCase(slow), await runCase({ ...slow, start: "rest" })];
  expect(marched.shots).toEqual([]);
  expect(Math.abs(shot.meanEnergy / marched.meanEnergy - 1)).toBeLessThan(0.004);
  expect(shot.time).toBeLessThan(0.75 * marched.time);
  for (const { warnings } of [shot, marched]) expect(warnings.join()).not.toMatch(/settled/);
});

test("a stress-free run follows the inviscid base flow, and its probe and slice agree", async () => {
  const [axes, slices] = [[1, 1.2, 0.8], [{ plane: "x", resolution: 8, times: [0, 2 * Math.PI] }]];
  const free = { ...small, axes, frequency: 2, ekman: 1e-4, wall: "stress-free", until: 40, slices };
  const result = await runCase({ ...free, probes: [[0, 0.15, 0.3]] });
  const theory = linearResponse({ axes, forcing: createForcing(result.case) });
  expect(result.meanEnergy / theory.meanEnergy).toBeCloseTo(1, 1);
  const [{ peaks, resolution }] = result.spectra;
  expect(Math.abs(peaks[0].frequency - 2)).toBeLessThan(resolution / 10);
  const { time, velocity } = unpackSlice(result.slices[0][1]);
  const sample = result.series.time.findIndex((t) => Math.abs(t - time) < 1e-6);
  result.series.probes[0].forEach((probe, i) => expect(velocity[i][5 * 8 + 4]).toBeCloseTo(probe[sample], 5));
});

test("a run that diverges says when, and keeps a good state", async () => {
  const directory = join(folder, "wild");
  const checkpoint = join(directory, "checkpoint");
  const wild = { ...small, ekman: 1e-5, until: 90, kicks: [{ time: 20, amplitude: 1e4 }] };
  await expect(runCase(wild, { directory, checkpoint })).rejects.toThrow(/t = 2\d.*last good state, t = 1\d/);
  expect(Math.max(...readCheckpoint(checkpoint).recording.series.energy)).toBeLessThan(1);
  expect(readFileSync(join(directory, "series.csv"), "utf8")).not.toMatch(/NaN|Infinity/);
});

test.skipIf(!hasVtk)("the exported files hold the run", async () => {
  const directory = join(folder, "files");
  const result = await runCase({ ...small, until: 2.5, probes: [[0, 0, 0]] }, { directory, fieldsEvery: 1 });
  const files = [...readFileSync(join(directory, "fields.pvd"), "utf8").matchAll(/file="(.*?)"/g)];
  expect(files).toHaveLength(4);
  const last = readWithVtk(join(directory, files[3][1]));
  expect(last.time).toBe(result.time);
  expect(last.velocity).toHaveLength(result.cells);
  expect(Math.min(...last.volumes)).toBeGreaterThan(0);
  const rows = readFileSync(join(directory, "series.csv"), "utf8").trim().split("\n");
  expect(rows[0]).toMatch(/^time,energy,remainder_energy,q_x,.*,probe1_u_z,dissipation,.*,torque_z$/);
  expect(rows.slice(1).map((row) => Number(row.split(",")[1]))).toEqual(result.series.energy);
});

test("two threads give the result of one", async () => {
  const plan = { ...small, cells: 3000, until: 0.5 };
  const [one, two] = [await runCase(plan), await runCase(plan, { threads: 2 })];
  expect(two.meanEnergy / one.meanEnergy).toBeCloseTo(1, 5);
});

test("a fingerprint ignores the mesh size, and notices a change of a part in a thousand", async () => {
  const result = await runCase({ ...small, until: 0.1 });
  expect(sameFingerprint(result.fingerprint, fingerprint({ ...result.case, cells: 1e6 }))).toBe(true);
  expect(sameFingerprint(result.fingerprint, fingerprint({ ...result.case, ekman: 1.001e-2 }))).toBe(false);
});
