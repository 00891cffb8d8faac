import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { readCheckpoint } from "../../src/runs/checkpoint.js";
import { runCase } from "../../src/runs/run-case.js";
import { readRun } from "../../src/runs/store.js";
import { gmsh, hasGmsh, scratch } from "../support/tools.js";
import { libration } from "./run.js";

const folder = scratch();
const endless = { axes: "IV", poincare: 0.005, frequency: 1.5, ekman: 1e-2, cells: 400, until: 100_000 };
const small = "simulate --ekman 1e-2 --cells 400";

test("the JSON has the fields of the contract", async () => {
  const { json } = await libration(
    `${small} --axes triaxial --wall stress-free --equations perturbation --until 9 --json`,
  );
  expect(json.steps * json.timeStep).toBeCloseTo(9, 0);
  expect(json.cells).toBeGreaterThan(200);
  expect(json.steppingSeconds).toBeGreaterThan(0);
  expect(json.meanEnergy).toBeLessThan(0.005 ** 2 / 2);
  expect(json.growthRate).toBeLessThan(0);
});

test.each([
  ["--axes 1,0,1", /axis b must be a positive number; got 0/],
  ["--until soon", /--until must be a finite number/],
  ["--probe 0,0", /probes, entry 1, entry 3 is missing/],
  ["--kick 3", /amplitude is missing/],
  ["--resume", /--resume needs --out/],
  ["--wall stress-free --axes 1,1,1.5 --frequency 0.6153846153846154", /spin-over resonance/],
  ["--mesh absent.msh", /absent.msh does not exist/],
])("bad input exits with 2: %s", async (flags, message) => {
  const { code, stderr } = await libration(`${small} ${flags}`);
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});

test("another run's folder is left alone unless --overwrite says otherwise", async () => {
  const out = join(folder, "taken");
  await libration(`${small} --until 1 --out ${out}`);
  writeFileSync(join(out, "notes.txt"), "mine");
  const refused = await libration(`${small} --until 1 --poincare 0.1 --out ${out}`);
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringMatching(/differs in poincare.*--overwrite/) });
  const result = readFileSync(join(out, "run.json"), "utf8");
  expect((await libration(`simulate --mesh ${join(out, "notes.txt")} --out ${out} --overwrite`)).code).toBe(2);
  expect((await libration(`${small} --ekman 0 --out ${out} --overwrite`)).code).toBe(2);
  expect(readFileSync(join(out, "run.json"), "utf8")).toBe(result);
  expect((await libration(`${small} --until 1 --poincare 0.1 --out ${out} --overwrite`)).code).toBe(0);
  expect(existsSync(join(out, "notes.txt"))).toBe(true);
});

test("--resume keeps --fields-every and refuses to go back, and --overwrite leaves no old field", async () => {
  const out = join(folder, "fields");
  const count = () => readdirSync(join(out, "fields")).length;
  await libration(`${small} --steps-per-period 42 --until 0.9 --fields-every 0.5 --out ${out}`);
  const { json } = await libration(`simulate --resume --until 2.9 --out ${out} --json`);
  expect([json.steps, count()]).toEqual([30, 7]);
  const { stderr } = await libration(`simulate --resume --until 1 --out ${out}`);
  expect(stderr).toMatch(/holds a run at t = 2.99\d+, which is past until = 1;/);
  await libration(`${small} --until 0.1 --out ${out} --overwrite`);
  expect(count()).toBe(1);
});

test("after Ctrl-C and then a kill, the resumed run equals an unbroken one", async () => {
  const [broken, whole] = [join(folder, "broken"), join(folder, "whole")];
  const reached = () => readCheckpoint(join(broken, "checkpoint"))?.time ?? 0;
  for (const signal of ["SIGINT", "SIGKILL"]) {
    const before = reached();
    const line = `${small} --until 10000 --checkpoint-every 0.02 --out ${broken}`.split(" ");
    const child = spawn(process.execPath, ["--import", "tsx", "src/cli/main.ts", ...line]);
    let stderr = "";
    child.stderr.on("data", (chunk) => (stderr += chunk));
    await vi.waitFor(() => expect(reached()).toBeGreaterThan(before), { timeout: 120_000, interval: 20 });
    child.kill(signal);
    await once(child, "close");
    if (signal === "SIGINT") expect(stderr).toContain(`interrupted at t = ${reached().toFixed(2)}; the same command`);
  }
  const until = Math.ceil(reached()) + 5;
  expect((await libration(`simulate --resume --until ${until} --out ${broken}`)).stderr).toMatch(/resuming at t/);
  await libration(`${small} --until ${until} --out ${whole}`);
  expect(readFileSync(join(broken, "series.csv"), "utf8")).toBe(readFileSync(join(whole, "series.csv"), "utf8"));
});

