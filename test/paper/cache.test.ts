import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test, vi } from "vitest";
import { parseCase } from "../../src/cases/parse-case.js";
import { remembered, sourceHash } from "../../src/paper/cache.js";
import { cachedRuns } from "../../src/paper/site-runs.js";
import { scratch } from "../support/tools.js";

const folder = scratch();
const write = (name, text) => writeFileSync(join(folder, name), text);
const hash = () => sourceHash(join(folder, "entry.js"));

test.each([
  'import { a } from "./part.js";',
  'import {\n  a,\n} from "./part.js";',
  'export * from "./part.js";',
  'import "./part.js";',
  'await import("./part.js");',
  'new Worker(new URL("part.ts", import.meta.url));',
  'import type { A } from "./other.js";\nimport { type B, b } from "./part.js";',
])("the key follows %j", (line) => {
  write("entry.ts", line);
  write("part.ts", "1");
  const before = hash();
  write("part.ts", "2");
  expect(hash()).not.toBe(before);
});

test("the key follows a library's version, but not line ends or a byte-order mark", () => {
  mkdirSync(join(folder, "node_modules/algebra"), { recursive: true });
  write("node_modules/algebra/package.json", '{ "version": "1.0.0" }');
  write("entry.ts", 'import "algebra/solve";\n');
  const before = hash();
  write("entry.ts", '\uFEFFimport "algebra/solve";\r\n');
  expect(hash()).toBe(before);
  write("node_modules/algebra/package.json", '{ "version": "1.0.1" }');
  expect(hash()).not.toBe(before);
});

test.each([
  ["emptied", () => ""],
  ["cut short", (text) => text.slice(0, -2)],
  ["changed in one digit", (text) => text.replace("[144]", "[145]")],
])("an entry that was %s is computed again", (name, damage) => {
  write("entry.ts", "");
  const cache = join(folder, name);
  const compute = vi.fn((x) => [x * x]);
  const square = remembered(pathToFileURL(join(folder, "entry.ts")).href, "square", compute, () => cache);
  expect([square(12), square(12)]).toEqual([[144], [144]]);
  const path = join(cache, "theory", readdirSync(join(cache, "theory"))[0]);
  writeFileSync(path, damage(readFileSync(path, "utf8")));
  expect([square(12), square(12)]).toEqual([[144], [144]]);
  expect(compute).toHaveBeenCalledTimes(2);
});

test("a coarse run keeps its warning for the page, prints none, and survives damage to its file", async () => {
  const plan = parseCase({ axes: "IV", poincare: 0.005, frequency: 1.5, ekman: 1e-4, cells: 400, until: 0.2 });
  const cache = join(folder, "runs");
  const printed = vi.spyOn(process.stderr, "write");
  const [first] = await cachedRuns([plan], cache);
  writeFileSync(join(cache, readdirSync(cache)[0]), "{");
  const [second] = await cachedRuns([plan], cache);
  expect(printed).not.toHaveBeenCalled();
  printed.mockRestore();
  expect(first.warnings.join()).toContain("too coarse");
  expect(second.series).toEqual(first.series);
});
