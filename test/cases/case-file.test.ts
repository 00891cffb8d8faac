import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseCaseFile, readCaseFile } from "../../src/cases/case-file.js";
import { caseKey } from "../../src/cases/case.js";
import { parseCase } from "../../src/cases/parse-case.js";
import { runId } from "../../src/cases/id.js";
import { scratch } from "../support/tools.js";

const folder = scratch();
const plain = 'axes = "IV"\npoincare = 0.005\nfrequency = 1.5\nekman = 1e-3\n';
const only = (source) => parseCaseFile(source).cases[0];

test("defaults follow from the equations and the wall", () => {
  expect(only(plain)).toMatchObject({ start: "reduced-model", settle: 0.005, shoot: true, noise: 0 });
  expect(only(`${plain}until = 9`)).toMatchObject({ until: 9, shoot: false });
  expect(only(`${plain}until = 9`).settle).toBeUndefined();
  expect(only(`${plain}wall = "stress-free"`)).toMatchObject({ start: "base-flow", shoot: false });
  expect(only(`${plain}equations = "perturbation"`)).toMatchObject({ start: "noise", noise: 0.005 });
});

test("a finished case parses to itself, and its key ignores its name", () => {
  const full = only(
    `${plain}kicks = [{time = 3, amplitude = 0.1}]\nslices = [{plane = "x", every = 50}, {plane = "z"}]`,
  );
  expect(parseCase(full)).toEqual(full);
  expect(caseKey({ ...full, name: "other" })).toBe(caseKey(full));
  expect(caseKey({ ...full, seed: 2 })).not.toBe(caseKey(full));
});

test("lists and grids inherit from the top of the file, and name their cases", () => {
  const { title, authors, cases } = parseCaseFile(`title = "Tank"\nauthors = ["A", {name = "B", orcid = "0"}]\n${plain}
    [[case]]
    name = "one"
    ekman = 2e-3
    [[case]]
    name = "scan"
    grid = { axes = ["I", [1, 1, 1]], detuning = [-0.5, 0.5] }`);
  expect({ title, authors }).toEqual({ title: "Tank", authors: [{ name: "A" }, { name: "B", orcid: "0" }] });
  expect(cases.map((each) => [runId(each), each.ekman, each.frequency])).toEqual([
    ["one", 2e-3, 1.5],
    ["scan_I_detuning-0.5", 1e-3, expect.closeTo(8 / 7 - 0.5, 12)],
    ["scan_I_detuning0.5", 1e-3, expect.closeTo(8 / 7 + 0.5, 12)],
    ["scan_axes1x1x1_detuning-0.5", 1e-3, expect.closeTo(0.5, 12)],
    ["scan_axes1x1x1_detuning0.5", 1e-3, expect.closeTo(1.5, 12)],
  ]);
  expect(parseCaseFile(`${plain}[grid]\ncells = [1000, 2000]`).cases.map(runId)).toEqual(["cells1000", "cells2000"]);
});

test("a case's own detuning or mesh wins over a shared grid of frequencies or cells", () => {
  writeFileSync(join(folder, "own.msh"), "");
  const ids = (grid, own) =>
    parseCaseFile(`${plain}[grid]\n${grid}\n[[case]]\nname = "a"\n${own}`, folder).cases.map(runId);
  expect(ids("frequency = [1, 2]", "detuning = 0.1")).toEqual(["a"]);
  expect(ids("detuning = [1, 2]", "frequency = 3")).toEqual(["a"]);
  expect(ids("cells = [500, 600]", 'mesh = "own.msh"')).toEqual(["a"]);
  expect(ids("frequency = [1, 2]", "grid = { detuning = [0.1] }")).toEqual(["a_detuning0.1"]);
});

test("a time in quotes may have either decimal mark where that is not ambiguous", () => {
  const times = ["6.283", "6,28", "0,125", "1 000"].map((text) => only(`${plain}until = "${text}"`).until);
  expect(times).toEqual([6.283, 6.28, 0.125, 1000]);
});

test("encodings, letter case and typed numbers make no difference", () => {
  const source = `name = "Cébron"\r\nAXES = "iv"\r\n"Poincaré" = "0,005"\r\nFrequency = "3/2"\r\nekman = "1×10^-3"\r\nWall = "No Slip"\r\nsteps_per_period = 40`;
  const encodings = [
    Buffer.from(`\ufeff${source}`),
    Buffer.from(`\ufeff${source}`, "utf16le"),
    Buffer.from(source, "utf16le").swap16(),
    Buffer.from(source, "latin1"),
  ];
  for (const bytes of encodings) {
    writeFileSync(join(folder, "cases.toml"), bytes);
    expect(readCaseFile(join(folder, "cases.toml")).cases).toEqual([
      only(`${plain}name = "Cébron"\nstepsPerPeriod = 40`),
    ]);
  }
});

