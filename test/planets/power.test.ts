import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { geometries, spinOverFrequency } from "../../src/model/ellipsoid.js";
import { latitudinalLibration } from "../../src/model/latitudinal.js";
import { linearResponse } from "../../src/model/linear-response.js";
import { assessBody } from "../../src/planets/assess.js";
import { pairThreshold } from "../../src/planets/pairs.js";
import { layerDissipation } from "../../src/planets/power.js";
import { readBodies } from "../../src/planets/read.js";
import { spinOverDecay } from "../../src/spectral/ekman-decay.js";

const [moon, io] = (await readBodies(readFileSync("data/planets.csv"))).bodies;

test.each(["I", "IV", "triaxial"])(
  "at resonance, geometry %s loses energy at the spin-over mode's own rate",
  (name) => {
    const [axes, ekman] = [geometries[name], 1e-14];
    const [frequency, lambda] = [spinOverFrequency(axes), spinOverDecay(axes)];
    const flow = linearResponse({ axes, forcing: latitudinalLibration({ poincare: 1e-9, frequency }), ekman, lambda });
    expect(layerDissipation(axes, flow, frequency, ekman) / (2e-7 * flow.meanEnergy * lambda.real)).toBeCloseTo(1, 3);
  },
);

test("a sphere that rocks far faster than it spins dissipates as Stokes's layer does", () => {
  const { power, density } = assessBody({
    ...moon,
    betaAc: 0,
    betaBc: 0,
    frequency: 1e4,
    amplitude: 1e-8,
    density: 1000,
  });
  const [radius, rate] = [350e3, 1e4 * moon.spinRate];
  // ½ρ√(νω/2) U² for each unit of area, where U² is ⅔ of its greatest value on average.
  const stokes =
    0.5 * density * Math.sqrt((1e-6 * rate) / 2) * (2 / 3) * (1e-8 * rate * radius) ** 2 * 4 * Math.PI * radius ** 2;
  expect(power / stokes).toBeCloseTo(1, 3);
});

test("at the amplitude that the pairs need, χ is K√E", () => {
  const { constant, amplitude, onset } = pairThreshold(io, 2);
  expect(constant).toBeGreaterThan(14);
  expect(assessBody({ ...io, amplitude }).onset / constant).toBeCloseTo(1, 9);
  expect(onset * constant).toBeCloseTo(assessBody(io).onset, 12);
  expect(pairThreshold({ ...io, betaBc: 0 }, 2)).toBeUndefined();
});
