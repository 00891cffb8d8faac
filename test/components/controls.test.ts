import { expect, it } from "vitest";
import { slider } from "../../docs/components/kit/controls.js";
import { axesControl } from "../../docs/components/kit/parameters.js";

const small = slider({ label: "Rate", min: 1e-7, max: 5, value: 1 });
const large = slider({ label: "Radius", min: 1, max: 5000, value: 10 });

it.each(["0.001", "0,001", "1e-3", "1×10^-3", "10^-3", " 1E−3 "])("a box reads %j as a thousandth", (text) => {
  expect(small.parse(text)).toBe(0.001);
});

it("a box refuses 1,000 where it could be a thousand, and reads it as a decimal elsewhere", () => {
  expect(() => large.parse("1,000")).toThrow(/Radius must be .*no thousands separator.*got "1,000"/);
  expect([large.parse("1000"), large.parse("1.000"), small.parse("1,025")]).toEqual([1000, 1, 1.025]);
  expect(() => axesControl("IV", { max: 2000 }).parse("1,000;1;1")).toThrow(/Axis a must be/);
  expect(axesControl().parse("1;1,118;0,866")).toEqual([1, 1.118, 0.866]);
});
