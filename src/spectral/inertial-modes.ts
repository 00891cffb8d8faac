import type { Axes } from "../model/ellipsoid.js";
import { add, scale, type Vector3 } from "../numerics/vector.js";
import { velocityField } from "./field.js";
import { type ModeBlock, modeBlock } from "./mode-block.js";
import type { Space } from "./space.js";

/** What tells one mode of an ellipsoid from another: plain data, without its field. */
export interface ModeLabel {
  /** Its polynomial degree. */
  readonly degree: number;
  /** Its place, from 0, among the modes of its degree in order of frequency. */
  readonly index: number;
  /** μ, from 0 to 2. */
  readonly frequency: number;
  /** Whether the flow is its own mirror image in the equatorial plane. */
  readonly equatorialSymmetry: "symmetric" | "antisymmetric";
  /** The azimuthal wave number m, when a = b. */
  readonly order?: number;
  /** Whether the pattern travels with the spin or against it, when a = b and m > 0. */
  readonly drift?: "prograde" | "retrograde";
}

/** The flow (real + i imaginary) e^{iμt}, scaled so that the volume mean of |u|² is 1. */
export interface InertialMode extends ModeLabel {
  /** The basis of polynomial flows that the coefficients refer to. */
  readonly space: Space;
  /** The coefficients of the real part. */
  readonly real: Float64Array;
  /** The coefficients of the imaginary part. */
  readonly imaginary: Float64Array;
}

/** A mode, and the pair of classes (0 or 2) and the column that hold it in its block. */
export interface PlacedMode {
  readonly mode: InertialMode;
  readonly first: number;
  readonly column: number;
}

function azimuthalPattern(space: Space, real: Float64Array, imaginary: Float64Array): Partial<ModeLabel> {
  if (space.axes[0] !== space.axes[1]) return {};
  const order = Math.abs(space.functions.find((_, i) => real[i] !== 0 || imaginary[i] !== 0)?.m ?? 0);
  if (order === 0) return { order };
  // In e^{i(mφ + μt)}, which travels against the spin, each sine coefficient is i times the cosine one.
  let twist = 0;
  space.functions.forEach(({ m }, cosine) => {
    const sine = cosine - 2 * m;
    if (m === order) twist += real[cosine] * imaginary[sine] - imaginary[cosine] * real[sine];
  });
  return { order, drift: twist > 0 ? "retrograde" : "prograde" };
}

export function placedModes({ degree, space, classes }: ModeBlock): PlacedMode[] {
  const places = [0, 2]
    .flatMap((first) => classes[first].frequencies.map((frequency, column) => ({ frequency, first, column })))
    .sort((a, b) => a.frequency - b.frequency);
  return places.map(({ frequency, first, column }, index) => {
    const real = new Float64Array(space.functions.length);
    const imaginary = new Float64Array(real.length);
    const write = (target: Float64Array, from: number, weight: number): void => {
      const { positions, vectors } = classes[from];
      positions.forEach((position, i) => (target[position] = weight * vectors.data[i * vectors.columns + column]));
    };
    const steady = frequency === 0;
    write(real, first, steady ? 1 : Math.SQRT1_2);
    write(steady ? real : imaginary, first + 1, steady ? 1 : -Math.SQRT1_2);
    const equatorialSymmetry = first === 0 ? "symmetric" : "antisymmetric";
    const pattern = azimuthalPattern(space, real, imaginary);
    return {
      mode: { degree, index, frequency, equatorialSymmetry, ...pattern, space, real, imaginary },
      first,
      column,
    };
  });
}

/**
 * The inertial modes of exactly this polynomial degree, one for each pair ±μ, in order of frequency. An odd degree
 * starts with its one geostrophic mode, of frequency 0. The axes may be in any unit of length. Frequencies are in
 * units of the spin.
 *
 * @example
 * ```ts
 * import { inertialModes } from "libration";
 *
 * console.log(inertialModes([1, 1, 0.5], 2).map((mode) => mode.frequency));
 * ```
 */
export function inertialModes(axes: Axes, degree: number): InertialMode[] {
  return placedModes(modeBlock(axes, degree)).map(({ mode }) => mode);
}

export function modeLabel({ degree, index, frequency, equatorialSymmetry, order, drift }: ModeLabel): ModeLabel {
  return {
    degree,
    index,
    frequency,
    equatorialSymmetry,
    ...(order !== undefined && { order }),
    ...(drift && { drift }),
  };
}

/**
 * The real part of a mode's flow, at a position and a time. The position is in the unit of the axes, and the time in
 * units of 1/Ω₀, with Ω₀ the spin. The complex flow has a mean square of 1.
 *
 * @example
 * ```ts
 * import { inertialModes, modeVelocity } from "libration";
 *
 * const velocity = modeVelocity(inertialModes([1, 1, 0.5], 1)[1]);
 * console.log(velocity([0.2, 0, 0.1], 0));
 * ```
 */
export function modeVelocity(mode: InertialMode): (position: Vector3, time?: number) => Vector3 {
  const [real, imaginary] = [velocityField(mode.space, mode.real), velocityField(mode.space, mode.imaginary)];
  return (position, time = 0) => {
    const phase = mode.frequency * time;
    return add(scale(real(position), Math.cos(phase)), scale(imaginary(position), -Math.sin(phase)));
  };
}
