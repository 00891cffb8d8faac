// Addresses in flat arrays. A vector is three doubles, handled as one SIMD pair (x, y) and a lone z.

export function indexAt(array: usize, i: usize): usize {
  return load<usize>(array + (i << 2));
}

export function scalarAt(array: usize, i: usize): f64 {
  return load<f64>(array + (i << 3));
}

export function setScalar(array: usize, i: usize, value: f64): void {
  store<f64>(array + (i << 3), value);
}

/** Two neighbouring singles as a pair of doubles. */
export function widen(address: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(address));
}

export function single(address: usize): f64 {
  return <f64>load<f32>(address);
}

export function first(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0);
}

export function second(pair: v128): f64 {
  return f64x2.extract_lane(pair, 1);
}

export function total(pair: v128): f64 {
  return first(pair) + second(pair);
}

export function times(pair: v128, factor: f64): v128 {
  return f64x2.mul(pair, f64x2.splat(factor));
}

/** sum + a b. */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

export function setVector(address: usize, xy: v128, z: f64): void {
  v128.store(address, xy);
  store<f64>(address, z, 16);
}

export function dotAt(address: usize, xy: v128, z: f64): f64 {
  return total(f64x2.mul(v128.load(address), xy)) + load<f64>(address, 16) * z;
}

/** x and y of M v, for a 3 × 3 matrix of doubles stored by columns. */
export function productXY(matrix: usize, xy: v128, z: f64): v128 {
  const partial = f64x2.add(times(v128.load(matrix), first(xy)), times(v128.load(matrix, 24), second(xy)));
  return f64x2.add(partial, times(v128.load(matrix, 48), z));
}

export function productZ(matrix: usize, xy: v128, z: f64): f64 {
  return load<f64>(matrix, 16) * first(xy) + load<f64>(matrix, 40) * second(xy) + load<f64>(matrix, 64) * z;
}
