import { contours } from "d3";
import { expect, it } from "vitest";
import { isolinePath } from "../../docs/components/kit/isolines.js";

const n = 40;
const radii = Array.from({ length: n * n }, (_, i) => Math.hypot((i % n) + 0.5 - 18, Math.floor(i / n) + 0.5 - 21));
const segments = (path) =>
  path
    .split("M")
    .slice(1)
    .map((segment) => segment.split(/[L,]/).map(Number));

it("draws whole circles round the centre of a cone", () => {
  const found = segments(isolinePath(radii, n, [6, 15]));
  const length = found.reduce((sum, [x, y, u, v]) => sum + Math.hypot(u - x, v - y), 0);
  expect(length / (2 * Math.PI * (6 + 15))).toBeCloseTo(1, 2);
});

it("puts its points where d3 does", () => {
  const theirs = contours().size([n, n]).contour(radii, 9.3).coordinates.flat(2);
  for (const [x, y] of segments(isolinePath(radii, n, [9.3])))
    expect(Math.min(...theirs.map(([u, v]) => Math.hypot(u - x, v - y)))).toBeLessThan(0.01);
});

it("draws nothing in a flat field, or across missing values", () => {
  expect(isolinePath([0, 0, 0, 0], 2, [0]) + isolinePath([0, 1, NaN, 1], 2, [0.5])).toBe("");
});
