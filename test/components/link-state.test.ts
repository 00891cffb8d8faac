import { describe, expect, it } from "vitest";
import { initialValues, readLink, writeLink } from "../../docs/components/kit/link-state.js";
import { formatNumber } from "../../docs/components/kit/text.js";

const number = (initial: number) => ({
  initial,
  format: String,
  parse(text: string) {
    if (!(Number(text) > 0)) throw new Error(`bad value "${text}"`);
    return Number(text);
  },
  mount: () => expect.unreachable(),
});
const controls = { ekman: number(5e-5), degree: number(3) };

describe("a link", () => {
  it("holds only what differs from the defaults, and keeps other figures' values", () => {
    const query = writeLink("?v=1&other.axes=1,2,3&scan.degree=9", "scan", controls, { ekman: 0.001, degree: 3 });
    expect(query).toBe("?v=1&other.axes=1,2,3&scan.ekman=0.001");
    expect(readLink(query, "scan", controls)).toEqual({ values: { ekman: 0.001, degree: 3 } });
    expect(writeLink("?v=1&scan.degree=9", "scan", controls, initialValues(controls))).toBe("");
  });

  it.each([
    ["?v=1&scan.degree=4&scan.ekman=%", 'bad value "%"'],
    ["?v=2&scan.degree=4", 'version "2"'],
    ["?scan.constructor=4", 'no control "constructor"'],
  ])("falls back from %s", (query, reason) => {
    expect(readLink(query, "scan", controls)).toEqual({
      values: initialValues(controls),
      problem: expect.stringContaining(reason),
    });
  });
});

it.each([
  [0, "0"],
  [-0.012345, "−0.0123"],
  [9.9999e-4, "0.001"],
  [-99576, "−99,600"],
  [1e-7, "10⁻⁷"],
  [-2.5e12, "−2.5×10¹²"],
  [NaN, "–"],
])("prints %s as %s", (value, text) => expect(formatNumber(value)).toBe(text));
