import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readCheckpoint } from "../../src/runs/checkpoint.js";
import { gmsh, hasGmsh, scratch } from "../support/tools.js";
import { libration } from "./run.js";

const folder = scratch();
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
