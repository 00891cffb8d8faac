// The predictor, solved for the change δ = u* − u over a step, and the corrector.
import { Doubles, Indices, Scalars, Singles, Tensors, Vectors } from "../../engine/assembly/arrays";
import {
  addProduct,
  dotAt,
  first,
  indexAt,
  productXY,
  productZ,
  scalarAt,
  second,
  setVector,
  single,
  times,
  total,
  widen,
} from "./memory";

/** ∂u/∂x, ∂u/∂y and ∂u/∂z of `ahead`: the sum over faces of S Δu, times a matrix that makes it exact for linear u. */
export function velocityGradient(
  from: usize,
  to: usize,
  _sums: usize,
  starts: Indices,
  neighbours: Indices,
  faces: Singles,
  weights: Singles,
  ahead: Vectors,
  gradient: Tensors,
): void {
  for (let i = from; i < to; i++) {
    const xy = v128.load(ahead + i * 24);
    const z = load<f64>(ahead + i * 24, 16);
    let alongX = f64x2.splat(0),
      alongY = f64x2.splat(0),
      alongZ = f64x2.splat(0),
      zAlongXY = f64x2.splat(0);
    let zAlongZ = 0.0;
    for (let k = indexAt(starts, i), end = indexAt(starts, i + 1); k < end; k++) {
      const other = ahead + indexAt(neighbours, k) * 24;
      const areaXY = widen(faces + (k << 4));
      const areaZ = single(faces + (k << 4) + 8);
      const jumpXY = f64x2.sub(v128.load(other), xy);
      const jumpZ = load<f64>(other, 16) - z;
      alongX = f64x2.add(alongX, times(jumpXY, first(areaXY)));
      alongY = f64x2.add(alongY, times(jumpXY, second(areaXY)));
      alongZ = f64x2.add(alongZ, times(jumpXY, areaZ));
      zAlongXY = f64x2.add(zAlongXY, times(areaXY, jumpZ));
      zAlongZ += areaZ * jumpZ;
    }
    for (let row: usize = 0; row < 3; row++) {
      const rowXY = widen(weights + i * 36 + row * 12);
      const rowZ = single(weights + i * 36 + row * 12 + 8);
      setVector(
        gradient + i * 72 + row * 24,
        f64x2.add(f64x2.add(times(alongX, first(rowXY)), times(alongY, second(rowXY))), times(alongZ, rowZ)),
        total(f64x2.mul(zAlongXY, rowXY)) + zAlongZ * rowZ,
      );
    }
  }
}

/**
 * Advection by `ahead` and viscosity. Leaves their force on `velocity` in `force`, the off-diagonal part of their
 * Crank–Nicolson matrix in `couplings`, and in `rows` its diagonal and the size of its advective part.
 */
