import { expect, test } from "vitest";
import { geometries } from "../../src/model/ellipsoid.js";
import { latitudinalBaseFlow } from "../../src/model/latitudinal.js";
import { cross, dot, norm } from "../../src/numerics/vector.js";
import { globalGrowth } from "../../src/stability/global.js";
import { dampedPairs, firstOnset, pairOnset } from "../../src/stability/onset.js";
import { viscousGrowth } from "../../src/stability/viscous.js";
import { relativeError } from "../model/samples.js";
import reference from "../reference/computed.json";

const axes = geometries.triaxial;
const flow = latitudinalBaseFlow(axes, { poincare: 0.3, frequency: 2.7 });

// The entries of degree 16 and 18 are under test/verify/.
test.each(reference.stressFreeGrowth.slice(0, 2))("ε = $poincare, ω = $frequency has the reference's mode", (entry) => {
  const { growthRate, frequencies, tail, degree } = viscousGrowth(latitudinalBaseFlow(entry.axes, entry), entry);
  expect(relativeError(growthRate, entry.growthRate)).toBeLessThan(5e-4);
  expect(frequencies).toEqual(entry.frequencies.map((frequency) => expect.closeTo(frequency, 3)));
  expect(degree).toBe(3);
  expect(tail).toBeLessThan(1e-3);
});

test("with little viscosity the rate is the global method's", () => {
  const { growthRate } = viscousGrowth(flow, { ekman: 1e-8, degree: 7 });
  expect(growthRate).toBeCloseTo(globalGrowth(flow, { degree: 7 }).growthRate, 4);
});

test("half a period and a half turn give the mode that a whole period gives", () => {
  const lopsided = { ...flow, fluidRotation: (t) => flow.fluidRotation(t).map((q, i) => q + (i === 0 ? 1e-6 : 0)) };
  const [half, whole] = [flow, lopsided].map((base) => viscousGrowth(base, { ekman: 1e-4, degree: 7 }));
  expect(whole.growthRate).toBeCloseTo(half.growthRate, 5);
  expect(whole.frequencies).toEqual(half.frequencies.map((frequency) => expect.closeTo(frequency, 4)));
  const wall = [0.6 * axes[0], 0, 0.8 * axes[2]];
  expect(norm(half.velocity(wall))).toBeGreaterThan(0.1);
  expect(dot(half.velocity(wall), [0.6 / axes[0], 0, 0.8 / axes[2]])).toBeCloseTo(0, 10);
});

test("in a stress-free spheroid at rest, only the rigid rotation survives", () => {
  const rest = latitudinalBaseFlow(geometries.spheroid, { poincare: 0, frequency: 2 });
  const { growthRate, velocity } = viscousGrowth(rest, { ekman: 0.01, degree: 5 });
  expect(growthRate).toBeCloseTo(0, 7);
  const point = [0.3, 0.4, 0.1];
  // A rotation at the rate w has a mean square speed of 2w²/5.
  expect(Math.abs(dot(velocity(point), cross([0, 0, 1], point))) / 0.25).toBeCloseTo(Math.sqrt(5 / 2), 4);
});

test("the limits are named at once", () => {
  expect(() => viscousGrowth(flow, { ekman: 0, degree: 8 })).toThrow(/from 2.5e-9 to 0.25/);
  expect(() => viscousGrowth(flow, { ekman: 1e-4, degree: 31 })).toThrow(/from 1 to 30/);
  const slow = latitudinalBaseFlow(axes, { poincare: 0.01, frequency: 0.1 });
  expect(() => viscousGrowth(slow, { ekman: 1e-4, degree: 30 })).toThrow(/limit is 640 MB/);
});

test("at its threshold a damped pair is neutral, on and off the tongue's tip", () => {
  const pairs = dampedPairs(axes, 3);
  for (const pair of pairs) {
    for (const offset of [0, 0.004]) {
      const frequency = pairOnset(pair, 1e-6).frequency + offset;
      const sigma = pair.coupling * pairOnset(pair, 1e-6, frequency).poincare;
      // The amplitudes of A and of the conjugate of B obey a 2 × 2 system with these diagonal entries.
      const [a, b] = pair.decay;
      const [x, y] = [1e-3 * (a.real - b.real), 1e-3 * (a.imaginary + b.imaginary) + frequency - pair.frequency];
      const [real, imaginary] = [(x * x - y * y) / 4 + sigma ** 2, (x * y) / 2];
      expect(Math.sqrt((Math.hypot(real, imaginary) + real) / 2)).toBeCloseTo((1e-3 * (a.real + b.real)) / 2, 12);
    }
    expect(pair.constant).toBeGreaterThan(1);
  }
  const peak = pairs.find(({ frequency }) => Math.abs(frequency - 3.455) < 0.001);
  expect(firstOnset(pairs, 1e-8, 3.455).pair).toBe(peak);
  const tip = globalGrowth(latitudinalBaseFlow(axes, { poincare: 0.01, frequency: peak.frequency }), { degree: 2 });
  expect(relativeError(0.01 * peak.coupling, tip.growthRate)).toBeLessThan(1e-3);
  expect(dampedPairs(geometries.II, 3)).toEqual([]);
});
