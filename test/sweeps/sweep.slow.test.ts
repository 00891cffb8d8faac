import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { sourceHash } from "../../src/paper/cache.js";
import { parseCase } from "../../src/cases/parse-case.js";
import { runCase } from "../../src/runs/run-case.js";
import { cachedRuns, loadStoredRuns } from "../../src/paper/site-runs.js";
import { readRun, writeRun } from "../../src/runs/store.js";
import { setAsideLeftovers } from "../../src/sweeps/sweep-export.js";
import { runSweep } from "../../src/sweeps/sweep.js";
import { localExecutor } from "../../src/sweeps/local-executor.js";
import { long, quick, toml, unbrokenSeries, underWay } from "./cases.js";
import { libration } from "../cli/run.js";
import { scratch } from "../support/tools.js";

const folder = scratch();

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

test("a second sweep or run in the folder is refused, and a killed sweep blocks neither", async () => {
  const [directory, file] = [join(folder, "shared"), join(folder, "long.toml")];
  writeFileSync(file, toml({ ...long, until: 100_000 }));
  const line = ["sweep", file, "--out", directory, "--checkpoint-every", "0.02"];
  const first = spawn(process.execPath, ["--import", "tsx", "src/cli/main.ts", ...line]);
  await underWay(directory);
  for (const rival of [line, ["simulate", "--cells", "400", "--out", directory]]) {
    const refusal = expect.stringContaining(`is being written by process ${first.pid}`);
    expect(await libration(rival)).toMatchObject({ code: 2, stderr: refusal });
  }
  first.kill("SIGKILL");
  await once(first, "exit");
  expect(await runSweep([{ ...long, until: 1 }], { directory })).toMatchObject([{ status: "computed" }]);
});

test("a result of older numerics is named, and is recomputed on request with every old file kept", async () => {
  const [directory, file] = [join(folder, "stale"), join(folder, "stale.toml")];
  const plan = { ...quick, name: "a", until: 0.2 };
  writeFileSync(file, toml(plan));
  const fresh = await runCase(plan);
  const older = (factor) => ({ ...fresh, fingerprint: fresh.fingerprint.map((value) => value * factor) });
  const sweep = (...flags) => libration(["sweep", file, "--out", directory, "--json", ...flags]);
  writeRun(join(directory, "a.json"), older(1.01));
  const said = expect.stringMatching(/warning: a comes from older numerics; .*--recompute/);
  const cases = [{ id: "a", stale: "older numerics" }];
  expect(await sweep()).toMatchObject({ code: 0, stderr: said, json: { skipped: 1, stale: 1, cases } });
  expect(await sweep("--dry-run")).toMatchObject({ stderr: said, json: { cases } });
  expect(await libration(["runs", directory, "--json"])).toMatchObject({ stderr: said, json: { runs: cases } });

  const killed = async ({ ended }) => ended(0, "killed");
  expect(await runSweep([plan], { directory, recompute: true, executor: killed })).toMatchObject([
    { status: "failed" },
  ]);
  expect((await sweep("--recompute")).json).toMatchObject({ computed: 1, stale: 0 });
  writeRun(join(directory, "a.json"), older(1.02));
  await sweep("--recompute");
  const kept = readdirSync(join(directory, ".work")).map((name) => readRun(join(directory, ".work", name)).fingerprint);
  expect(kept).toEqual([older(1.01).fingerprint, older(1.02).fingerprint]);
  expect(await sweep("--recompute")).toMatchObject({
    stderr: expect.not.stringContaining("older"),
    json: { skipped: 1 },
  });
});

test("a task finishes though none of its progress can be written", async () => {
  const directory = join(folder, "mute");
  const blocking = (batch) => {
    mkdirSync(join(directory, ".work/a.status/in-the-way"), { recursive: true });
    return localExecutor()(batch);
  };
  const quiet = vi.spyOn(process, "emitWarning").mockReturnValue();
  expect(await runSweep([{ ...quick, name: "a" }], { directory, executor: blocking })).toMatchObject([
    { status: "computed" },
  ]);
  quiet.mockRestore();
});

test.each(["simulate", "sweep absent.toml", "supplement absent.toml --out absent"])(
  "%s refuses more threads than a solver can use",
  async (line) => {
    const refusal = expect.stringMatching(/--threads must be a whole number from 1 to 64; got 128/);
    expect(await libration(`${line} --threads 128`)).toMatchObject({ code: 2, stderr: refusal });
  },
);
