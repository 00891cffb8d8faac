import { Doubles, Indices } from "../../engine/assembly/arrays";
import { laneSum, mul, PAIR, plus, rowStart, sub, TRIPLE } from "./pairs";

/** out = Σ_j weights[j] × the state at the address sources[j]. `out` may be one of them. Rows are pairs. */
export function combine(
  from: usize,
  to: usize,
  _sums: usize,
  out: Doubles,
  sources: Indices,
  weights: Doubles,
  count: usize,
): void {
  for (let offset = from * PAIR; offset < to * PAIR; offset += PAIR) {
    let sum = f64x2.splat(0);
    for (let j: usize = 0; j < count; j++) {
      sum = plus(sum, v128.load64_splat(weights + (j << 3)), v128.load(<usize>load<u32>(sources + (j << 2)) + offset));
    }
    v128.store(out + offset, sum);
  }
}

export function dot(from: usize, to: usize, sums: usize, left: Doubles, right: Doubles): void {
  let sum = f64x2.splat(0);
  for (let offset = from * PAIR; offset < to * PAIR; offset += PAIR) {
    sum = plus(sum, v128.load(left + offset), v128.load(right + offset));
  }
  store<f64>(sums, laneSum(sum));
}

/** For each degree, the means over the ball of xx, yy, zz, yz, zx and xy of a field's part of that degree. */
export function degreeMoments(
  from: usize,
  to: usize,
  _sums: usize,
  field: Doubles,
  products: Doubles,
  harmonics: usize,
  slab: usize,
): void {
  const step = 2 * slab * TRIPLE;
  for (let n = from; n < to; n++) {
    let xx = f64x2.splat(0);
    let yy = xx,
      zz = xx,
      yz = xx,
      zx = xx,
      xy = xx;
    const top = n <= harmonics + 1 ? n : harmonics + 1 - ((n - harmonics - 1) & 1);
    const start = field + n * slab * TRIPLE;
    for (let own = start; own < start + rowStart(top + 2) * TRIPLE; own += TRIPLE) {
      const x = sub(v128.load(own), v128.load(own + step));
      const y = sub(v128.load(own, 16), v128.load(own + step, 16));
      const z = sub(v128.load(own, 32), v128.load(own + step, 32));
      xx = plus(xx, x, x);
      yy = plus(yy, y, y);
      zz = plus(zz, z, z);
      yz = plus(yz, y, z);
      zx = plus(zx, z, x);
      xy = plus(xy, x, y);
    }
    const weight = f64x2.splat(3 / <f64>(2 * n + 3));
    v128.store(products + 48 * n, mul(weight, f64x2(laneSum(xx), laneSum(yy))));
    v128.store(products + 48 * n, mul(weight, f64x2(laneSum(zz), laneSum(yz))), 16);
    v128.store(products + 48 * n, mul(weight, f64x2(laneSum(zx), laneSum(xy))), 32);
  }
}
