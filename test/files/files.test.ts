import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { formatCsv, safeFileName } from "../../src/files/csv.js";
import { importGraph } from "../../src/files/imports.js";
import { nearest } from "../../src/files/nearest.js";
import { readBytes } from "../../src/files/read.js";
import { decodeText } from "../../src/files/text.js";

test("a name stays text in a spreadsheet, and a negative number stays a number", () => {
  const names = ["=1+1", "+1", "-1", "@a", " =a", "\t=a"];
  const rows = Papa.parse(formatCsv(names.map((name) => ({ name, value: -1e-7 }))).trim(), { header: true }).data;
  expect(rows).toEqual(names.map((name) => ({ name: `'${name}`, value: "-1e-7" })));
});

test("CSV keeps quotes, separators and line breaks, and takes its columns from every row", () => {
  const { data } = Papa.parse(formatCsv([{ a: 'x"y,\nz;' }, { b: true }]).trim());
  expect(data).toEqual([
    ["a", "b"],
    ['x"y,\nz;', ""],
    ["", "true"],
  ]);
});

test.each([
  ["../../Sélène's core", "selene-s-core"],
  ["-rf $(x)", "rf-x"],
  ["NUL", "nul-file"],
  ["月", "unnamed"],
  ["a".repeat(500), "a".repeat(60)],
])("%s makes a harmless file name", (text, name) => expect(safeFileName(text)).toBe(name));

test("Windows-1252 is not taken for Latin-1, nor a binary file for text", () => {
  expect(decodeText(Uint8Array.of(0x80, 0x92, 0xe9))).toBe("€’é");
  expect(() => decodeText(Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10, 0, 1), "a.png")).toThrow(/a.png is not text/);
});

test("the nearest word allows for swapped letters and case", () => {
  expect(nearest("EKMNA", ["axes", "ekman", "equations"])).toBe("ekman");
});

test("a missing file, a folder and an oversized file are refused by name", () => {
  expect(() => readBytes("nowhere.csv", 10)).toThrow("nowhere.csv does not exist");
  expect(() => readBytes("data", 10)).toThrow("data is a folder");
  expect(() => readBytes("package.json", 10)).toThrow("package.json is larger");
});

test("the imports of a module leave out those in its documented examples", () => {
  expect(readFileSync("src/simulation/slices.ts", "utf8")).toContain('from "libration/node"');
  expect(importGraph(["src/simulation/slices.ts"]).packages).toEqual([]);
});
