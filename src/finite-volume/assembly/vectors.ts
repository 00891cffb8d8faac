// Loops over whole arrays, for the time step and the pressure solver.
import { Doubles, Scalars, Vectors } from "../../engine/assembly/arrays";
import { addProduct, first, scalarAt, second, setScalar, setVector, times, total } from "./memory";

/** result = a x + b y. Sums its size. */
export function combine(
  from: usize,
  to: usize,
  sums: usize,
  a: f64,
  x: Scalars,
  b: f64,
  y: Scalars,
  result: Scalars,
): void {
  let size = 0.0;
  for (let i = from; i < to; i++) {
    const value = a * scalarAt(x, i) + b * scalarAt(y, i);
    setScalar(result, i, value);
    size += abs(value);
  }
  store<f64>(sums, size);
}

/** predicted = velocity + change + factor × push, for vector fields. */
export function predictVelocity(
  from: usize,
  to: usize,
  _sums: usize,
  velocity: Vectors,
  change: Vectors,
  factor: f64,
  push: Vectors,
  predicted: Vectors,
): void {
  for (let i = from * 3; i < to * 3; i++) {
    setScalar(predicted, i, scalarAt(velocity, i) + scalarAt(change, i) + factor * scalarAt(push, i));
  }
}

/** One step of conjugate gradients along `direction`. Sums the size of the residual, and the solution. */
export function descend(
  from: usize,
  to: usize,
  sums: usize,
  length: f64,
  direction: Scalars,
  image: Scalars,
  solution: Scalars,
  residual: Scalars,
): void {
  let size = 0.0,
    sum = 0.0;
  for (let i = from; i < to; i++) {
    const value = scalarAt(solution, i) + length * scalarAt(direction, i);
    const left = scalarAt(residual, i) - length * scalarAt(image, i);
    setScalar(solution, i, value);
    setScalar(residual, i, left);
    size += abs(left);
    sum += value;
  }
  store<f64>(sums, size);
  store<f64>(sums, sum, 8);
}

// A cell's eight earlier solutions lie side by side, and fill one cache line.

/** Sums the products of `vector` with each earlier solution. */
export function projectOnHistory(from: usize, to: usize, sums: usize, history: Doubles, vector: Scalars): void {
  let a = f64x2.splat(0),
    b = f64x2.splat(0),
    c = f64x2.splat(0),
    d = f64x2.splat(0);
  for (let i = from; i < to; i++) {
    const value = v128.load64_splat(vector + (i << 3)),
      line = history + (i << 6);
    a = addProduct(a, value, v128.load(line));
    b = addProduct(b, value, v128.load(line, 16));
    c = addProduct(c, value, v128.load(line, 32));
    d = addProduct(d, value, v128.load(line, 48));
  }
  v128.store(sums, a);
  v128.store(sums, b, 16);
  v128.store(sums, c, 32);
  v128.store(sums, d, 48);
}

export function combineHistory(
  from: usize,
  to: usize,
  _sums: usize,
  history: Doubles,
  weights: Doubles,
  result: Scalars,
): void {
  const a = v128.load(weights),
    b = v128.load(weights, 16),
    c = v128.load(weights, 32),
    d = v128.load(weights, 48);
  for (let i = from; i < to; i++) {
    const line = history + (i << 6);
    const early = addProduct(f64x2.mul(a, v128.load(line)), b, v128.load(line, 16));
    const late = addProduct(f64x2.mul(c, v128.load(line, 32)), d, v128.load(line, 48));
    setScalar(result, i, total(f64x2.add(early, late)));
  }
}

/** Stores `solution` − `mean` as the earlier solution number `slot`. */
export function remember(
  from: usize,
  to: usize,
  _sums: usize,
  solution: Scalars,
  mean: f64,
  history: Doubles,
  slot: usize,
): void {
  for (let i = from; i < to; i++) store<f64>(history + (i << 6) + (slot << 3), scalarAt(solution, i) - mean);
}

/** Sums V u_i r_j, by rows, and then V u². */
export function moments(
  from: usize,
  to: usize,
  sums: usize,
  volumes: Scalars,
  positions: Vectors,
  field: Vectors,
): void {
  let rowX = f64x2.splat(0),
    rowY = f64x2.splat(0),
    rowZ = f64x2.splat(0),
    columnZ = f64x2.splat(0);
  let corner = 0.0,
    squares = 0.0;
  for (let i = from; i < to; i++) {
    const volume = scalarAt(volumes, i);
    const xy = v128.load(field + i * 24),
      z = load<f64>(field + i * 24, 16);
    const placeXY = times(v128.load(positions + i * 24), volume),
      placeZ = volume * load<f64>(positions + i * 24, 16);
    rowX = f64x2.add(rowX, times(placeXY, first(xy)));
    rowY = f64x2.add(rowY, times(placeXY, second(xy)));
    rowZ = f64x2.add(rowZ, times(placeXY, z));
    columnZ = f64x2.add(columnZ, times(xy, placeZ));
    corner += z * placeZ;
    squares += volume * (total(f64x2.mul(xy, xy)) + z * z);
  }
  setVector(sums, rowX, first(columnZ));
  setVector(sums + 24, rowY, second(columnZ));
  setVector(sums + 48, rowZ, corner);
  store<f64>(sums, squares, 72);
}
