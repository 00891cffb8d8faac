// The inertial modes of one degree, as a real orthonormal basis.
//
// The flows of one degree fall into four classes by their mirror parities in y and z. Rotation about z pairs the
// classes that share a z parity, and in orthonormal coordinates reads dα/dt = −K β, dβ/dt = Kᵀ α. So the
// frequencies are the singular values of K, which has a quarter of the block's rows, and none can be spurious.
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import type { Axes } from "../model/ellipsoid.js";
import { type Dense, resize, submatrix, transpose, zeros } from "../numerics/dense.js";
import { cholesky, solveLower, solveLowerTransposed } from "../numerics/factor.js";
import { coriolisMatrix, massMatrix } from "./matrices.js";
import { checkModeLimits } from "./limits.js";
import { functionsOfDegree, mirrorParity, type Space } from "./space.js";

export interface ModeClass {
  readonly space: Space;
  /** Where each of its functions stands in the whole block. */
  readonly positions: readonly number[];
  /** A column of coefficients for each mode. A geostrophic mode has a zero column in one class of its pair. */
  readonly vectors: Dense;
  /** μ of each column: the same list for both classes of a pair. */
  readonly frequencies: readonly number[];
}

export interface ModeBlock {
  readonly degree: number;
  readonly space: Space;
  /** Classes 0 and 1 are even in z, and 2 and 3 odd. A mode is α cos μt + β sin μt, with α in class 0 or 2. */
  readonly classes: readonly ModeClass[];
}

/** Rotation or a flow about x, y or z turns class c into c XOR this. */
export const classFlips = [3, 2, 1] as const;

function pairOfClasses(block: Space, zParity: number): ModeClass[] {
  const positions = [1, -1].map((yParity) =>
    block.functions.flatMap((basis, i) => {
      const [, y, z] = mirrorParity(basis);
      return y === yParity && z === zParity ? [i] : [];
    }),
  );
  const spaces = positions.map((list) => ({ ...block, functions: list.map((i) => block.functions[i]) }));
  const masses = spaces.map((space) => massMatrix(space));
  const coriolis = coriolisMatrix(spaces[0], [0, 0, 1], spaces[1]);
  const count = Math.max(coriolis.rows, coriolis.columns);
  const vectors = positions.map((list) => zeros(list.length, count));
  const frequencies: number[] = [];
  // A spheroid's orders are solved apart, so that each mode has one m even where two frequencies coincide.
  const group = (m: number): number => (block.axes[0] === block.axes[1] ? Math.abs(m) : 0);
  for (const order of new Set(spaces.flatMap(({ functions }) => functions.map(({ m }) => group(m))))) {
    const members = spaces.map(({ functions }) => functions.flatMap(({ m }, i) => (group(m) === order ? [i] : [])));
    const factors = members.map((list, side) => cholesky(submatrix(masses[side], list, list)));
    const half = solveLower(factors[0], submatrix(coriolis, members[0], members[1]));
    const coupling = transpose(solveLower(factors[1], transpose(half)));
    const size = Math.max(coupling.rows, coupling.columns);
    const svd = new SingularValueDecomposition(Matrix.from1DArray(size, size, resize(coupling, size, size).data));
    [svd.leftSingularVectors, svd.rightSingularVectors].forEach((singular, side) => {
      const square = { rows: size, columns: size, data: Float64Array.from(singular.to1DArray()) };
      const { data } = solveLowerTransposed(factors[side], resize(square, members[side].length, size));
      members[side].forEach((row, i) => {
        vectors[side].data.set(data.subarray(i * size, (i + 1) * size), row * count + frequencies.length);
      });
    });
    frequencies.push(...svd.diagonal.map((value, i) => (i < Math.min(coupling.rows, coupling.columns) ? value : 0)));
  }
  return spaces.map((space, side) => ({ space, positions: positions[side], vectors: vectors[side], frequencies }));
}

// A scan asks for the same blocks at every frequency. Only the latest ellipsoid's are kept.
let known = { key: "", blocks: new Map<number, ModeBlock>() };

export function modeBlock(axes: Axes, degree: number): ModeBlock {
  checkModeLimits(axes, degree);
  if (known.key !== axes.join()) known = { key: axes.join(), blocks: new Map() };
  let block = known.blocks.get(degree);
  if (!block) {
    const space: Space = { axes: [...axes], wall: "tangent", functions: functionsOfDegree(degree) };
    block = { degree, space, classes: [...pairOfClasses(space, 1), ...pairOfClasses(space, -1)] };
    known.blocks.set(degree, block);
  }
  return block;
}
