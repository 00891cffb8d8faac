// The start of the solver's memory, through which the first thread hands kernels to the others.
import type { Kernel } from "./kernels.js";

/** A kernel's rows are cut into pieces, each with its own sums, so the total does not depend on who ran which. */
export const mostPieces = 64;
export const sumsPerPiece = 16;
/** The first byte after the mailbox. */
export const mailboxEnd = 16384;

/** Indices into `signals`, a cache line apart: the newest order's ticket, and the count of its pieces that are done. */
export const issued = 0;
export const finished = 16;
/** In place of a ticket: the work is over. */
export const dismissal = -1;
/** About a millisecond. That outlasts the gaps within a step, and waking a thread that sleeps can take as long. */
const spins = 2_000_000;

export interface Mailbox {
  signals: Int32Array;
  /** The kernel's number, the count of pieces, the count of threads, then the kernel's arguments. */
  order: Float64Array;
  /** The first and last row of each piece. */
  ranges: Int32Array;
  /** For each piece, the ticket of the order while no thread has taken it, and then 0. */
  offers: Int32Array;
  sums: Float64Array;
}

export function openMailbox({ buffer }: WebAssembly.Memory): Mailbox {
  return {
    signals: new Int32Array(buffer, 4096, 32),
    order: new Float64Array(buffer, 4352, 32),
    ranges: new Int32Array(buffer, 4608, 2 * mostPieces),
    offers: new Int32Array(buffer, 5120, mostPieces),
    sums: new Float64Array(buffer, 8192, sumsPerPiece * mostPieces),
  };
}

/** Waits while a signal has this value; false after `patience` ms. Spins first, as most waits are microseconds. */
export function awaitChange(signals: Int32Array, index: number, value: number, patience: number): boolean {
  for (let spin = 0; spin < spins; spin++) if (Atomics.load(signals, index) !== value) return true;
  // A late notification of an earlier change can wake the thread, so look again each time.
  while (Atomics.load(signals, index) === value) {
    if (Atomics.wait(signals, index, value, patience) === "timed-out") return false;
  }
  return true;
}

/**
 * Runs a thread's own pieces, and then any that are left, from the far end: cores are seldom equally fast. No one waits
 * for a thread that comes late. It may then have read a mixture of two orders, but its ticket gets it no piece.
 */
export function runPieces(
  { signals, order, ranges, offers, sums }: Mailbox,
  ticket: number,
  rank: number,
  kernel: Kernel,
  values: number[],
): void {
  const pieces = order[1];
  const first = Math.ceil((rank * pieces) / order[2]);
  const own = Math.ceil(((rank + 1) * pieces) / order[2]) - first;
  let done = 0;
  for (let turn = 0; turn < own + pieces; turn++) {
    const piece = turn < own ? first + turn : own + pieces - 1 - turn;
    if (Atomics.load(offers, piece) !== ticket || Atomics.compareExchange(offers, piece, ticket, 0) !== ticket)
      continue;
    kernel(ranges[2 * piece], ranges[2 * piece + 1], sums.byteOffset + 8 * sumsPerPiece * piece, ...values);
    done++;
  }
  if (done && Atomics.add(signals, finished, done) + done === pieces && rank) Atomics.notify(signals, finished);
}
