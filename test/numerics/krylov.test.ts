import { expect, it } from "vitest";
import { complex } from "../../src/numerics/complex.js";
import { addMultiple, complexZeros, innerProduct, segment } from "../../src/numerics/complex-dense.js";
import { hessenbergEigenvalues, ritzVector } from "../../src/numerics/hessenberg.js";
import { Anderson, Arnoldi } from "../../src/numerics/krylov.js";
import { seededRandom } from "../../src/numerics/random.js";

it.each([1, 2, 9])("finds every eigenpair of a complex Hessenberg matrix of size %i", (size) => {
  const random = seededRandom(size);
  const columns = Array.from({ length: size }, (_, j) => {
    const column = complexZeros(size + 1);
    for (let i = 0; i <= j; i++) [column.real[i], column.imaginary[i]] = [random() - 0.5, random() - 0.5];
    column.real[j + 1] = j + 1 < size ? 0.2 + random() : 0;
    return column;
  });
  const values = hessenbergEigenvalues(columns);
  for (const part of ["real", "imaginary"]) {
    const trace = columns.reduce((sum, column, j) => sum + column[part][j], 0);
    expect(values.reduce((sum, value) => sum + value[part], 0)).toBeCloseTo(trace, 12);
  }
  for (const value of values) {
    const { weights, residual } = ritzVector(columns, value);
    const rest = complexZeros(size);
    columns.forEach((column, j) =>
      addMultiple(rest, complex(weights.real[j], weights.imaginary[j]), segment(column, 0, size)),
    );
    addMultiple(rest, complex(-value.real, -value.imaginary), weights);
    expect(innerProduct(weights, weights).real).toBeCloseTo(1, 12);
    expect(Math.max(residual, Math.sqrt(innerProduct(rest, rest).real))).toBeLessThan(1e-11);
  }
});

it("finds a dominant complex pair, and carries the tail along", () => {
  // The tail is twice the head.
  const whole = (head) => Float64Array.from([...head, ...head.map((value) => 2 * value)]);
  const arnoldi = new Arnoldi(whole([1, 1, 1]), 3);
  while (!arnoldi.exhausted) {
    const [x, y, z] = arnoldi.next;
    arnoldi.extend(whole([0.6 * x - 0.9 * y, 0.9 * x + 0.6 * y + z, -z]));
  }
  const [first, second] = arnoldi.dominant(2);
  expect(first.value).toEqual({ real: expect.closeTo(0.6, 12), imaginary: expect.closeTo(0.9, 12) });
  expect(second.value.real).toBeCloseTo(-1, 12);
  const { real } = arnoldi.vector(first);
  expect([...real]).toEqual([real[0], real[1], 0, 2 * real[0], 2 * real[1], 0].map((x) => expect.closeTo(x, 12)));
});

it("reaches a fixed point that repels", () => {
  const map = ([x, y]) => Float64Array.of(1 + 2 * (x - 1) + 0.3 * (y - 2) ** 2, 2 - 1.5 * (y - 2) + (x - 1));
  const anderson = new Anderson(2, 2);
  let point = Float64Array.of(1.2, 1.7);
  for (let i = 0; i < 12; i++) point = anderson.propose(point, map(point));
  expect([...point]).toEqual([expect.closeTo(1, 9), expect.closeTo(2, 9)]);
});