export function faceForces(
  from: usize,
  to: usize,
  _sums: usize,
  starts: Indices,
  neighbours: Indices,
  faces: Singles,
  positions: Vectors,
  ahead: Vectors,
  velocity: Vectors,
  gradient: Tensors,
  ekman: f64,
  force: Vectors,
  couplings: Singles,
  rows: Doubles,
): void {
  for (let i = from; i < to; i++) {
    const here = i * 24;
    let forceXY = f64x2.splat(0),
      skewXY = f64x2.splat(0),
      slantSumXY = f64x2.splat(0);
    let forceZ = 0.0,
      skewZ = 0.0,
      slantSumZ = 0.0,
      diagonal = 0.0,
      throughput = 0.0;
    for (let k = indexAt(starts, i), end = indexAt(starts, i + 1); k < end; k++) {
      const there = indexAt(neighbours, k) * 24;
      const areaXY = widen(faces + (k << 4));
      const rest = widen(faces + (k << 4) + 8);
      const areaZ = first(rest),
        conductance = second(rest);
      // Half the flux, acting on the neighbour alone: this form of advection is antisymmetric and keeps the energy.
      const halfFlux =
        0.25 *
        (total(f64x2.mul(areaXY, f64x2.add(v128.load(ahead + here), v128.load(ahead + there)))) +
          areaZ * (load<f64>(ahead + here, 16) + load<f64>(ahead + there, 16)));
      const coupling = ekman * conductance - halfFlux;
      store<f32>(couplings + (k << 2), <f32>(0.5 * coupling));
      diagonal += conductance;
      throughput += abs(halfFlux);
      forceXY = f64x2.add(forceXY, times(v128.load(velocity + there), coupling));
      forceZ += coupling * load<f64>(velocity + there, 16);
      // The part of the area vector that the two-point difference misses on a non-orthogonal mesh.
      const edgeXY = f64x2.sub(v128.load(positions + there), v128.load(positions + here));
      const slantXY = f64x2.sub(areaXY, times(edgeXY, conductance));
      const slantZ = areaZ - conductance * (load<f64>(positions + there, 16) - load<f64>(positions + here, 16));
      skewXY = f64x2.add(skewXY, productXY(gradient + there * 3, slantXY, slantZ));
      skewZ += productZ(gradient + there * 3, slantXY, slantZ);
      slantSumXY = f64x2.add(slantSumXY, slantXY);
      slantSumZ += slantZ;
    }
    skewXY = f64x2.add(skewXY, productXY(gradient + here * 3, slantSumXY, slantSumZ));
    skewZ += productZ(gradient + here * 3, slantSumXY, slantSumZ);
    diagonal *= ekman;
    setVector(
      force + here,
      f64x2.add(forceXY, f64x2.sub(times(skewXY, 0.5 * ekman), times(v128.load(velocity + here), diagonal))),
      forceZ + 0.5 * ekman * skewZ - diagonal * load<f64>(velocity + here, 16),
    );
    store<f64>(rows + (i << 4), 0.5 * diagonal);
    store<f64>(rows + (i << 4), 0.5 * throughput, 8);
  }
}

/**
 * Adds the forces on the cell as a whole: −(B u + ∇p + dΩ/dt × r) V, with B the matrix `coriolis`, and at a
 * stress-free wall the curvature term. Completes `rows`, and extrapolates a first guess for δ into `olderChange`.
 */
export function cellForces(
  from: usize,
  to: usize,
  _sums: usize,
  volumes: Scalars,
  positions: Vectors,
  wallAddresses: Indices,
  slips: bool,
  coriolis: Doubles,
  poincare: Doubles,
  ekman: f64,
  timeStep: f64,
  velocity: Vectors,
  gradient: Tensors,
  push: Vectors,
  oldPush: Vectors,
  olderPush: Vectors,
  change: Vectors,
  olderChange: Vectors,
  force: Vectors,
  rows: Doubles,
): void {
  for (let i = from; i < to; i++) {
    const here = i * 24;
    const volume = scalarAt(volumes, i);
    const pushXY = v128.load(push + here),
      pushZ = load<f64>(push + here, 16);
    // B should act on the projected velocity. Extrapolating the projection removes a splitting error that would
    // otherwise shift inertial frequencies several times more than Crank–Nicolson does.
    const driftXY = f64x2.add(
      f64x2.sub(times(pushXY, 2), times(v128.load(oldPush + here), 3)),
      v128.load(olderPush + here),
    );
    const driftZ = 2 * pushZ - 3 * load<f64>(oldPush + here, 16) + load<f64>(olderPush + here, 16);
    const xy = f64x2.sub(v128.load(velocity + here), times(driftXY, 0.5 * timeStep));
    const z = load<f64>(velocity + here, 16) - 0.5 * timeStep * driftZ;
    const placeXY = v128.load(positions + here),
      placeZ = load<f64>(positions + here, 16);
    const bodyXY = f64x2.add(f64x2.add(productXY(coriolis, xy, z), productXY(poincare, placeXY, placeZ)), pushXY);
    const bodyZ = productZ(coriolis, xy, z) + productZ(poincare, placeXY, placeZ) + pushZ;
    setVector(
      force + here,
      f64x2.sub(v128.load(force + here), times(bodyXY, volume)),
      load<f64>(force + here, 16) - volume * bodyZ,
    );
    const wall = indexAt(wallAddresses, i);
    if (wall && slips) {
      // Zero tangential stress means ∂u/∂n = −(∇u)·n, which is not zero on a curved wall.
      for (let axis: usize = 0; axis < 3; axis++) {
        const along = gradient + here * 3 + axis * 24;
        const turning =
          total(f64x2.mul(v128.load(along), v128.load(wall))) + load<f64>(along, 16) * load<f64>(wall, 16);
        const entry = force + here + (axis << 3);
        store<f64>(entry, load<f64>(entry) - ekman * load<f64>(wall, 24) * turning);
      }
    }
    const diagonal = volume / timeStep + load<f64>(rows + (i << 4));
    const inverse = 1 / diagonal;
    const advective = load<f64>(rows + (i << 4), 8) * inverse;
    const stiffness = load<f64>(rows + (i << 4)) * inverse - advective;
    // Under-relaxation keeps Gauss–Seidel convergent where the flow crosses more than a cell in a step. Young's
    // over-relaxation speeds it up in thin wall cells, where viscosity rules.
    let relaxation = 1.0;
    if (advective > 0.7) relaxation = 0.49 / (advective * advective);
    else if (stiffness > 0.5) relaxation = 2 / (1 + sqrt(1 - stiffness * stiffness));
    store<f64>(rows + (i << 4), diagonal);
    store<f64>(rows + (i << 4), wall && !slips ? 0 : relaxation * inverse, 8);
    setVector(
      olderChange + here,
      f64x2.sub(times(v128.load(change + here), 2), v128.load(olderChange + here)),
      2 * load<f64>(change + here, 16) - load<f64>(olderChange + here, 16),
    );
  }
}

