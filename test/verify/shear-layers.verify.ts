import { expect, test } from "vitest";
import { shearProfile } from "../../src/paper/shear-layers.js";

test.each([3e-5, 5e-6, 1e-6])("a finer resolution moves the shear layer's crest by under 3%% at E = %s", (ekman) => {
  const [shown, finer] = [1e-5, 1e-7].map((tolerance) => shearProfile(ekman, tolerance));
  expect(Math.abs(shown.crest / finer.crest - 1)).toBeLessThan(0.03);
});
