import { expect, test } from "vitest";
import { shearProfile } from "../../src/paper/shear-layers.js";

test.each([3e-5, 5e-6, 1e-6])("at E = %s, a finer resolution moves the crest by under 3 per cent", (ekman) => {
  const [shown, finer] = [1e-5, 1e-7].map((tolerance) => shearProfile(ekman, tolerance));
  expect(Math.abs(shown.crest / finer.crest - 1)).toBeLessThan(0.03);
});