test.skipIf(!hasGmsh)("a Gmsh mesh gives the energy of the built-in one", async () => {
  const mesh = gmsh("test/finite-volume/layered-ball.geo", join(folder, "ball.msh"));
  const line = "simulate --axes 1,1,1 --frequency 2 --ekman 1e-2 --json";
  const [read, built] = [await libration(`${line} --mesh ${mesh}`), await libration(`${line} --cells 2000`)];
  expect(read.json.meanEnergy / built.json.meanEnergy).toBeCloseTo(1, 1);
  expect((await libration(`${line} --mesh ${mesh} --axes IV`)).code).toBe(2);
});

test("--resume takes the flags that are left out from the checkpoint, and blames only one that differs", async () => {
  const out = join(folder, "flags");
  await libration(`${small} --axes triaxial --poincare 0.1 --frequency 2 --probe 0.1,0.2,0.3 --until 0.5 --out ${out}`);
  const resume = (flags) => libration(`simulate --resume --out ${out} --json ${flags}`);
  const { json } = await resume("--ekman 1e-2 --solver finite-volume --probe 0.1,0.2,0.3 --until 1");
  expect(json).toMatchObject({ axes: [1, 1.5, 0.5], poincare: 0.1, frequency: 2 });
  expect(json.time).toBeGreaterThanOrEqual(1);
  for (const [flags, blamed] of [
    ["--ekman 2e-2 --until 2", "ekman (0.01, not 0.02)"],
    ["--cells 800", "cells (400, not 800)"],
    ["--wall stress-free", 'wall ("no-slip", not "stress-free")'],
    ["--poincare 0.2 --frequency 2", "poincare (0.1, not 0.2)"],
  ]) {
    const { code, stderr } = await resume(flags);
    expect([code, stderr]).toEqual([2, expect.stringContaining(`differs in ${blamed}; leave that flag out`)]);
  }
});

test("of two runs that start in one folder together, one is refused", async () => {
  const out = join(folder, "two");
  const controller = new AbortController();
  const start = (seed) =>
    runCase({ ...endless, seed }, { directory: out, signal: controller.signal }).catch((error) => error);
  const both = [start(1), start(2)];
  expect((await Promise.race(both)).message).toMatch(/two is being written by process/);
  controller.abort();
  expect((await Promise.all(both)).map(({ name }) => name).sort()).toEqual(["InputError", "InterruptedError"]);
});

test("a result whose files cannot all be written is still printed, and --resume writes the rest", async () => {
  const out = join(folder, "blocked");
  await libration(`${small} --until 0.2 --out ${out}`);
  rmSync(join(out, "series.csv"));
  mkdirSync(join(out, "series.csv"));
  const { code, json, stderr } = await libration(`simulate --resume --until 1 --out ${out} --json`);
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/series.csv.*the run goes on[^]*the run has ended, but .*series.csv/),
  ]);
  expect(readRun(join(out, "run.json")).meanEnergy).toBe(json.meanEnergy);
  rmSync(join(out, "series.csv"), { recursive: true });
  expect(await libration(`simulate --resume --out ${out} --json`)).toMatchObject({
    code: 0,
    json: { steps: json.steps },
  });
  expect(existsSync(join(out, "series.csv"))).toBe(true);
});

describe.skipIf(process.platform !== "linux")("from a shell", () => {
  const command = `"${process.execPath}" scripts/run.js src/cli/main.ts`;
  const shell = (line) => spawnSync("bash", ["-c", line], { encoding: "utf8" });

  test("a reader that leaves early does not end the run", () => {
    const out = join(folder, "piped");
    // The coarse wall layer draws a warning, which has no one to read it.
    shell(`${command} simulate --ekman 1e-4 --cells 400 --until 5 --out ${out} 2>&1 | true`);
    expect(readRun(join(out, "run.json")).time).toBeGreaterThanOrEqual(5);
  });

  test("a write that the disk refuses is reported in one line that names the file", () => {
    const full = shell(`${command} ${small} --until 5 >/dev/full`);
    expect([full.status, full.stderr]).toEqual([
      1,
      expect.stringMatching(/libration: cannot write standard output: the disk is full\n$/),
    ]);
    const limited = shell(`ulimit -f 80; ${command} ${small} --until 5 --out ${join(folder, "full")}`);
    expect(limited.stderr).toMatch(
      /\nlibration: cannot write \S+full\/checkpoint: it is larger than this process may write\n$/,
    );
  });

  test("a limit on the address space stops neither threads nor a sweep", () => {
    const [file, limit] = [join(folder, "limited.toml"), "ulimit -v 16000000;"];
    writeFileSync(file, 'axes = "IV"\npoincare = 0.01\nfrequency = 1.5\nekman = 0.01\ncells = 400\nuntil = 1');
    expect(shell(`${limit} ${command} sweep ${file} --threads 2 --out ${join(folder, "limited")}`).stdout).toMatch(
      /1 computed/,
    );
    expect(shell(`${limit} ${command} growth --frequency 2:3:9 --degree 3 --threads 9`).status).toBe(0);
  });
});
