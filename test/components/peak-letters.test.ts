import { expect, test } from "vitest";
import { spreadOut } from "../../docs/components/pages/global-stability/letters.js";

test("letters that have room stay over their peaks", () => {
  expect(spreadOut([1, 3, 7], 1)).toEqual([1, 3, 7]);
});

test("crowded letters part evenly about their middle, and push on those that they then meet", () => {
  expect(spreadOut([0, 5, 5.5], 1)).toEqual([0, 4.75, 5.75]);
  expect(spreadOut([3, 4.5, 4.5], 1.5)).toEqual([2.5, 4, 5.5]);
});
