import { describe, expect, it } from "vitest";
import { velocityGradient } from "../../src/model/uniform-vorticity.js";
import { combine, identity, largestEntry, multiplyVector } from "../../src/numerics/dense.js";
import { eigenvalues } from "../../src/numerics/factor.js";
import { seededRandom } from "../../src/numerics/random.js";
import { add, cross, dot, norm, transform } from "../../src/numerics/vector.js";
import { velocityField } from "../../src/spectral/field.js";
import {
  advectionMatrix,
  coriolisMatrix,
  linearFieldLoad,
  massMatrix,
  strainMatrix,
} from "../../src/spectral/matrices.js";
import { functionsOfDegree, functionsUpTo, mirrorParity } from "../../src/spectral/space.js";
import { derivatives, volumeMean } from "./ellipsoid-quadrature.js";

const axes = [1, 1.5, 0.5] as const;
const random = seededRandom(2);
const inner = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
const ofDegree = (degree, shape = axes) => ({ axes: shape, wall: "tangent", functions: functionsOfDegree(degree) });

describe.each(["tangent", "no-slip"] as const)("flows with a %s wall", (wall) => {
  const space = { axes, wall, functions: functionsUpTo(4, 3) };
  const [left, right] = [0, 1].map(() => space.functions.map(() => random() - 0.5));
  const [v, u] = [left, right].map((coefficients) => velocityField(space, coefficients));
  const form = (matrix) => inner(left, multiplyVector(matrix, right));
  const mean = (integrand) => volumeMean(axes, 22, integrand);

  it("are solenoidal and meet the wall condition", () => {
    const gradient = derivatives(u, [0.3, -0.7, 0.2]);
    expect(gradient[0][0] + gradient[1][1] + gradient[2][2]).toBeCloseTo(0, 6);
    const direction = [2 / 7, -3 / 7, 6 / 7];
    const velocity = u(direction.map((n, i) => n * axes[i]));
    expect(
      dot(
        velocity,
        direction.map((n, i) => n / axes[i]),
      ),
    ).toBeCloseTo(0, 11);
    expect(norm(velocity) < 1e-11).toBe(wall === "no-slip");
  });

  it("have the matrices that quadrature of their fields gives", () => {
    const q = [0.3, -0.5, 0.7] as const;
    const gradient = velocityGradient(axes, q);
    expect(form(massMatrix(space))).toBeCloseTo(
      mean((r) => dot(v(r), u(r))),
      10,
    );
    expect(form(coriolisMatrix(space, q))).toBeCloseTo(
      mean((r) => 2 * dot(v(r), cross(q, u(r)))),
      10,
    );
    const advection = mean((r) => {
      const [du, flow] = [derivatives(u, r), transform(gradient, r)];
      const carried = [0, 1, 2].map((i) => dot(flow, [du[0][i], du[1][i], du[2][i]]));
      return dot(v(r), add(carried, transform(gradient, u(r))));
    });
    expect(form(advectionMatrix(space, q))).toBeCloseTo(advection, 6);
    const strain = (field, r) => derivatives(field, r).flatMap((row, j, d) => row.map((x, i) => (x + d[i][j]) / 2));
    expect(form(strainMatrix(space))).toBeCloseTo(
      mean((r) => inner(strain(v, r), strain(u, r))),
      4,
    );
    const linear = [
      [1, 2, 3],
      [-4, 5, 6],
      [7, 8, -9],
    ] as const;
    expect(inner(left, linearFieldLoad(space, linear))).toBeCloseTo(
      mean((r) => dot(v(r), transform(linear, r))),
      10,
    );
  });

  it("have the mirror symmetries that they claim", () => {
    const point = [0.3, -0.7, 0.2];
    for (const basis of functionsUpTo(3, 1)) {
      const field = velocityField({ axes, wall, functions: [basis] }, [1]);
      mirrorParity(basis).forEach((parity, axis) => {
        const mirror = (vector) => vector.map((x, i) => (i === axis ? -x : x));
        mirror(field(mirror(point))).forEach((x, i) => expect(x).toBeCloseTo(parity * field(point)[i], 12));
      });
    }
  });
});

describe("the flows of one degree", () => {
  it("number n(n + 2), and are orthonormal in a ball", () => {
    const mass = massMatrix(ofDegree(30, [1, 1, 1]));
    expect(
      largestEntry(
        combine([
          [1, mass],
          [-1, identity(960)],
        ]),
      ),
    ).toBeLessThan(1e-12);
  });

  it("are coupled to no other degree by mass, rotation or a uniform-vorticity flow", () => {
    const q = [0.3, -0.5, 0.7] as const;
    for (const [a, b] of [
      [5, 3],
      [3, 5],
      [5, 4],
      [1, 5],
    ]) {
      const [test, trial] = [ofDegree(a), ofDegree(b)];
      for (const matrix of [massMatrix(test, trial), coriolisMatrix(test, q, trial), advectionMatrix(test, q, trial)]) {
        expect(largestEntry(matrix)).toBeLessThan(1e-13);
      }
    }
  });

  it("have a mass matrix no worse conditioned than the squared axis ratio", () => {
    const { real } = eigenvalues(massMatrix(ofDegree(12)));
    expect(Math.max(...real) / Math.min(...real)).toBeLessThan(9);
  });
});
