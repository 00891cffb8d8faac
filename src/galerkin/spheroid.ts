// The exact inverse of M + viscosity K in the nearest spheroid. There each order m stands alone, and so do even and odd
// degrees, which leaves small banded blocks.
import type { Doubles } from "../engine/arena.js";
import type { Axes } from "../model/ellipsoid.js";
import { type Layout, leadingIndex, onWall, pairIndex } from "./layout.js";
import type { GalerkinSpace } from "./space.js";
import type { Signatures } from "./wasm.generated.js";

/** The operator links l to l ± 4 at most, and n to n ± 2. */
const reach = 4;

/** Visits the unknowns of one block, in its order. */
function forEachUnknown(
  { degree, harmonics }: Layout,
  slips: boolean,
  block: number,
  visit: (n: number, l: number, m: number) => void,
): void {
  const m = block >> 1;
  for (let n = 2 - (block & 1); n <= degree; n += 2) {
    for (let l = Math.max(1, m); l <= Math.min(n, harmonics); l++) if (slips || !onWall(n, l)) visit(n, l, m);
  }
}

/** The rows of all blocks in turn. */
interface Rows {
  degrees: number[];
  harmonics: number[];
  /** The number in a state that stands for each row. */
  leading: number[];
  places: number[];
  blocks: number[];
  ends: number[];
}

function listRows(layout: Layout, slips: boolean): Rows {
  const rows: Rows = { degrees: [], harmonics: [], leading: [], places: [], blocks: [0], ends: [0] };
  const { degrees, harmonics, leading, places, blocks, ends } = rows;
  for (let block = 0; block < 2 * (layout.harmonics + 1); block++) {
    forEachUnknown(layout, slips, block, (n, l, m) => {
      const row = places.length;
      // Between degrees only inertia acts, which has half the reach, except on the wall's entries.
      const lowest = l - (onWall(n, l) ? reach : reach / 2);
      let first = row;
      while (
        first > blocks[block] &&
        (degrees[first - 1] === n || (degrees[first - 1] === n - 2 && harmonics[first - 1] >= lowest))
      )
        first--;
      degrees.push(n);
      harmonics.push(l);
      leading.push(leadingIndex(layout, n, l, m));
      places.push(pairIndex(layout, n, l, m));
      ends.push(ends[row] + row - first + 1);
    });
    blocks.push(places.length);
  }
  return rows;
}

/** Unknowns of one colour share no row, so one product with the operator gives the columns of them all. */
function assemble(
  space: GalerkinSpace,
  rows: Rows,
  viscosity: number,
  entries: Doubles,
  [probe, image]: Doubles[],
): void {
  const [a, b, c] = space.frame.axes;
  const spheroid: Axes = [Math.sqrt(a * b), Math.sqrt(a * b), c];
  const { degrees, harmonics, leading, ends } = rows;
  const period = 2 * reach + 1;
  const colours = degrees.map((n, row) => ((n >> 1) % 3) * period + (harmonics[row] % period));
  const images = new Float64Array(3 * period * leading.length);
  for (let colour = 0; colour < 3 * period; colour++) {
    probe.fill(0);
    image.fill(0);
    for (let row = 0; row < leading.length; row++) if (colours[row] === colour) probe[leading[row]] = -1;
    space.subtract(image, probe, probe, viscosity, spheroid);
    for (let row = 0; row < leading.length; row++) images[3 * period * row + colour] = image[leading[row]];
  }
  for (let row = 0; row < leading.length; row++) {
    for (let at = ends[row + 1] - 1, column = row; at >= ends[row]; at--, column--) {
      if (Math.abs(harmonics[column] - harmonics[row]) <= reach)
        entries[at] = images[3 * period * row + colours[column]];
    }
  }
}

export class SpheroidInverse {
  private readonly named: Signatures["precondition"];

  /** Without `slips` the wall's entries are no unknowns, and stay as they are. It overwrites both states. */
  constructor(
    private readonly space: GalerkinSpace,
    slips: boolean,
    viscosity: number,
    residual: Doubles,
    direction: Doubles,
  ) {
    const { engine, layout, shared } = space;
    const rows = listRows(layout, slips);
    const [blocks, ends, places] = [rows.blocks, rows.ends, rows.places].map((list) => {
      const indices = engine.indices(list.length);
      indices.set(list);
      return indices;
    });
    const entries = engine.doubles(ends[places.length]);
    assemble(space, rows, viscosity, entries, [direction, residual]);
    engine.run("factorise", blocks.length - 1, { entries, blocks, ends }, space.rowsPerPiece);
    this.named = {
      ...shared,
      entries,
      blocks,
      ends,
      places,
      residual,
      direction,
      solution: direction,
      keep: 0,
      gain: 1,
    };
  }

  /** direction ← keep × direction + gain × inverse × residual, and then solution += direction. */
  advance(residual: Doubles, solution: Doubles, keep: number, gain: number): void {
    const { named, space } = this;
    named.residual = residual;
    named.solution = solution;
    named.keep = keep;
    named.gain = gain;
    space.engine.run("precondition", named.blocks.length - 1, named, space.rowsPerPiece);
  }
}
