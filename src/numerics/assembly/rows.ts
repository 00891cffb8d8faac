/** y += weight x. */
export function addScaled(y: usize, x: usize, weight: f64, count: i32): void {
  const w = f64x2.splat(weight);
  const paired = (<usize>(count & ~1)) << 3;
  for (let i: usize = 0; i < paired; i += 16) {
    v128.store(y + i, f64x2.add(v128.load(y + i), f64x2.mul(w, v128.load(x + i))));
  }
  if (count & 1) store<f64>(y + paired, load<f64>(y + paired) + weight * load<f64>(x + paired));
}

/** y = weight x. */
export function setScaled(y: usize, x: usize, weight: f64, count: i32): void {
  const w = f64x2.splat(weight);
  const paired = (<usize>(count & ~1)) << 3;
  for (let i: usize = 0; i < paired; i += 16) v128.store(y + i, f64x2.mul(w, v128.load(x + i)));
  if (count & 1) store<f64>(y + paired, weight * load<f64>(x + paired));
}

export function dotProduct(x: usize, y: usize, count: i32): f64 {
  let first = f64x2.splat(0);
  let second = first;
  const end = (<usize>count) << 3;
  let i: usize = 0;
  for (; i + 32 <= end; i += 32) {
    first = f64x2.add(first, f64x2.mul(v128.load(x + i), v128.load(y + i)));
    second = f64x2.add(second, f64x2.mul(v128.load(x + i, 16), v128.load(y + i, 16)));
  }
  first = f64x2.add(first, second);
  let sum = f64x2.extract_lane(first, 0) + f64x2.extract_lane(first, 1);
  for (; i < end; i += 8) sum += load<f64>(x + i) * load<f64>(y + i);
  return sum;
}

/** Turns row r of x and y by the angle whose cosine and sine are pair r of `angles`. `columns` is even. */
export function rotateRows(x: usize, y: usize, angles: usize, rows: i32, columns: i32): void {
  const width = (<usize>columns) << 3;
  for (let row = 0; row < rows; row++, angles += 16) {
    const cos = v128.load64_splat(angles);
    const sin = v128.load64_splat(angles, 8);
    for (const end = x + width; x < end; x += 16, y += 16) {
      const u = v128.load(x);
      const v = v128.load(y);
      v128.store(x, f64x2.sub(f64x2.mul(cos, u), f64x2.mul(sin, v)));
      v128.store(y, f64x2.add(f64x2.mul(sin, u), f64x2.mul(cos, v)));
    }
  }
}
