import { expect, test } from "vitest";
import { geometries } from "../../src/model/ellipsoid.js";
import { latitudinalLibration } from "../../src/model/latitudinal.js";
import { linearResponse } from "../../src/model/linear-response.js";
import { kineticEnergy } from "../../src/model/uniform-vorticity.js";
import { reducedSpinUp } from "../../src/paper/spin-up.js";

test("the model's spin-up starts from rest, and ends in phase with the exact periodic response", () => {
  const [axes, frequency, ekman, lambda] = [geometries.IV, 1.5, 1e-2, 2.7];
  const time = Array.from({ length: 241 }, (_, n) => n / 4);
  const energies = reducedSpinUp({ axes, frequency, ekman, time }, lambda);
  expect([energies.length, energies[0]]).toEqual([time.length, 0]);
  const exact = linearResponse({ axes, forcing: latitudinalLibration({ poincare: 1, frequency }), ekman, lambda });
  for (let n = 220; n < time.length; n++)
    expect(energies[n] / kineticEnergy(axes, exact.fluidRotation(time[n]))).toBeCloseTo(1, 4);
});
