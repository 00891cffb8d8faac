/** Row −= (x + iy) × pivot row, for rows of `width` bytes, a multiple of 16. */
function eliminate(re: usize, im: usize, pivotRe: usize, pivotIm: usize, x: f64, y: f64, width: usize): void {
  const xs = f64x2.splat(x);
  const ys = f64x2.splat(y);
  for (let j: usize = 0; j < width; j += 16) {
    const a = v128.load(pivotRe + j);
    const b = v128.load(pivotIm + j);
    v128.store(re + j, f64x2.sub(v128.load(re + j), f64x2.sub(f64x2.mul(xs, a), f64x2.mul(ys, b))));
    v128.store(im + j, f64x2.sub(v128.load(im + j), f64x2.add(f64x2.mul(xs, b), f64x2.mul(ys, a))));
  }
}

/** Inverts re + i im in place, without pivoting. Its `size` rows are padded with zeros to `columns`, which is even. */
export function invertComplex(re: usize, im: usize, size: i32, columns: i32): void {
  const width = (<usize>columns) << 3;
  const end = <usize>size * width;
  for (let pivot: usize = 0, k: usize = 0; pivot < end; pivot += width, k += 8) {
    const a = load<f64>(re + pivot + k);
    const b = load<f64>(im + pivot + k);
    const p = a / (a * a + b * b);
    const q = -b / (a * a + b * b);
    store<f64>(re + pivot + k, 1);
    store<f64>(im + pivot + k, 0);
    for (let j = pivot; j < pivot + width; j += 8) {
      const x = load<f64>(re + j);
      const y = load<f64>(im + j);
      store<f64>(re + j, x * p - y * q);
      store<f64>(im + j, x * q + y * p);
    }
    for (let row: usize = 0; row < end; row += width) {
      if (row === pivot) continue;
      const x = load<f64>(re + row + k);
      const y = load<f64>(im + row + k);
      store<f64>(re + row + k, 0);
      store<f64>(im + row + k, 0);
      eliminate(re + row, im + row, re + pivot, im + pivot, x, y, width);
    }
  }
}