/** One Gauss–Seidel sweep for δ. Sums the squares of the update and of δ. */
export function momentumSweep(
  from: usize,
  to: usize,
  sums: usize,
  starts: Indices,
  neighbours: Indices,
  couplings: Singles,
  rows: Doubles,
  volumes: Scalars,
  wallAddresses: Indices,
  coriolis: Doubles,
  force: Vectors,
  change: Vectors,
): void {
  let updates = 0.0,
    size = 0.0;
  for (let i = from; i < to; i++) {
    const here = i * 24;
    const xy = v128.load(change + here),
      z = load<f64>(change + here, 16);
    const diagonal = load<f64>(rows + (i << 4)),
      half = 0.5 * scalarAt(volumes, i);
    let stepXY = f64x2.sub(
      v128.load(force + here),
      f64x2.add(times(xy, diagonal), times(productXY(coriolis, xy, z), half)),
    );
    let stepZ = load<f64>(force + here, 16) - diagonal * z - half * productZ(coriolis, xy, z);
    for (let k = indexAt(starts, i), end = indexAt(starts, i + 1); k < end; k++) {
      const other = change + indexAt(neighbours, k) * 24;
      const coupling = f64x2.promote_low_f32x4(v128.load32_splat(couplings + (k << 2)));
      stepXY = addProduct(stepXY, coupling, v128.load(other));
      stepZ += first(coupling) * load<f64>(other, 16);
    }
    const gain = load<f64>(rows + (i << 4), 8);
    stepXY = times(stepXY, gain);
    stepZ *= gain;
    const wall = indexAt(wallAddresses, i);
    if (wall) {
      const outward = total(f64x2.mul(stepXY, v128.load(wall))) + stepZ * load<f64>(wall, 16);
      stepXY = f64x2.sub(stepXY, times(v128.load(wall), outward));
      stepZ -= outward * load<f64>(wall, 16);
    }
    setVector(change + here, f64x2.add(xy, stepXY), z + stepZ);
    updates += total(f64x2.mul(stepXY, stepXY)) + stepZ * stepZ;
    size += total(f64x2.mul(xy, xy)) + z * z;
  }
  store<f64>(sums, updates);
  store<f64>(sums, size, 8);
}

/**
 * u ← u + δ − Δt (∇p − ∇p_old), with ∇p, as far as the wall lets it act, left in `push`, and the Adams–Bashforth
 * velocity of the next half step in `ahead`. Sums the squares of u.
 */
