// The divergence, and the two halves of the pressure operator L p = −Σ [w Δp + S · mean(K Σ S Δp/2)].
import { Doubles, Indices, Scalars, Singles, Vectors } from "../../engine/assembly/arrays";
import { first, indexAt, scalarAt, second, setScalar, setVector, single, times, total, widen } from "./memory";

/** result = factor × the net flux out of each cell. Sums its size. */
export function divergence(
  from: usize,
  to: usize,
  sums: usize,
  starts: Indices,
  neighbours: Indices,
  faces: Singles,
  velocity: Vectors,
  factor: f64,
  result: Scalars,
): void {
  let size = 0.0;
  for (let i = from; i < to; i++) {
    const xy = v128.load(velocity + i * 24),
      z = load<f64>(velocity + i * 24, 16);
    let fluxXY = f64x2.splat(0),
      fluxZ = 0.0;
    for (let k = indexAt(starts, i), end = indexAt(starts, i + 1); k < end; k++) {
      const other = velocity + indexAt(neighbours, k) * 24;
      fluxXY = f64x2.add(fluxXY, f64x2.mul(widen(faces + (k << 4)), f64x2.add(xy, v128.load(other))));
      fluxZ += single(faces + (k << 4) + 8) * (z + load<f64>(other, 16));
    }
    const value = 0.5 * factor * (total(fluxXY) + fluxZ);
    setScalar(result, i, value);
    size += abs(value);
  }
  store<f64>(sums, size);
}

/** The non-orthogonal part of the pressure flux, K Σ S Δp/4, in each cell. K is stored as xx, xy, xz, yz, yy, zz. */
export function slantFlux(
  from: usize,
  to: usize,
  _sums: usize,
  starts: Indices,
  neighbours: Indices,
  faces: Singles,
  slants: Singles,
  pressure: Scalars,
  flux: Doubles,
): void {
  for (let i = from; i < to; i++) {
    const own = v128.load64_splat(pressure + (i << 3));
    let xy = f64x2.splat(0),
      rest = f64x2.splat(0);
    for (let k = indexAt(starts, i), end = indexAt(starts, i + 1); k < end; k++) {
      const jump = f64x2.sub(v128.load64_splat(pressure + (indexAt(neighbours, k) << 3)), own);
      xy = f64x2.add(xy, f64x2.mul(widen(faces + (k << 4)), jump));
      rest = f64x2.add(rest, f64x2.mul(widen(faces + (k << 4) + 8), jump));
    }
    xy = times(xy, 0.25);
    const z = 0.25 * first(rest);
    const columnX = widen(slants + i * 24),
      columnZ = widen(slants + i * 24 + 8),
      diagonal = widen(slants + i * 24 + 16);
    const columnY = v128.shuffle<f64>(columnX, diagonal, 1, 2);
    setVector(
      flux + (i << 5),
      f64x2.add(f64x2.add(times(columnX, first(xy)), times(columnY, second(xy))), times(columnZ, z)),
      total(f64x2.mul(columnZ, xy)) + second(diagonal) * z,
    );
    // With p beside it, one pair of products per face gives both parts of the flux.
    store<f64>(flux + (i << 5), first(own), 24);
  }
}

/** result = L p, from the output of `slantFlux`. Sums p · L p. */
export function pressureOperator(
  from: usize,
  to: usize,
  sums: usize,
  starts: Indices,
  neighbours: Indices,
  faces: Singles,
  flux: Doubles,
  result: Scalars,
): void {
  let energy = 0.0;
  for (let i = from; i < to; i++) {
    const own = load<f64>(flux + (i << 5), 24);
    const xy = v128.load(flux + (i << 5));
    const rest = f64x2.replace_lane(v128.load(flux + (i << 5), 16), 1, -own);
    let sumXY = f64x2.splat(0),
      sumRest = f64x2.splat(0);
    for (let k = indexAt(starts, i), end = indexAt(starts, i + 1); k < end; k++) {
      const other = flux + (indexAt(neighbours, k) << 5);
      sumXY = f64x2.add(sumXY, f64x2.mul(widen(faces + (k << 4)), f64x2.add(xy, v128.load(other))));
      sumRest = f64x2.add(sumRest, f64x2.mul(widen(faces + (k << 4) + 8), f64x2.add(rest, v128.load(other, 16))));
    }
    const value = -total(f64x2.add(sumXY, sumRest));
    setScalar(result, i, value);
    energy += own * value;
  }
  store<f64>(sums, energy);
}

// The multigrid needs L p only roughly, and in singles one product a face does the work of two. `unit` is about the size
// of p, which may be far outside their range.

/** For each cell, four singles: `slantFlux`, and the two-point flux Σ w Δp. */
// prettier-ignore
export function roughFlux(
  from: usize, to: usize, _sums: usize, starts: Indices, neighbours: Indices, faces: Singles,
  slants: Singles, unit: f64, pressure: Scalars, flux: Doubles,
): void {
  const scale = 1 / unit;
  for (let i = from; i < to; i++) {
    const own = scalarAt(pressure, i);
    let sum = f32x4.splat(0);
    for (let k = indexAt(starts, i), end = indexAt(starts, i + 1); k < end; k++) {
      const jump = <f32>(scale * (scalarAt(pressure, indexAt(neighbours, k)) - own));
      sum = f32x4.add(sum, f32x4.mul(v128.load(faces + (k << 4)), f32x4.splat(jump)));
    }
    const head = v128.load(slants + i * 24), tail = v128.load(slants + i * 24, 8);
    const x = f32x4.mul(head, v128.shuffle<f32>(sum, sum, 0, 0, 0, 0));
    const y = f32x4.mul(v128.shuffle<f32>(head, tail, 1, 6, 3, 3), v128.shuffle<f32>(sum, sum, 1, 1, 1, 1));
    const z = f32x4.mul(v128.shuffle<f32>(tail, tail, 0, 1, 3, 3), v128.shuffle<f32>(sum, sum, 2, 2, 2, 2));
    const slant = f32x4.mul(f32x4.add(f32x4.add(x, y), z), f32x4.splat(0.25));
    v128.store(flux + (i << 4), v128.shuffle<f32>(slant, sum, 0, 1, 2, 7));
  }
}

/** residual = source − L p, from the output of `roughFlux`. */
// prettier-ignore
export function roughResidual(
  from: usize, to: usize, _sums: usize, starts: Indices, neighbours: Indices, faces: Singles,
  unit: f64, flux: Doubles, source: Scalars, residual: Scalars,
): void {
  for (let i = from; i < to; i++) {
    const own = v128.load(flux + (i << 4));
    let sum = f32x4.splat(0);
    for (let k = indexAt(starts, i), end = indexAt(starts, i + 1); k < end; k++) {
      const both = f32x4.add(own, v128.load(flux + (indexAt(neighbours, k) << 4)));
      sum = f32x4.add(sum, f32x4.mul(v128.load(faces + (k << 4)), both));
    }
    const slant = f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1) + f32x4.extract_lane(sum, 2);
    setScalar(residual, i, scalarAt(source, i) + unit * <f64>(slant + f32x4.extract_lane(own, 3)));
  }
}
