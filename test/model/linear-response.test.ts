import { expect, test } from "vitest";
import { geometries, spinOverFrequency } from "../../src/model/ellipsoid.js";
import { fitLambda } from "../../src/model/fit-lambda.js";
import { harmonicForcing } from "../../src/model/harmonic-forcing.js";
import { inviscidAmplitudes, latitudinalLibration } from "../../src/model/latitudinal.js";
import { linearResponse } from "../../src/model/linear-response.js";
import { uniformVorticityVelocity } from "../../src/model/uniform-vorticity.js";
import { complex } from "../../src/numerics/complex.js";
import { minimise } from "../../src/numerics/fit.js";
import { derivative, distance, samples } from "./samples.js";

const respond = (axes, frequency, ekman, lambda) =>
  linearResponse({ axes, forcing: latitudinalLibration({ poincare: 1, frequency }), ekman, lambda });

test("the viscous solution satisfies the linearised equations", () => {
  for (const { axes, frequency, time } of samples(30)) {
    const { fluidRotation } = respond(axes, frequency, 0.01, 2);
    const q = fluidRotation(time);
    const force = [frequency * Math.sin(frequency * time), -Math.cos(frequency * time), 0];
    const rate = uniformVorticityVelocity(axes, q, [0, 0, 1]).map((term, i) => term + force[i] - 0.2 * q[i]);
    expect(distance(derivative(fluidRotation, time), rate)).toBeLessThan(1e-7);
  }
});

test("without viscosity it is the paper's closed form", () => {
  for (const { axes, frequency } of samples(30)) {
    const { x, y } = inviscidAmplitudes(axes, { poincare: 1, frequency });
    const { cosine, sine } = respond(axes, frequency);
    expect(distance(cosine, [x, 0, 0]) + distance(sine, [0, y, 0])).toBeLessThan(1e-11);
  }
});

test("the inviscid resonance is refused, except where b = c removes it", () => {
  const libration = { poincare: 1, frequency: Math.sqrt(10 / 7) };
  expect(() => respond(geometries.IV, libration.frequency)).toThrow(/spin-over resonance f = 1.1952286/);
  expect(() => inviscidAmplitudes(geometries.IV, libration)).toThrow(/spin-over resonance/);
  expect(distance(respond(geometries.II, Math.sqrt(6 / 7)).cosine, [-1, 0, 0])).toBeLessThan(1e-12);
});

test("a forcing that does not reach the mode has the same flow at f as beside it", () => {
  const circular = (frequency) => harmonicForcing({ frequency, cosine: [0.1, 0, 0], sine: [0, 0.1, 0] });
  const tilting = (frequency) => latitudinalLibration({ poincare: 0.1, frequency });
  for (const [axes, forcing] of [
    [geometries.spheroid, circular],
    [geometries.II, tilting],
    [[1, 1, 1], circular],
    [[1, 1, 1], tilting],
  ]) {
    const [on, beside] = [0, 1e-6].map((by) =>
      linearResponse({ axes, forcing: forcing(spinOverFrequency(axes) + by) }),
    );
    expect(distance(on.cosine, beside.cosine) + distance(on.sine, beside.sine)).toBeLessThan(1e-6);
  }
});

test("with b = c the energy is c²/10 off resonance and c²/20 on it", () => {
  expect(respond(geometries.II, 1.5, 1e-10, 2.7).meanEnergy).toBeCloseTo(0.1, 7);
  expect(respond(geometries.II, Math.sqrt(6 / 7), 1e-10, 2.7).meanEnergy).toBeCloseTo(0.05, 7);
});

test("a complex λ moves the peak by −Im λ √E", () => {
  const f = spinOverFrequency(geometries.IV);
  const peak = minimise((w) => -respond(geometries.IV, w, 1e-10, complex(2, -3)).meanEnergy, f - 1e-3, f + 1e-3, 1e-10);
  expect((peak.position - f) / 1e-5).toBeCloseTo(3, 2);
});

test("bad friction is named", () => {
  expect(() => respond(geometries.IV, 1, 1e-4)).toThrow(/lambda must be given/);
  expect(() => respond(geometries.IV, 1, 1e-4, -1)).toThrow(/lambda must be .*got -1/);
  expect(() => respond(geometries.IV, 1, -1, 2)).toThrow(/ekman must be .*got -1/);
});

test("the fit recovers the λ that made a scan, and refuses a scan that fixes none", () => {
  const scan = { axes: geometries.IV, poincare: 1, ekman: 5e-5 };
  const points = [1.1, 1.17, 1.2, 1.25].map((w) => ({ frequency: w, ...respond(scan.axes, w, scan.ekman, 2.72) }));
  expect(fitLambda({ ...scan, points })).toMatchObject({
    lambda: expect.closeTo(2.72, 6),
    residual: expect.closeTo(0, 6),
  });
  expect(() => fitLambda({ ...scan, points: [{ frequency: 3, meanEnergy: 5 }] })).toThrow(/near the resonance/);
  expect(() => fitLambda({ ...scan, points: [] })).toThrow(/at least one point/);
});
