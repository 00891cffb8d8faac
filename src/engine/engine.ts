import { decodeBase64 } from "../numerics/base64.js";
import { ComputationError, requireInteger } from "../numerics/errors.js";
import { createMemory, pageBytes } from "../numerics/wasm-memory.js";
import { Arena } from "./arena.js";
import { type Blocks, blockStart, pieceCount } from "./blocks.js";
import { argumentList, instantiate, type Kernel, type KernelSet } from "./kernels.js";
import {
  awaitChange,
  dismissal,
  finished,
  issued,
  type Mailbox,
  mailboxEnd,
  mostPieces,
  openMailbox,
  runPieces,
  sumsPerPiece,
} from "./mailbox.js";
import type { Team } from "./team.js";

/** WebAssembly addresses have 32 bits. */
export const memoryLimit = 2 ** 32 - 2 ** 16;

const modules = new Map<string, WebAssembly.Module>();

function compiled(text: string): WebAssembly.Module {
  const module = modules.get(text) ?? new WebAssembly.Module(decodeBase64(text));
  modules.set(text, module);
  return module;
}

interface Entry {
  number: number;
  kernel: Kernel;
  /** Its arguments at the last call. The list is kept, so that a call allocates nothing. */
  values: number[];
}

/** One block of memory for all of a simulation's arrays, and the threads that run kernels on it. */
export class Engine<Signatures> extends Arena {
  readonly threads: number;
  /** The sums of the last kernel, over all threads. */
  readonly sums = new Float64Array(sumsPerPiece);
  private readonly mailbox: Mailbox;
  private readonly entries = new Map<PropertyKey, Entry>();
  private readonly pack: KernelSet<Signatures>["pack"];
  private closed = false;

  /** The memory never grows, so views of it stay valid. Pages that are never touched cost nothing. */
  constructor({ binary, sharedBinary, pack }: KernelSet<Signatures>, bytes: number, team?: Team) {
    const threads = requireInteger("threads", team?.size ?? 1, 1, mostPieces);
    const shared = threads > 1;
    const pages = Math.ceil(Math.min(bytes + mailboxEnd, memoryLimit) / pageBytes);
    const memory = createMemory({ initial: pages, maximum: pages, shared });
    super(memory.buffer, mailboxEnd, memory.buffer.byteLength);
    [this.threads, this.pack, this.mailbox] = [threads, pack, openMailbox(memory)];
    const module = compiled(shared ? sharedBinary : binary);
    instantiate(module, memory).forEach(([name, kernel], number) =>
      this.entries.set(name, { number, kernel, values: argumentList(kernel.length - 3) }),
    );
    if (shared) team?.start({ module, memory });
  }

  /**
   * Runs a kernel whose rows do not depend on each other, and returns its first sum. `rowsPerPiece` is the fewest rows
   * that are worth handing to another thread.
   */
  run<Name extends keyof Signatures>(name: Name, rows: number, named: Signatures[Name], rowsPerPiece?: number): number {
    this.dispatch(this.prepare(name, named), rows, pieceCount(rows, this.threads, rowsPerPiece), 0, 1);
    return this.sums[0];
  }

  /** Runs a Gauss–Seidel kernel on the even blocks and then the odd ones, or backward the other way round. */
  sweep<Name extends keyof Signatures>(
    name: Name,
    { rows, pieces }: Blocks,
    named: Signatures[Name],
    direction: "forward" | "backward" = "forward",
  ): number {
    const entry = this.prepare(name, named);
    if (pieces === 1) this.dispatch(entry, rows, 1, 0, 1);
    else {
      for (let phase = 0; phase < 2; phase++)
        this.dispatch(entry, rows, pieces, direction === "backward" ? 1 - phase : phase, 2);
    }
    return this.sums[0];
  }

  /** Lets the other threads go. The caller's thread can still run kernels, alone and with the same results. */
  close(): void {
    if (this.closed) return;
    this.closed = true;
    if (this.threads > 1) this.issue(dismissal);
  }

  private prepare<Name extends keyof Signatures>(name: Name, named: Signatures[Name]): Entry {
    const entry = this.entries.get(name);
    if (!entry) throw new ComputationError(`there is no kernel ${String(name)}; run \`npm run kernels\``);
    this.pack[name](named, entry.values);
    this.sums.fill(0);
    return entry;
  }

  private issue(ticket: number): void {
    const { signals } = this.mailbox;
    Atomics.store(signals, finished, 0);
    Atomics.store(signals, issued, ticket);
    Atomics.notify(signals, issued);
  }

  private dispatch(
    { number, kernel, values }: Entry,
    rows: number,
    pieces: number,
    phase: number,
    phases: number,
  ): void {
    const { signals, order, ranges, offers, sums } = this.mailbox;
    if (pieces === 1) kernel(0, rows, sums.byteOffset, ...values);
    else if (this.closed) {
      for (let piece = 0; piece < pieces; piece++) {
        const block = piece * phases + phase;
        const to = blockStart(rows, pieces * phases, block + 1);
        kernel(blockStart(rows, pieces * phases, block), to, sums.byteOffset + 8 * sumsPerPiece * piece, ...values);
      }
    } else {
      const ticket = (signals[issued] % 2 ** 30) + 1;
      for (let piece = 0; piece < pieces; piece++) {
        ranges[2 * piece] = blockStart(rows, pieces * phases, piece * phases + phase);
        ranges[2 * piece + 1] = blockStart(rows, pieces * phases, piece * phases + phase + 1);
        offers[piece] = ticket;
      }
      order[0] = number;
      order[1] = pieces;
      order[2] = this.threads;
      order.set(values, 3);
      this.issue(ticket);
      runPieces(this.mailbox, ticket, 0, kernel, values);
      for (let done = 0; done < pieces; done = Atomics.load(signals, finished)) {
        if (!awaitChange(signals, finished, done, 120_000))
          throw new ComputationError("a worker thread stopped answering");
      }
    }
    for (let i = 0; i < pieces * sumsPerPiece; i++) this.sums[i % sumsPerPiece] += sums[i];
  }
}
