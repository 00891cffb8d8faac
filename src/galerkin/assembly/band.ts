// Cholesky factors of banded blocks. Block b has the rows from blocks[b] up to blocks[b + 1]. Row i has the entries from
// ends[i] up to ends[i + 1], of which the last is on the diagonal. The kernels' rows are blocks.
import { Doubles, Indices } from "../../engine/assembly/arrays";
import { ownPart } from "../../engine/assembly/thread";
import { add, mul, PAIR, plus, sub } from "./pairs";

function at(indices: usize, i: usize): usize {
  return <usize>load<u32>(indices + (i << 2));
}

/** In place. The diagonal is stored as its reciprocal. */
export function factorise(
  from: usize,
  to: usize,
  _sums: usize,
  entries: Doubles,
  blocks: Indices,
  ends: Indices,
): void {
  for (let i = at(blocks, from); i < at(blocks, to); i++) {
    const width = at(ends, i + 1) - at(ends, i) - 1;
    for (let done: usize = 0; done <= width; done++) {
      const j = i - width + done;
      const own = entries + ((at(ends, i) + done) << 3);
      const pivot = entries + ((at(ends, j + 1) - 1) << 3);
      let rest = load<f64>(own);
      for (let back = min(done, at(ends, j + 1) - at(ends, j) - 1) << 3; back > 0; back -= 8) {
        rest -= load<f64>(own - back) * load<f64>(pivot - back);
      }
      store<f64>(own, j < i ? rest * load<f64>(pivot) : 1 / sqrt(rest));
    }
  }
}

function solveLower(values: usize, count: usize, entries: usize, ends: usize): void {
  let entry = entries + (at(ends, 0) << 3);
  for (let i: usize = 0; i < count; i++) {
    const pivot = entries + (at(ends, i + 1) << 3) - 8;
    let value = values + i * PAIR - 2 * (pivot - entry);
    let one = f64x2.splat(0);
    let other = one;
    for (; entry + 24 < pivot; entry += 32, value += 64) {
      one = add(
        one,
        plus(mul(v128.load64_splat(entry), v128.load(value)), v128.load64_splat(entry, 8), v128.load(value, 16)),
      );
      other = add(
        other,
        plus(
          mul(v128.load64_splat(entry, 16), v128.load(value, 32)),
          v128.load64_splat(entry, 24),
          v128.load(value, 48),
        ),
      );
    }
    for (; entry < pivot; entry += 8, value += PAIR) one = plus(one, v128.load64_splat(entry), v128.load(value));
    v128.store(value, mul(sub(v128.load(value), add(one, other)), v128.load64_splat(pivot)));
    entry = pivot + 8;
  }
}

function solveUpper(values: usize, count: usize, entries: usize, ends: usize): void {
  let entry = entries + (at(ends, count) << 3);
  for (let i = count; i-- > 0;) {
    const start = entries + (at(ends, i) << 3);
    let value = values + i * PAIR;
    entry -= 8;
    const solved = mul(v128.load(value), v128.load64_splat(entry));
    v128.store(value, solved);
    while (entry > start + 24) {
      entry -= 32;
      value -= 64;
      v128.store(value, sub(v128.load(value, 48), mul(solved, v128.load64_splat(entry, 24))), 48);
      v128.store(value, sub(v128.load(value, 32), mul(solved, v128.load64_splat(entry, 16))), 32);
      v128.store(value, sub(v128.load(value, 16), mul(solved, v128.load64_splat(entry, 8))), 16);
      v128.store(value, sub(v128.load(value), mul(solved, v128.load64_splat(entry))));
    }
    while (entry > start) {
      entry -= 8;
      value -= PAIR;
      v128.store(value, sub(v128.load(value), mul(solved, v128.load64_splat(entry))));
    }
  }
}

/** direction ← keep × direction + gain × (L Lᵀ)⁻¹ residual, and then solution += direction. Both lanes share L. */
export function precondition(
  from: usize,
  to: usize,
  _sums: usize,
  residual: Doubles,
  direction: Doubles,
  solution: Doubles,
  keep: f64,
  gain: f64,
  entries: Doubles,
  blocks: Indices,
  ends: Indices,
  places: Indices,
  scratch: Doubles,
  scratchBytes: usize,
): void {
  const values = ownPart(scratch, scratchBytes);
  for (let block = from; block < to; block++) {
    const first = at(blocks, block);
    const count = at(blocks, block + 1) - first;
    // The places are scattered. In loops of their own, many cache misses are served at once.
    for (let i: usize = 0; i < count; i++)
      v128.store(values + i * PAIR, v128.load(residual + at(places, first + i) * PAIR));
    solveLower(values, count, entries, ends + (first << 2));
    solveUpper(values, count, entries, ends + (first << 2));
    for (let i: usize = 0; i < count; i++) {
      const place = at(places, first + i) * PAIR;
      const solved = mul(f64x2.splat(gain), v128.load(values + i * PAIR));
      const change = plus(solved, f64x2.splat(keep), v128.load(direction + place));
      v128.store(direction + place, change);
      v128.store(solution + place, add(v128.load(solution + place), change));
    }
  }
}
