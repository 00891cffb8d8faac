import { expect, test } from "vitest";
import { geometries } from "../../src/model/ellipsoid.js";
import { innerProduct } from "../../src/numerics/complex-dense.js";
import { modeDecay, spinOverDecay } from "../../src/spectral/ekman-decay.js";
import { inertialModes } from "../../src/spectral/inertial-modes.js";
import { massMatrix } from "../../src/spectral/matrices.js";
import { noSlipSystem } from "../../src/spectral/no-slip-system.js";
import { multiplyVector } from "../../src/numerics/dense.js";
import { over } from "../../src/numerics/complex.js";
import { add, cross, norm, scale } from "../../src/numerics/vector.js";
import { velocityField } from "../../src/spectral/field.js";
import reference from "../reference/computed.json";

const gap = (p, q) => Math.hypot(p.real - q.real, p.imaginary - q.imaginary);

test.each(reference.spinOverDecay)("the spin-over decay for $axes is the reference's, by both routes", (entry) => {
  expect(gap(spinOverDecay(entry.axes), entry)).toBeLessThan(1e-4);
  expect(gap(modeDecay(inertialModes(entry.axes, 1)[1]), entry)).toBeLessThan(1e-4);
});

test("the sphere has the classical value", () => {
  expect(gap(spinOverDecay([1, 1, 1]), { real: 2.62047, imaginary: -0.25846 })).toBeLessThan(1e-5);
});

test("λ scales as one over the size, and is unchanged when a and b swap, even for long shapes", () => {
  const [modes, swapped] = [inertialModes([1, 5, 0.5], 6), inertialModes([10, 2, 1], 6)];
  modes.forEach((mode, i) => {
    const { real, imaginary } = modeDecay(swapped[i]);
    expect(gap(modeDecay(mode), { real: 2 * real, imaginary: 2 * imaginary })).toBeLessThan(1e-8);
  });
});

test("a geostrophic mode is refused", () => {
  expect(() => modeDecay(inertialModes(geometries.IV, 3)[0])).toThrow(/geostrophic/);
});

/** (iμ − s)/√E for the eigenvalue s of the full no-slip problem that is nearest to the mode. */
function exactDecay(mode, ekman) {
  const sector = mode.equatorialSymmetry === "symmetric" ? "axial" : "equatorial";
  const system = noSlipSystem({ axes: mode.space.axes, spin: 1, ekman }, sector, {
    harmonics: 17,
    orders: 2,
    radial: Math.round(2 / ekman ** 0.25),
  });
  const shift = mode.frequency - modeDecay(mode).imaginary * Math.sqrt(ekman);
  const solve = system.solver(shift);
  const overlap = massMatrix(system.space, mode.space);
  const load = { real: multiplyVector(overlap, mode.real), imaginary: multiplyVector(overlap, mode.imaginary) };
  let flow = solve(load);
  for (let i = 0; i < 5; i++) flow = solve(system.mass(flow));
  const { real, imaginary } = over(innerProduct(load, flow), innerProduct(load, solve(system.mass(flow))));
  return { real: real / Math.sqrt(ekman), imaginary: (imaginary + mode.frequency - shift) / Math.sqrt(ekman) };
}

// The approach is slow, as E^(1/5), because of the shear layers that leave the critical latitudes.
test.each([1, 2])("the full no-slip eigenvalue of a cubic mode of order %i closes in on λ_asym", (order) => {
  const mode = inertialModes([1, 1, 1], 3).findLast((mode) => mode.order === order);
  const [coarse, fine] = [1e-3, 3e-5].map((ekman) => gap(exactDecay(mode, ekman), modeDecay(mode)));
  expect(fine).toBeLessThan(coarse / 2);
  expect(fine / modeDecay(mode).real).toBeLessThan(0.2);
});

test("a plain sum over the whole wall agrees with the quadrature on one octant", () => {
  const axes = geometries.triaxial;
  const mode = inertialModes(axes, 4)[5];
  const [real, imaginary] = [mode.real, mode.imaginary].map((part) => velocityField(mode.space, part));
  const sum = { real: 0, imaginary: 0 };
  for (let z = -1 + 1 / 600; z < 1; z += 1 / 300) {
    for (let angle = 0.1; angle < 2 * Math.PI; angle += Math.PI / 16) {
      const point = [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
      const [position, outward] = [point.map((x, i) => x * axes[i]), point.map((x, i) => x / axes[i])];
      const [n, u, v] = [scale(outward, 1 / norm(outward)), real(position), imaginary(position)];
      for (const sign of [1, -1]) {
        const square = norm(add(u, scale(cross(n, v), sign))) ** 2 + norm(add(v, scale(cross(n, u), -sign))) ** 2;
        const local = mode.frequency + 2 * sign * n[2];
        const term = (3 * norm(outward) * (square / 4) * Math.sqrt(Math.abs(local) / 2)) / (600 * 32);
        sum.real += term;
        sum.imaginary += Math.sign(local) * term;
      }
    }
  }
  expect(gap(sum, modeDecay(mode))).toBeLessThan(1e-3);
});
