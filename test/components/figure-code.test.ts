import { expect, it } from "vitest";
import { dataCell, sortCode } from "../../docs/components/kit/figure-code.js";
import { cellValue } from "../../docs/components/kit/table-csv.js";
import { findColumns, readRows, rowFaults } from "../../scripts/figure-code/compare.js";
import { compile } from "../../src/notebook/compile.js";

it.each([
  ["libration modes", "shell"],
  ["# The run was steered.\nlibration simulate", "shell"],
  ["for e in 1 2; do libration growth; done", "shell"],
  ["for (const x of []) x;", "cell"],
  ['import { geometries } from "libration";', "cell"],
])("takes %j for a %s", (command, kind) => expect(sortCode(command)).toEqual({ [kind]: command }));

it("gives the notebook every digit of a command's data, unless there is too much", () => {
  const source = dataCell("libration modes\nlibration growth", [{ x: Math.PI, 'a "b"': "c" }, { x: NaN }])!;
  let columns;
  new Function("aq", "display", compile(source).body)({ table: (given) => given }, (shown) => (columns = shown));
  expect(columns).toEqual({ x: [Math.PI, NaN], 'a "b"': ["c", null] });
  expect(dataCell("libration modes", Array(20_000).fill({ x: Math.PI }))).toBeUndefined();
});

const csv = readRows("name,x,y\na,1,1e-17\nb,2,NaN\nc,3,0.5\n");

it("holds a cell to every row and column of the CSV", () => {
  const faults = (text: string) => rowFaults(csv, readRows(text), 1e-6);
  expect(faults("y,x,name,more\n-1e-16,1,a,0\nNaN,2,b,0\n0.5000001,3,c,0\n")).toEqual([]);
  expect(faults("name,x,y\na,1,0\nb,2,NaN\nc,3,0.50001\n")).toEqual([expect.stringMatching(/"y" differs in 1 of 3/)]);
  expect(faults("name,x,y\na,1,0\nb,2,0\nd,3,0.5\n")).toHaveLength(2);
  expect(faults("name,x\na,1\nb,2\nc,3\n")).toEqual([expect.stringMatching(/no column "y"/)]);
  expect(faults("name,x,y\na,1,0\n")).toEqual(["it gives 1 rows, and the CSV has 3"]);
});

it("looks for a CSV's numbers in what a command prints", () => {
  expect(findColumns(csv, '{"x":[3,2,1],"y":[0,5e-1]}', 1e-6)).toEqual({ found: ["x", "y"], faults: [] });
  expect(findColumns(csv, '{"x":[3,2,1],"y":[0,-0.5]}', 1e-6).faults).toEqual([
    expect.stringMatching(/"y", such as 0.5/),
  ]);
});

it.each([
  ["29,680", 29680],
  ["−1.2×10^−5", -1.2e-5],
  ["−10^6", -1e6],
  ["5\\times10^{-5}", 5e-5],
  [String(Math.PI), Math.PI],
  ["–", ""],
  ["0.11 ± 0.01", "0.11 ± 0.01"],
  ["1,2", "1,2"],
])("a table's CSV has %j as %j", (text, value) => expect(cellValue(text)).toBe(value));
