import { decodeBase64 } from "../numerics/base64.js";
import { ComputationError, InputError, requireInteger } from "../numerics/errors.js";
import { type Blocks, blockStart, pieceCount } from "./blocks.js";
import { instantiate, type Kernel, type KernelArguments, type KernelName } from "../finite-volume/kernels.js";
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
import type { Team } from "../solver-interface/types.js";
import { binary, sharedBinary } from "../finite-volume/wasm.generated.js";

/** WebAssembly addresses have 32 bits. */
export const memoryLimit = 2 ** 32 - 2 ** 16;

const modules = new Map<string, WebAssembly.Module>();

function compiled(text: string): WebAssembly.Module {
  const module = modules.get(text) ?? new WebAssembly.Module(decodeBase64(text));
  modules.set(text, module);
  return module;
}

/** One block of memory for all of a simulation's arrays, and the threads that run kernels on it. */
export class Engine {
  readonly threads: number;
  /** The sums of the last kernel, over all threads. */
  readonly sums = new Float64Array(sumsPerPiece);
  private readonly memory: WebAssembly.Memory;
  private readonly mailbox: Mailbox;
  private readonly kernels = new Map<KernelName, { number: number; kernel: Kernel }>();
  private used = mailboxEnd;
  private closed = false;

  /** The memory never grows, so views of it stay valid. Pages that are never touched cost nothing. */
  constructor(bytes: number, team?: Team) {
    this.threads = requireInteger("threads", team?.size ?? 1, 1, mostPieces);
    const shared = this.threads > 1;
    const pages = Math.ceil(Math.min(bytes + mailboxEnd, memoryLimit) / 2 ** 16);
    try {
      this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
    } catch (cause) {
      throw new InputError(`the mesh needs ${Math.ceil(bytes / 1e6)} MB, which is not to be had; use fewer cells`, {
        cause,
      });
    }
    this.mailbox = openMailbox(this.memory);
    const module = compiled(shared ? sharedBinary : binary);
    instantiate(module, this.memory).forEach(([name, kernel], number) => this.kernels.set(name, { number, kernel }));
    if (shared) team?.start({ module, memory: this.memory });
  }

  doubles(length: number): Float64Array {
    return new Float64Array(this.memory.buffer, this.reserve(8 * length), length);
  }

  singles(length: number): Float32Array {
    return new Float32Array(this.memory.buffer, this.reserve(4 * length), length);
  }

  indices(length: number): Uint32Array {
    return new Uint32Array(this.memory.buffer, this.reserve(4 * length), length);
  }

  /** Runs a kernel whose rows do not depend on each other. Returns its first sum. */
  run<Name extends KernelName>(name: Name, rows: number, ...values: KernelArguments[Name]): number {
    this.sums.fill(0);
    this.dispatch(name, rows, pieceCount(rows, this.threads), 0, 1, values);
    return this.sums[0];
  }

  /** Runs a Gauss–Seidel kernel on the even blocks and then the odd ones, or the other way round. */
  sweep<Name extends KernelName>(
    name: Name,
    blocks: Blocks,
    reverse: boolean,
    ...values: KernelArguments[Name]
  ): number {
    const { rows, pieces } = blocks;
    this.sums.fill(0);
    if (pieces === 1) this.dispatch(name, rows, 1, 0, 1, values);
    else
      for (let phase = 0; phase < 2; phase++) this.dispatch(name, rows, pieces, reverse ? 1 - phase : phase, 2, values);
    return this.sums[0];
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    if (this.threads > 1) this.issue(dismissal);
  }

  private reserve(bytes: number): number {
    const start = this.used;
    this.used += Math.ceil(bytes / 64) * 64;
    if (this.used > this.memory.buffer.byteLength)
      throw new InputError("the mesh does not fit in memory; use fewer cells");
    return start;
  }

  private issue(ticket: number): void {
    const { signals } = this.mailbox;
    Atomics.store(signals, finished, 0);
    Atomics.store(signals, issued, ticket);
    Atomics.notify(signals, issued);
  }

  private dispatch(
    name: KernelName,
    rows: number,
    pieces: number,
    phase: number,
    phases: number,
    values: number[],
  ): void {
    const entry = this.kernels.get(name);
    if (!entry || this.closed) throw new ComputationError(`cannot run ${name}: the simulation is closed`);
    const { signals, order, ranges, offers, sums } = this.mailbox;
    if (pieces === 1) entry.kernel(0, rows, sums.byteOffset, ...values);
    else {
      const ticket = (signals[issued] % 2 ** 30) + 1;
      for (let piece = 0; piece < pieces; piece++) {
        ranges[2 * piece] = blockStart(rows, pieces * phases, piece * phases + phase);
        ranges[2 * piece + 1] = blockStart(rows, pieces * phases, piece * phases + phase + 1);
        offers[piece] = ticket;
      }
      order[0] = entry.number;
      order[1] = pieces;
      order[2] = this.threads;
      order.set(values, 3);
      this.issue(ticket);
      runPieces(this.mailbox, ticket, 0, entry.kernel, values);
      for (let done = 0; done < pieces; done = Atomics.load(signals, finished)) {
        if (!awaitChange(signals, finished, done, 120_000))
          throw new ComputationError("a worker thread stopped answering");
      }
    }
    for (let i = 0; i < pieces * sumsPerPiece; i++) this.sums[i % sumsPerPiece] += sums[i];
  }
}
