import { expect, test } from "vitest";
import { shearExponent, shearProfile } from "../../src/paper/shear-layers.js";

test("the shear layers' width and speed both go nearly as E^(1/5), and the speed not as E^(3/10)", () => {
  const profiles = [3e-5, 3e-6].map((ekman) => shearProfile(ekman));
  for (const measure of ["width", "crest"]) {
    expect(Math.abs(shearExponent(profiles, measure) - 1 / 5), measure).toBeLessThan(0.05);
  }
});
