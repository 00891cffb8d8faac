// How threads share a Gauss–Seidel sweep: equal blocks of rows, the even ones first and then the odd ones. No two
// blocks that run together touch, so the result does not depend on timing.
import { mostPieces } from "./mailbox.js";

/** Below this many rows a piece, each as light as a cell, handing work over costs more than it saves. */
const lightRows = 400;

export interface Blocks {
  readonly rows: number;
  /** How many blocks run together. With 1 the sweep is not split at all. */
  readonly pieces: number;
}

export function blockStart(rows: number, blocks: number, block: number): number {
  return Math.min(rows, Math.ceil((rows * block) / blocks));
}

function blockOf({ rows, pieces }: Blocks, row: number): number {
  return pieces === 1 ? 0 : Math.floor((row * 2 * pieces) / rows);
}

/** Whether a forward sweep takes row i before row j, which is linked to it. */
export function precedes(blocks: Blocks, i: number, j: number): boolean {
  const phase = blockOf(blocks, i) % 2;
  return phase === blockOf(blocks, j) % 2 ? i < j : phase === 0;
}

/** How many pieces the threads should make of this many rows. Several each let a faster thread take more. */
export function pieceCount(rows: number, threads: number, rowsPerPiece = lightRows): number {
  const most = threads === 1 ? 1 : Math.min(mostPieces, 16 * threads);
  return Math.max(1, Math.min(most, Math.floor(rows / rowsPerPiece)));
}

export function sweepBlocks(
  rows: number,
  links: (emit: (i: number, j: number) => void) => void,
  threads: number,
): Blocks {
  let reach = 1;
  if (threads > 1) links((i, j) => (reach = Math.max(reach, Math.abs(i - j))));
  const most = Math.max(1, Math.min(pieceCount(rows / 2, threads), Math.floor(rows / (2 * reach))));
  return { rows, pieces: most > threads ? most - (most % threads) : most };
}
