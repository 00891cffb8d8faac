import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { sourceHash } from "../../src/paper/cache.js";
import { readCheckpoint } from "../../src/runs/checkpoint.js";
import { parseCase } from "../../src/cases/parse-case.js";
import { runCase } from "../../src/runs/run-case.js";
import { cachedRuns, loadStoredRuns } from "../../src/paper/site-runs.js";
import { slurmExecutor } from "../../src/sweeps/slurm-executor.js";
import { readRun, writeRun } from "../../src/runs/store.js";
import { setAsideLeftovers } from "../../src/sweeps/sweep-export.js";
import { runSweep } from "../../src/sweeps/sweep.js";
import { libration } from "../cli/run.js";
import { scratch } from "../support/tools.js";

const folder = scratch();
const quick = { axes: "IV", poincare: 0.005, frequency: 1.5, ekman: 1e-2, cells: 400, until: 1 };
const long = { ...quick, name: "long", until: 150 };
const patiently = { timeout: 120_000, interval: 20 };

let unbroken;
const unbrokenSeries = async () => (unbroken ??= await runCase(long)).series;
const underWay = (directory) =>
  vi.waitFor(
    () => expect(readCheckpoint(join(directory, ".work/long.checkpoint"))?.time).toBeGreaterThan(0),
    patiently,
  );

