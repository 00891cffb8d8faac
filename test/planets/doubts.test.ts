import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { assessBody } from "../../src/planets/assess.js";
import { readBodies } from "../../src/planets/read.js";
import { libration } from "../cli/run.js";
import { scratch } from "../support/tools.js";

const folder = scratch();
const paper = readFileSync("data/planets.csv", "utf8");
const tables = [await readBodies(paper), await readBodies(readFileSync("data/planets-tidal.csv"))];
const [[moon, io], [tidalMoon]] = tables.map(({ bodies }) => bodies);

test("real bodies draw no warning", () => {
  const core = { betaAc: 2.5e-3, betaBc: 2.5e-3, amplitude: 1e-7, frequency: 0.99, viscosity: 1e-6 };
  const others = [
    { name: "Earth", ...core, radiusKm: 3480, spinRate: 7.29e-5 },
    { name: "Venus", ...core, radiusKm: 3200, spinRate: 2.99e-7 },
    { name: "Jupiter", ...core, radiusKm: 69_911, spinRate: 1.76e-4 },
  ];
  expect(tables.flatMap(({ warnings }) => warnings)).toEqual([]);
  expect(others.flatMap((body) => assessBody(body).warnings)).toEqual([]);
});

test.each([
  [moon, { spinRate: 2.66 }, /spin_rate is 2.66 rad\/s, outside the physical range/],
  [moon, { spinRate: 2.66 }, /flow speed is 159 m\/s/],
  [moon, { radiusKm: 350_000 }, /radius_km is 350000 km/],
  [moon, { amplitude: 0.5 }, /amplitude is 0.5 rad/],
  [moon, { amplitude: 0.5 }, /too strong for linear theory/],
  [moon, { frequency: 2.67e-6 }, /frequency is 2.67e-6/],
  [moon, { viscosity: 1 }, /viscosity is 1 m²\/s/],
  [moon, { betaBc: 0.785 }, /beta_bc is 0.785/],
  [moon, { radiusKm: 2, viscosity: 0.01 }, /Ekman number is 9.4e-4/],
  [moon, { uncertainty: { betaAc: 0.01 } }, /uncertainty's power of ten/],
  [io, { frequency: assessBody(io).spinOverFrequency }, /near resonance/],
  [tidalMoon, { loveNumber: 10.26 }, /love_number is 10.3/],
  [tidalMoon, { radiusKm: 3500 }, /exceeds the whole body's/],
  [tidalMoon, { mass: 7.346e25 }, /mean density/],
  [tidalMoon, { mass: 7.346, hostMass: 597.2 }, /mass_kg is 7.35 kg/],
  [tidalMoon, { spinRate: 4.24e-7 }, /Kepler's law gives an orbit of 2.67e-6/],
  [tidalMoon, { orbitRadiusKm: 14_000 }, /tidal bulge is 0.159/],
])("a slip is warned of (%#)", (body, change, warning) => {
  expect(assessBody({ ...body, ...change }).warnings).toContainEqual(expect.stringMatching(warning));
});

test("the command warns on standard error, in its JSON and in its CSV, and refuses an ambiguous spin", async () => {
  const run = (spin, ...flags) => {
    writeFileSync(join(folder, "b.csv"), paper.replace("2.66e-6", spin));
    return libration(["planets", join(folder, "b.csv"), ...flags]);
  };
  const { code, stderr, json } = await run("2.66", "--json");
  expect([code, stderr]).toEqual([0, expect.stringMatching(/warning: .*row 2 \(Moon\): spin_rate is 2.66/)]);
  expect(json.warnings).toContainEqual(expect.stringContaining("spin_rate is 2.66"));
  expect(json.bodies.map(({ warnings }) => warnings.length > 0)).toEqual([true, false, false]);
  expect((await run("2.66", "--csv")).stdout).toMatch(/,verdict,warnings,.*\nMoon,.*spin_rate is 2.66/);
  expect((await run("2.66")).stdout).toMatch(/^Moon .*see the warnings/m);
  expect(await run("2.66±0.01e-6")).toMatchObject({ code: 2, stderr: expect.stringMatching(/spin_rate.*ambiguous/) });
  expect((await run("2.66(1)e-6", "--json")).json.bodies[0].speed).toBe(assessBody(moon).speed);
});