export function correctVelocity(
  from: usize,
  to: usize,
  sums: usize,
  starts: Indices,
  neighbours: Indices,
  faces: Singles,
  volumes: Scalars,
  wallAddresses: Indices,
  slips: bool,
  timeStep: f64,
  pressure: Scalars,
  change: Vectors,
  oldPush: Vectors,
  push: Vectors,
  velocity: Vectors,
  ahead: Vectors,
): void {
  let size = 0.0;
  for (let i = from; i < to; i++) {
    const here = i * 24;
    let pushXY = f64x2.splat(0),
      pushZ = 0.0;
    for (let k = indexAt(starts, i), end = indexAt(starts, i + 1); k < end; k++) {
      const jump = scalarAt(pressure, indexAt(neighbours, k)) - scalarAt(pressure, i);
      pushXY = f64x2.add(pushXY, times(widen(faces + (k << 4)), jump));
      pushZ += single(faces + (k << 4) + 8) * jump;
    }
    const wall = indexAt(wallAddresses, i);
    const factor = wall && !slips ? 0 : 0.5 / scalarAt(volumes, i);
    pushXY = times(pushXY, factor);
    pushZ *= factor;
    if (wall) {
      const outward = total(f64x2.mul(pushXY, v128.load(wall))) + pushZ * load<f64>(wall, 16);
      pushXY = f64x2.sub(pushXY, times(v128.load(wall), outward));
      pushZ -= outward * load<f64>(wall, 16);
    }
    const stepXY = f64x2.sub(v128.load(change + here), times(f64x2.sub(pushXY, v128.load(oldPush + here)), timeStep));
    const stepZ = load<f64>(change + here, 16) - timeStep * (pushZ - load<f64>(oldPush + here, 16));
    const xy = f64x2.add(v128.load(velocity + here), stepXY),
      z = load<f64>(velocity + here, 16) + stepZ;
    setVector(push + here, pushXY, pushZ);
    setVector(velocity + here, xy, z);
    setVector(ahead + here, f64x2.add(xy, times(stepXY, 0.5)), z + 0.5 * stepZ);
    size += total(f64x2.mul(xy, xy)) + z * z;
  }
  store<f64>(sums, size);
}

/** The base flow, ∇U r, as the carrier of a perturbation. */
export function baseVelocity(
  from: usize,
  to: usize,
  _sums: usize,
  baseGradient: Doubles,
  positions: Vectors,
  ahead: Vectors,
): void {
  for (let here = from * 24; here < to * 24; here += 24) {
    const xy = v128.load(positions + here),
      z = load<f64>(positions + here, 16);
    setVector(ahead + here, productXY(baseGradient, xy, z), productZ(baseGradient, xy, z));
  }
}

/**
 * Sums u · force; the same at the wall alone; the wall's curvature term, u · (∇u) · n times the area; and V u · ∇p.
 */
export function work(
  from: usize,
  to: usize,
  sums: usize,
  volumes: Scalars,
  wallAddresses: Indices,
  velocity: Vectors,
  gradient: Tensors,
  push: Vectors,
  force: Vectors,
): void {
  let everywhere = 0.0,
    atWall = 0.0,
    turning = 0.0,
    byPressure = 0.0;
  for (let i = from; i < to; i++) {
    const here = i * 24;
    const xy = v128.load(velocity + here),
      z = load<f64>(velocity + here, 16);
    const own = dotAt(force + here, xy, z);
    everywhere += own;
    byPressure += scalarAt(volumes, i) * dotAt(push + here, xy, z);
    const wall = indexAt(wallAddresses, i);
    if (!wall) continue;
    atWall += own;
    turning +=
      load<f64>(wall, 24) * dotAt(wall, productXY(gradient + here * 3, xy, z), productZ(gradient + here * 3, xy, z));
  }
  store<f64>(sums, everywhere);
  store<f64>(sums, atWall, 8);
  store<f64>(sums, turning, 16);
  store<f64>(sums, byPressure, 24);
}