test("a sweep carries on past a failed case, and the next one skips what is finished", async () => {
  const [file, out] = [join(folder, "cases.toml"), join(folder, "local")];
  const shared = Object.entries(quick).map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`);
  const wild = '[[case]]\nname = "wild"\nuntil = 50\nkicks = [{time = 0.1, amplitude = 1e6}]\n';
  writeFileSync(file, `${shared.join("")}${wild}[[case]]\nname = "calm"`);
  mkdirSync(join(out, "calm"), { recursive: true });
  writeFileSync(join(out, "calm/spectra.csv"), "of an earlier run");
  const first = await libration(["sweep", file, "--out", out, "--workers", "1", "--export", "--json"]);
  expect(readdirSync(join(out, "calm")).sort()).toEqual(["fields", "fields.pvd", "run.json", "series.csv"]);
  expect(first.code).toBe(1);
  expect(first.stderr).toMatch(/1 of 2 cases failed: wild/);
  expect(first.json.cases).toEqual([
    { id: "wild", status: "failed", error: expect.stringMatching(/last good state/) },
    { id: "calm", status: "computed" },
  ]);
  writeFileSync(file, `${shared.join("")}[[case]]\nname = "calm"`);
  const second = await libration(["sweep", file, "--out", out, "--json"]);
  expect(second).toMatchObject({ code: 0, json: { computed: 0, skipped: 1, runs: first.json.runs } });
  expect((await libration(["runs", out, "--json"])).json.runs).toEqual(first.json.runs);
});

test("an interrupted sweep resumes to the same result", async () => {
  const [directory, controller] = [join(folder, "broken"), new AbortController()];
  const stopped = runSweep([long], { directory, checkpointSeconds: 0.02, signal: controller.signal });
  await underWay(directory);
  controller.abort();
  expect((await stopped)[0].status).toBe("interrupted");
  const [{ result }] = await runSweep([long], { directory });
  expect(result.series).toEqual(await unbrokenSeries());
  expect(readdirSync(directory)).toEqual(["long.json"]);
});

test("an export is trusted only if it is of the same case, and an earlier one is set aside", async () => {
  const [directory, notes] = [join(folder, "exports"), []];
  const plan = { ...quick, name: "a", until: 0.2 };
  const options = { directory, exports: true, onNote: (note) => notes.push(note) };
  const earlier = await runCase({ ...plan, seed: 2 }, { directory: join(directory, "a") });
  for (const file of ["spectra.csv", "notes.txt"]) writeFileSync(join(directory, "a", file), "old");
  const result = await runCase(plan);
  writeRun(join(directory, "a.json"), result);

  const killing = async ({ ended }) => ended(0, "killed by SIGKILL");
  expect(await runSweep([plan], { ...options, executor: killing })).toMatchObject([{ status: "failed" }]);
  expect(notes.join()).toMatch(/a has a result but no export.*the earlier run in .* will move/);

  setAsideLeftovers(directory, result.case);
  expect(readdirSync(join(directory, "a"), { recursive: true }).sort()).toEqual(["fields", "notes.txt"]);
  expect(readRun(join(directory, ".work/a.replaced-1/run.json")).case).toEqual(earlier.case);
  writeRun(join(directory, "a/run.json"), result);
  expect(await runSweep([plan], options)).toMatchObject([{ status: "skipped" }]);
});

test.each([
  ['frequency = 1.5\nekman = 1e-2\nmesh = "bad.toml"', /case bad: .*bad.toml: the mesh has no \$MeshFormat/],
  ['frequency = "f"\nekman = 1e-2\nwall = "stress-free"', /case bad: .*spin-over resonance/],
  ['frequency = "f"\nekman = 1e-2\nequations = "perturbation"', /case bad: .*spin-over resonance/],
  ["frequency = 1.5\nekman = 0", /case bad: ekman must be above 0/],
])("a case that cannot start stops the sweep before any does (%#)", async (keys, message) => {
  const [file, out] = [join(folder, "bad.toml"), join(folder, "never")];
  writeFileSync(file, `name = "bad"\naxes = "IV"\npoincare = 0.005\n${keys}`);
  for (const flags of [[], ["--dry-run"]]) {
    const { code, stderr } = await libration(["sweep", file, "--out", out, ...flags]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  }
  expect(existsSync(out)).toBe(false);
});

test("a build computes a stored run that is missing, and names a damaged one", async () => {
  const [directory, cases] = [join(folder, "stored"), [parseCase({ ...quick, name: "a" })]];
  const quiet = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const { runs } = await loadStoredRuns(cases, directory);
  const path = join(directory, "a.json");
  const text = readFileSync(path, "utf8");
  writeFileSync(path, text.replaceAll("\n", "\r\n"));
  expect(await loadStoredRuns(cases, directory)).toEqual({ runs, damaged: [] });
  for (const damage of [text.slice(0, 900), text.replace('"meanEnergy":', '"meanEnergy":-')]) {
    writeFileSync(path, damage);
    expect(await loadStoredRuns(cases, directory)).toEqual({ runs: [], damaged: ["a"] });
    expect(await libration(["runs", directory])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/a.json is damaged/),
    });
  }
  rmSync(path);
  expect((await loadStoredRuns(cases, directory)).runs[0].series).toEqual(runs[0].series);
  quiet.mockRestore();
});

test("the build cache is keyed by the solver's source, imports included", async () => {
  const [cache, source] = [join(folder, "cache"), join(folder, "source")];
  mkdirSync(source);
  writeFileSync(join(source, "solver.ts"), 'import { x } from "./kernel.js";');
  const quiet = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const counts = [];
  for (const kernel of ["1", "1", "2"]) {
    writeFileSync(join(source, "kernel.ts"), kernel);
    await cachedRuns([parseCase(quick)], cache, sourceHash(join(source, "solver.js")));
    counts.push(readdirSync(cache).length);
  }
  quiet.mockRestore();
  expect(counts).toEqual([1, 1, 2]);
});

describe.skipIf(spawnSync("sh", ["-c", "command -v sbatch"]).status !== 0 && !process.env.CI)(
  "on a one-node Slurm",
  () => {
    let cluster;
    beforeAll(async () => {
      // The cluster lives until its command's input closes.
      const command = ["sh", "-c", 'echo "$SLURM_CONF"; cat'];
      cluster = spawn("sh", ["scripts/one-node-slurm.sh", ...command], { stdio: ["pipe", "pipe", "inherit"] });
      const failed = once(cluster, "exit").then(() => Promise.reject(new Error("Slurm did not start")));
      const [line] = await Promise.race([once(cluster.stdout, "data"), failed]);
      vi.stubEnv("SLURM_CONF", String(line).trim());
    });
    afterAll(async () => {
      cluster.stdin.end();
      if (cluster.exitCode === null) await once(cluster, "exit");
    });

    test("results equal the local ones, names stay text, and a cancelled task is reported and resumes", async () => {
      const directory = join(folder, "it's $HOME & 100%");
      const named = { ...quick, name: "a'; touch made; $(touch made)\n#SBATCH --hold" };
      const notes = [];
      const options = { directory, executor: slurmExecutor({ pollSeconds: 0.2 }), onNote: (note) => notes.push(note) };
      const sweep = runSweep([named, long], { ...options, checkpointSeconds: 0.02 });
      await underWay(directory);
      const job = /Slurm job (\d+)/.exec(notes[0])[1];
      expect(spawnSync("scancel", [`${job}_1`]).status).toBe(0);
      const [finished, cancelled] = await sweep;
      expect(finished.result.case.name).toBe(named.name);
      expect(finished.result.series).toEqual((await runCase(quick)).series);
      expect(cancelled).toMatchObject({
        status: "failed",
        error: expect.stringMatching(/CANCELLED; interrupted at t/),
      });
      expect(readFileSync(join(directory, ".work/task.sh"), "utf8")).not.toContain("touch");
      expect(existsSync(join(directory, ".work/made"))).toBe(false);

      const again = await runSweep([named, long], options);
      expect(again.map(({ status }) => status)).toEqual(["skipped", "computed"]);
      expect(again[1].result.series).toEqual(await unbrokenSeries());
    });

    test("a second sweep follows the job that is queued, and Ctrl-C cancels it", async () => {
      const [directory, controller, notes] = [join(folder, "held"), new AbortController(), []];
      const executor = slurmExecutor({ sbatch: ["--hold"], pollSeconds: 0.2 });
      const options = { directory, executor, signal: controller.signal, onNote: (note) => notes.push(note) };
      const first = runSweep([quick, long], options);
      await vi.waitFor(() => expect(notes).toHaveLength(1), patiently);
      await expect(runSweep([{ ...quick, seed: 2 }], options)).rejects.toThrow(/still at work/);
      const second = runSweep([long], options);
      await vi.waitFor(() => expect(notes[1]).toMatch(/following Slurm job/), patiently);
      controller.abort();
      expect([...(await first), ...(await second)].map(({ status }) => status)).toEqual(Array(3).fill("interrupted"));
      expect(String(spawnSync("squeue", ["--noheader"]).stdout)).toBe("");
    });

    test("Slurm's own refusal is passed on", async () => {
      const executor = slurmExecutor({ sbatch: ["--partition=absent"] });
      await expect(runSweep([quick], { directory: join(folder, "refused"), executor })).rejects.toThrow(
        /invalid partition/i,
      );
    });
  },
);