test.each([
  ["eckman = 1", /unknown key "eckman"; the nearest is "ekman"/],
  [
    '[[case]]\n[[case]]\nname = "b"\nslices = [{plain = "x"}]',
    /case 2 \(b\): unknown key "plain"; the nearest is "plane"/,
  ],
  ["Ekman = 1", /ekman is given twice/],
  ["version = 2\nnovelty = 1", /version must be 1; a later version needs a later release; got 2/],
  ['wall = "free"', /wall must be one of no-slip, stress-free; got "free"/],
  ["wall = no-slip", /line 5, .*put text in quotes/],
  ["until = 1,5", /line 5, .*decimal point/],
  ["name = “a”", /straight quotes/],
  ["until =\u00a05", /no-break space/],
  ["until = 2.66±0.01e1", /line 5, .*no uncertainty/],
  ['until = "2.66±0.01e1"', /until must be a positive number.*got "2.66±0.01e1"/],
  ['until = "2.66(1)e1"', /until must be a positive number/],
  ['until = "10-20"', /until must be a positive number/],
  ["```", /remove the ``` lines/],
  ["until = nan", /until must be a positive number up to 100000; got NaN/],
  ['until = "1,000"', /until must be .*no thousands separator.*got "1,000"/],
  ['kicks = [{time = "1,000", amplitude = 1}]', /time must be .*got "1,000"/],
  ['slices = [{plane = "x", times = ["1,000"]}]', /times, entry 1 must be .*got "1,000"/],
  ['slices = [{plane = "x", every = "1,000"}]', /every must be .*got "1,000"/],
  ['fit = [0, "1,000"]', /fit, entry 2 must be .*got "1,000"/],
  ['cells = "30.000"', /cells must be a whole number .* got "30.000"/],
  ["[[case]]\naxes = [1, 0, 1]", /axes, entry 2 must be a positive number; got 0/],
  ['[[case]]\naxes = "V"', /axes must be three positive numbers .* got "V"/],
  ["detuning = 0.1", /frequency or detuning/],
  ["probes = [[0, 0, 0.9]]", /inside the ellipsoid/],
  ["until = 5\nkicks = [{time = 6, amplitude = 1}]", /kicks must be at most until = 5; got 6/],
  ["kicks = [{time = 6}]", /kicks, entry 1, amplitude is missing/],
  ['wall = "stress-free"\nsettle = 0.01', /settle needs .* no-slip/],
  ['slices = [{plane = "x", every = 1e-9}]', /at most 1000 are kept/],
  ['mesh = "absent.msh"', /absent.msh does not exist/],
  ["[grid]\ncells = 5", /cells in a grid must be a list/],
  ['[[case]]\nname = "a"\n[[case]]\nname = "A"', /"A" occurs twice/],
  [
    `[grid]\n${["seed", "cells", "until"].map((key) => `${key} = [${[...Array(500).keys()]}]`).join("\n")}`,
    /at most 1000/,
  ],
])("a mistake is named (%#)", (extra, message) => {
  expect(() => parseCaseFile(plain + extra)).toThrow(message);
});

test("a version or a switch may be in quotes", () => {
  expect(only(`version = "1"\n${plain}shoot = "False"`)).toEqual(only(`${plain}shoot = false`));
});

test("a file whose encoding had to be guessed says so", () => {
  const read = (encoding) => {
    writeFileSync(join(folder, "guess.toml"), `${plain}title = "Cébron"`, encoding);
    return readCaseFile(join(folder, "guess.toml")).warnings;
  };
  expect([read("utf8"), read("latin1")]).toEqual([undefined, [expect.stringContaining("not UTF-8 at line 5")]]);
});

test("an empty or oversized file is refused", () => {
  expect(() => parseCaseFile("# nothing")).toThrow(/there is no case/);
  writeFileSync(join(folder, "big.toml"), "#".repeat(1_000_001));
  expect(() => readCaseFile(join(folder, "big.toml"))).toThrow(/limit of 1 MB/);
});

test("any name becomes its own harmless file name", () => {
  const names = ["../up", "/up", "up", "con", "a b", "a;b", "木星", "土星", "-rf", ".work", "a.", "x".repeat(200)];
  const ids = names.map((name) => runId({ ...only(plain), name }));
  expect(new Set(ids).size).toBe(names.length);
  for (const id of ids) expect(id).toMatch(/^[a-z0-9][a-z0-9-]{0,78}$/);
});

test("a file may mix solvers, but a key of a solver that it never uses is refused", () => {
  const shared = 'axes = "IV"\npoincare = 0.1\nfrequency = 1.5\nekman = 0.01\ncells = 500\ndegree = 8\n';
  const sizes = (rest) =>
    parseCaseFile(shared + rest).cases.map(({ solver, cells, degree }) => ({ solver, cells, degree }));
  const both = [{ cells: 500 }, { solver: "galerkin", degree: 8 }];
  expect(sizes('grid = { solver = ["finite-volume", "galerkin"] }')).toEqual(both);
  expect(sizes('[[case]]\n[[case]]\nsolver = "galerkin"')).toEqual(both);
  expect(() => sizes("")).toThrow("degree 8 needs solver galerkin; solver finite-volume takes cells");
  expect(() => sizes('[[case]]\nsolver = "galerkin"\ncells = 400')).toThrow(/cells 400 needs solver finite-volume/);
});
