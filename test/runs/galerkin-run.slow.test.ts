// All that a run has, with the second solver.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { runCase } from "../../src/runs/run-case.js";
import { readRun } from "../../src/runs/store.js";
import { libration } from "../cli/run.js";
import { hasVtk, readWithVtk, scratch } from "../support/tools.js";

vi.mock("../../src/publishing/authoring/shell.js", async (original) => ({
  ...(await original()),
  ...(await import("../publishing/empty-shell.js")),
}));

const folder = scratch();
const flow = { axes: "triaxial", poincare: 0.3, frequency: 2.7, ekman: 0.01 };
const flags = Object.entries(flow)
  .map(([key, value]) => `--${key} ${value}`)
  .join(" ");

test("a run that is broken at a shot and at a kick equals an unbroken one, bit for bit", async () => {
  const events = {
    kicks: [{ time: 12, amplitude: 0.01 }],
    probes: [[0.2, 0.1, 0.3]],
    slices: [{ plane: "x", resolution: 8 }],
  };
  const plan = { ...flow, ...events, solver: "galerkin", degree: 8, shoot: true, settle: 1e-4, until: 16 };
  const [whole, checkpoint] = [await runCase(plan), join(folder, "broken")];
  for (const time of [whole.shots[0] - 1e-9, 12]) {
    const controller = new AbortController();
    const onProgress = (_, now) => now >= time && controller.abort();
    await expect(runCase(plan, { checkpoint, onProgress, signal: controller.signal })).rejects.toThrow(/interrupted/);
  }
  expect({ ...(await runCase(plan, { checkpoint })), provenance: 0 }).toEqual({ ...whole, provenance: 0 });
});

test("a run goes on at a higher degree, and ends as one that had it from the start", async () => {
  const out = join(folder, "refined");
  const line = `simulate ${flags} --solver galerkin --json`;
  const coarse = await libration(`${line} --degree 5 --until 4 --fields-every 2 --out ${out}`);
  expect(coarse.stderr).toMatch(/warning: .*resol/);
  await libration(`simulate --resume --degree 16 --until 9 --out ${out}`);
  const refined = (await libration(`simulate --resume --until 24 --out ${out} --json`)).json;
  const direct = (await libration(`${line} --degree 16 --until 24`)).json;
  expect(refined).toMatchObject({ solver: "galerkin", degree: 16, harmonics: direct.harmonics });
  for (const key of ["meanEnergy", "meanDissipation", "meanQz"])
    expect(refined[key] / direct[key], key).toBeCloseTo(1, 2.5);
  expect(refined.tail).toBeLessThan(coarse.json.tail / 10);

  const { time } = readRun(join(out, "run.json")).series;
  time.forEach((instant, n) => expect(instant).toBeCloseTo(n * time[1], 6));
  const frames = [...readFileSync(join(out, "fields.pvd"), "utf8").matchAll(/timestep="(.*?)"/g)].map(([, t]) =>
    Number(t),
  );
  expect(frames).toEqual([...new Set(frames)].sort((p, q) => p - q));
  expect((await libration(`simulate --resume --degree 8 --out ${out}`)).stderr).toMatch(
    /differs in degree \(16, not 8\)/,
  );
});

test("a seed is the same flow in both solvers", async () => {
  const plan = { ...flow, ekman: 1e-3, wall: "stress-free", equations: "perturbation", until: 0.01, seed: 7 };
  const probes = [
    [0.2, 0.1, 0.3],
    [-0.5, 0.4, 0],
    [0, -1, -0.2],
  ];
  const start = async (size) =>
    (await runCase({ ...plan, probes, ...size })).series.probes.flat().map((column) => column[0]);
  const [cells, polynomials] = [await start({ cells: 30_000 }), await start({ solver: "galerkin", degree: 24 })];
  expect(Math.hypot(...cells.map((u, i) => u - polynomials[i])) / Math.hypot(...polynomials)).toBeLessThan(0.15);
});

test.skipIf(!hasVtk)("VTK reads the fields", async () => {
  const directory = join(folder, "fields");
  const { steps } = await runCase({ ...flow, solver: "galerkin", degree: 6, until: 1 }, { directory });
  const { volumes } = readWithVtk(join(directory, `fields/step-${String(steps).padStart(7, "0")}.vtu`));
  expect(Math.min(...volumes)).toBeGreaterThan(0);
  expect(volumes.reduce((sum, each) => sum + each) / Math.PI).toBeCloseTo(1, 0.7);
});

test("a supplement of both solvers verifies", async () => {
  const [file, out] = [join(folder, "both.toml"), join(folder, "supplement")];
  const keys = Object.entries(flow).map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`);
  writeFileSync(
    file,
    `title = "Both"\nauthors = ["An Author"]\nlicense = "CC0"\n${keys.join("")}until = 3\ncells = 400\ndegree = 6\ngrid = { solver = ["finite-volume", "galerkin"] }`,
  );
  expect((await libration(["supplement", file, "--out", out])).code).toBe(0);
  const { json } = await libration(["verify", join(out, "archive.zip"), "--json"]);
  expect(json).toMatchObject({ differences: [], repeated: expect.arrayContaining(["finite-volume", "galerkin"]) });
});
