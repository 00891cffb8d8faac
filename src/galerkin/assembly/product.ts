import { mul, plus } from "./pairs";

function weightAt<Weight>(address: usize): v128 {
  return sizeof<Weight>() === 8 ? v128.load64_splat(address) : v128.load(address);
}

function storeTriple(out: usize, x: v128, y: v128, z: v128): void {
  v128.store(out, x);
  v128.store(out, y, 16);
  v128.store(out, z, 32);
}

/**
 * Every stage of every transform: out[i] = Σ_k weights[i][k] source[k], where each out[i] and source[k] is a triple of
 * pairs. A weight is an f64 for both lanes, or a v128. Three rows at a time fill the registers.
 */
export function product<Weight>(
  out: usize,
  outStride: usize,
  rows: usize,
  source: usize,
  sourceStride: usize,
  depth: usize,
  weights: usize,
  rowStride: usize,
  depthStride: usize,
): void {
  const zero = f64x2.splat(0);
  if (depth === 0) {
    for (; rows > 0; rows--, out += outStride) storeTriple(out, zero, zero, zero);
    return;
  }
  const end = source + depth * sourceStride;
  for (; rows >= 3; rows -= 3, out += 3 * outStride, weights += 3 * rowStride) {
    let at = source;
    let w = weights;
    let x = v128.load(at),
      y = v128.load(at, 16),
      z = v128.load(at, 32);
    let weight = weightAt<Weight>(w);
    let x0 = mul(weight, x),
      y0 = mul(weight, y),
      z0 = mul(weight, z);
    weight = weightAt<Weight>(w + rowStride);
    let x1 = mul(weight, x),
      y1 = mul(weight, y),
      z1 = mul(weight, z);
    let x2 = zero,
      y2 = zero,
      z2 = zero;
    // Two tests cut the loop in two. With all six loads in one block, V8 runs out of registers and is a third slower.
    while (at !== end) {
      weight = weightAt<Weight>(w + 2 * rowStride);
      x2 = plus(x2, weight, x);
      y2 = plus(y2, weight, y);
      z2 = plus(z2, weight, z);
      at += sourceStride;
      w += depthStride;
      if (at >= end) break;
      x = v128.load(at);
      y = v128.load(at, 16);
      z = v128.load(at, 32);
      weight = weightAt<Weight>(w);
      x0 = plus(x0, weight, x);
      y0 = plus(y0, weight, y);
      z0 = plus(z0, weight, z);
      weight = weightAt<Weight>(w + rowStride);
      x1 = plus(x1, weight, x);
      y1 = plus(y1, weight, y);
      z1 = plus(z1, weight, z);
    }
    storeTriple(out, x0, y0, z0);
    storeTriple(out + outStride, x1, y1, z1);
    storeTriple(out + 2 * outStride, x2, y2, z2);
  }
  for (; rows > 0; rows--, out += outStride, weights += rowStride) {
    let x = zero,
      y = zero,
      z = zero;
    for (let at = source, w = weights; at < end; at += sourceStride, w += depthStride) {
      const weight = weightAt<Weight>(w);
      x = plus(x, weight, v128.load(at));
      y = plus(y, weight, v128.load(at, 16));
      z = plus(z, weight, v128.load(at, 32));
    }
    storeTriple(out, x, y, z);
  }
}
