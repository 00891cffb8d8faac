// How wave vectors drift from one period to the next, and what a period does to a wave anywhere on its way.
import { type BaseFlow, period, periodTimes } from "../model/forcing.js";
import { add, cross, dot, norm, scale, type Vector3 } from "../numerics/vector.js";
import { ballRotation } from "../spectral/matrices.js";
import { part, transverseBasis, unit, waveIntegrator } from "./plane-wave.js";

/** Seen in the unit ball, as (a k_x, b k_y, c k_z), every wave vector is turned by one rotation in each period. */
export interface Drift {
  axis: Vector3;
  /** In radians, from 0 to π. It is exactly 0 if the flow undoes all its turning, as a rocking about one axis does. */
  angle: number;
}

export function waveDrift(base: BaseFlow): Drift {
  const { stepsPerPeriod, advance } = waveIntegrator(base);
  const { axes } = base;
  // images[i] is where the ball's unit vector i ends.
  const images = [0, 1, 2].map((i) => {
    const wave = new Float64Array(9).fill(1 / axes[i], i, i + 1);
    advance(wave, 0, stepsPerPeriod);
    return axes.map((length, j) => length * wave[j]);
  });
  const twist: Vector3 = [images[1][2] - images[2][1], images[2][0] - images[0][2], images[0][1] - images[1][0]];
  const cosine = (images[0][0] + images[1][1] + images[2][2] - 1) / 2;
  const angle = Math.atan2(norm(twist) / 2, cosine);
  const swept =
    period(base) * Math.max(...periodTimes(base, 16).map((t) => norm(ballRotation(axes, base.fluidRotation(t)))));
  // A true drift is of second order in the angle swept, however weak the flow.
  if (angle <= 1e-5 * Math.min(1, swept) ** 2) return { axis: [0, 0, 1], angle: 0 };
  if (cosine > 0) return { axis: unit(twist), angle };
  // Near half a turn the twist vanishes, and the symmetric part holds the axis.
  const i = [0, 1, 2].reduce((best, j) => (images[j][j] > images[best][best] ? j : best));
  const [x, y, z] = [0, 1, 2].map((j) => images[i][j] + images[j][i] - (i === j ? 2 * cosine : 0));
  return { axis: scale(unit([x, y, z]), dot([x, y, z], twist) < 0 ? -1 : 1), angle };
}

/** The circles on which wave vectors drift, each named by its angle from the drift's axis in the ball. */
export interface DriftCircles {
  waveVector(polar: number, azimuth: number): Vector3;
  /** ln of a wave's gain over this many periods, after a quarter as many in which its fastest part takes over. */
  logGain(polar: number, azimuth: number, periods: number): number;
}

/** Interpolation uses six nodes: two before the interval that holds the point, and two after it. */
const [stencil, before] = [6, 2];

function lagrangeWeights(x: number, weights: Float64Array): void {
  const [a, b, d, e, f] = [x + 2, x + 1, x - 1, x - 2, x - 3];
  const [ab, cd, ef] = [a * b, x * d, e * f];
  weights[0] = (-b * cd * ef) / 120;
  weights[1] = (a * cd * ef) / 24;
  weights[2] = (-ab * d * ef) / 12;
  weights[3] = (ab * x * ef) / 12;
  weights[4] = (-ab * cd * f) / 24;
  weights[5] = (ab * cd * e) / 120;
}

/**
 * The amplitude's 2 × 2 map over one period is smooth in the direction of k. It is integrated once on a grid of
 * `rows` circles, and a wave is then followed by interpolating and multiplying, far faster than by integrating.
 */
export function driftCircles(base: BaseFlow, drift: Drift, rows: number): DriftCircles {
  const { stepsPerPeriod, advance } = waveIntegrator(base);
  const [east, north] = transverseBasis(drift.axis);
  const fromBall = ([x, y, z]: Vector3): Vector3 => [x / base.axes[0], y / base.axes[1], z / base.axes[2]];
  const outward = (azimuth: number): Vector3 => add(scale(east, Math.cos(azimuth)), scale(north, Math.sin(azimuth)));
  const waveVector = (polar: number, azimuth: number): Vector3 =>
    unit(fromBall(add(scale(drift.axis, Math.cos(polar)), scale(outward(azimuth), Math.sin(polar)))));
  const triad = (polar: number, azimuth: number): Vector3[] => {
    const k = waveVector(polar, azimuth);
    const first = unit(cross(fromBall(outward(azimuth + Math.PI / 2)), k));
    return [k, first, cross(k, first)];
  };

  const columns = 2 * rows;
  const [polarStep, azimuthStep] = [Math.PI / 2 / rows, (2 * Math.PI) / columns];
  const wave = new Float64Array(9);
  const maps = Array.from({ length: rows + stencil }, (_, row) => {
    const entries = new Float64Array(4 * (columns + stencil));
    for (let column = 0; column < columns; column++) {
      const [polar, azimuth] = [(row - before) * polarStep, (column - before) * azimuthStep];
      triad(polar, azimuth).forEach((vector, i) => wave.set(vector, 3 * i));
      advance(wave, 0, stepsPerPeriod);
      const [[, e1, e2], a1, a2] = [triad(polar, azimuth + drift.angle), part(wave, 1), part(wave, 2)];
      entries.set([dot(e1, a1), dot(e1, a2), dot(e2, a1), dot(e2, a2)], 4 * column);
    }
    return entries.copyWithin(4 * columns, 0, 4 * stencil);
  });

  const [weights, circle] = [new Float64Array(stencil), new Float64Array(maps[0].length)];
  function logGain(polar: number, azimuth: number, periods: number): number {
    const row = Math.floor(polar / polarStep);
    lagrangeWeights(polar / polarStep - row, weights);
    circle.fill(0);
    for (let j = 0; j < stencil; j++)
      for (let i = 0; i < circle.length; i++) circle[i] += weights[j] * maps[row + j][i];
    const stride = drift.angle / azimuthStep;
    let [x, y, place, total] = [1, 0, (azimuth / azimuthStep) % columns, 0];
    for (let n = -Math.ceil(periods / 4); n < periods; n++) {
      if (n === 0) total = -Math.log(Math.hypot(x, y));
      const column = Math.floor(place);
      lagrangeWeights(place - column, weights);
      // prettier-ignore
      let xx = 0, xy = 0, yx = 0, yy = 0;
      for (let j = 0, at = 4 * column; j < stencil; j++, at += 4) {
        xx += weights[j] * circle[at];
        xy += weights[j] * circle[at + 1];
        yx += weights[j] * circle[at + 2];
        yy += weights[j] * circle[at + 3];
      }
      // The determinant is a ratio of lengths of k, which stays bounded. Dividing it out keeps errors from adding up.
      const factor = 1 / Math.sqrt(xx * yy - xy * yx);
      const next = factor * (xx * x + xy * y);
      y = factor * (yx * x + yy * y);
      x = next;
      if (x * x + y * y > 1e100) {
        const size = Math.hypot(x, y);
        [x, y, total] = [x / size, y / size, total + Math.log(size)];
      }
      place += stride;
      if (place >= columns) place -= columns;
    }
    return total + Math.log(Math.hypot(x, y));
  }
  return { waveVector, logGain };
}
