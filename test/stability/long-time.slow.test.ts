import { expect, test } from "vitest";
import { baseFlow } from "../../src/model/base-flow.js";
import { geometries } from "../../src/model/ellipsoid.js";
import { longitudinalLibration, precession } from "../../src/model/harmonic-forcing.js";
import { latitudinalBaseFlow } from "../../src/model/latitudinal.js";
import { waveDrift } from "../../src/stability/drift.js";
import { globalGrowth } from "../../src/stability/global.js";
import { localGrowth } from "../../src/stability/local.js";
import { longTimeGrowth } from "../../src/stability/long-time.js";
import { followWave } from "../../src/stability/plane-wave.js";
import { weakLocalBranches } from "../../src/stability/weak-limit.js";
import { relativeError } from "../model/samples.js";

const flowAt = (poincare, frequency, axes = geometries.triaxial) => latitudinalBaseFlow(axes, { poincare, frequency });

/** The slope of ln gain over the second half of a plain integration. */
function slope(flow, waveVector, half) {
  const history = followWave(flow, waveVector, { periods: 2 * half });
  return (history[2 * half].logGain - history[half].logGain) / history[half].time;
}

test.each([
  ["a nod", flowAt(0.3, 2.4)],
  ["precession", baseFlow(precession({ poincare: 0.2, angle: 90 }), geometries.triaxial)],
])("under %s, a plain integration of the fastest wave has the same exponent", (_, flow) => {
  const { growthRate, waveVector, periods, warnings } = longTimeGrowth(flow);
  expect(warnings).toEqual([]);
  expect(relativeError(slope(flow, waveVector, Math.round(periods / 4)), growthRate)).toBeLessThan(5e-3);
});

test("at ε = 0.3 and ω = 2.4 the global rate lies between the two local ones, and no integrated wave is faster", () => {
  const flow = flowAt(0.3, 2.4);
  const { growthRate, drift } = longTimeGrowth(flow);
  expect(localGrowth(flow).growthRate / 0.3).toBeCloseTo(0.555, 3);
  expect(globalGrowth(flow, { degree: 10 }).growthRate / 0.3).toBeCloseTo(0.41, 2);
  expect(growthRate / 0.3).toBeCloseTo(0.35, 2);
  const turn = Math.round((2 * Math.PI) / drift);
  const slopes = Array.from({ length: 80 }, (_, i) =>
    slope(flow, [Math.sin(0.5 + i / 100), 0, Math.cos(0.5 + i / 100)], turn),
  );
  expect(Math.max(...slopes) / growthRate).toBeLessThan(1.005);
  expect(Math.max(...slopes) / growthRate).toBeGreaterThan(0.98);
});

test("in a spheroid a wave stays in tune, and the exponent is the weak formula's mean over the azimuth", () => {
  const libration = { poincare: 0.1, frequency: 2.4 };
  const { xz, yz } = weakLocalBranches(geometries.spheroid, libration);
  const rates = Array.from({ length: 64 }, (_, i) =>
    Math.hypot(xz * Math.cos((i * Math.PI) / 64), yz * Math.sin((i * Math.PI) / 64)),
  );
  const { growthRate } = longTimeGrowth(latitudinalBaseFlow(geometries.spheroid, libration));
  expect(relativeError(growthRate, rates.reduce((sum, rate) => sum + rate) / 64)).toBeLessThan(3e-3);
});

test("in a triaxial cavity the drift goes as ε², and the exponent as ε^(3/2)", () => {
  const [weak, strong] = [0.1, 0.2].map((poincare) => longTimeGrowth(flowAt(poincare, 2.4)));
  expect(Math.log2(strong.drift / weak.drift)).toBeCloseTo(2, 2);
  expect(Math.log2(strong.growthRate / weak.growthRate)).toBeCloseTo(1.5, 1);
});

test.each([2.5, 2, 1.3])("steady elliptical streamlines, said to have the frequency %f, give 9/16", (frequency) => {
  const beta = 0.02;
  const axes = [Math.sqrt(1 + beta), Math.sqrt(1 - beta), 1];
  const flow = { axes, frequency, rotation: () => [0, 0, 0], fluidRotation: () => [0, 0, 1] };
  expect(relativeError(longTimeGrowth(flow).growthRate / beta, 9 / 16)).toBeLessThan(2e-3);
});

test("without a drift the two local rates are one", () => {
  const flow = baseFlow(longitudinalLibration({ poincare: 0.2, frequency: 3 }), geometries.triaxial);
  expect(longTimeGrowth(flow)).toMatchObject({ growthRate: localGrowth(flow).growthRate, drift: 0 });
  expect(longTimeGrowth(flowAt(0.1, 2, geometries.II))).toMatchObject({ growthRate: 0, warnings: [] });
});

test("nothing grows well above ω = 4", () => {
  expect(longTimeGrowth(flowAt(0.5, 4.5))).toMatchObject({ growthRate: 0, warnings: [] });
});

test("a run shorter than the drift warns, and a planet's drift is seen and refused", () => {
  expect(longTimeGrowth(flowAt(0.3, 2.4), { periods: 200 }).warnings.join()).toMatch(/under two turns of the drift/);
  expect(
    relativeError(waveDrift(flowAt(1e-7, 2.4)).angle / 1e-14, waveDrift(flowAt(0.01, 2.4)).angle / 1e-4),
  ).toBeLessThan(1e-3);
  expect(() => longTimeGrowth(flowAt(1e-7, 2.4))).toThrow(/strengthen the forcing/);
  expect(() => longTimeGrowth(flowAt(0.3, 2.4), { periods: 0.5 })).toThrow(/periods/);
});
