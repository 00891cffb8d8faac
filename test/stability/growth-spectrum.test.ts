import { expect, test } from "vitest";
import { geometries } from "../../src/model/ellipsoid.js";
import { scaledGrowth } from "../../src/stability/growth-spectrum.js";
import { strainBound } from "../../src/stability/scaling.js";

test.each([
  { peak: "B", printed: 1.58, degree: 3 },
  { peak: "C", printed: 1.6, degree: 2 },
])("the paper's triaxial peak $peak is a maximum of σ/χ, on a rising σ", ({ printed, degree }) => {
  const frequencies = [-0.02, 0.005, 0.02].map((offset) => printed + offset);
  const scaled = frequencies.map((frequency) => scaledGrowth(geometries.triaxial, 0.1, frequency)(degree));
  expect(scaled[1]).toBeGreaterThan(Math.max(scaled[0], scaled[2]));
  const rates = scaled.map((rate, i) => rate * strainBound(geometries.triaxial, 0.1, frequencies[i]));
  expect(rates).toEqual(rates.toSorted((a, b) => a - b));
});
