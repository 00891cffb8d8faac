/** A compiled kernel: the first and last row, the address for its sums, and then its own arguments. */
export type Kernel = (...values: number[]) => void;

/** What `npm run kernels` makes of an `assembly/` folder. `Signatures` has the named arguments of each kernel. */
export interface KernelSet<Signatures> {
  /** WebAssembly in base 64. A static host offers no shared memory, so pages get the same kernels without it. */
  binary: string;
  sharedBinary: string;
  /** Writes a kernel's arguments into `values`, as numbers and in the order of its source. */
  pack: { [Name in keyof Signatures]: (named: Signatures[Name], values: number[]) => void };
}

/** Kernels that keep scratch arrays for each thread export `rank` from assembly/thread.ts. */
export function instantiate(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  rank: number = 0,
): [string, Kernel][] {
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  if (exports.rank instanceof WebAssembly.Global) exports.rank.value = rank;
  return Object.entries(exports).filter((entry): entry is [string, Kernel] => typeof entry[1] === "function");
}

/** A list that V8 will never store as raw doubles. Spreading one of those into a call boxes every entry, every time. */
export function argumentList(length: number): number[] {
  return new Array<unknown>(length).fill(null).fill(0) as number[];
}
