import { InputError } from "./errors.js";

export const pageBytes = 2 ** 16;
/** Node's flag for memories that reserve no more addresses than they may use. */
export const smallMemoryFlag = "--disable-wasm-trap-handler";

function attempt(descriptor: WebAssembly.MemoryDescriptor): WebAssembly.Memory | undefined {
  try {
    return new WebAssembly.Memory(descriptor);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Every memory is made here, so that a refusal names its true cause. */
export function createMemory(descriptor: WebAssembly.MemoryDescriptor): WebAssembly.Memory {
  const memory = attempt(descriptor);
  if (memory) return memory;
  // If even the smallest is refused, then the size is not to blame.
  if (attempt({ initial: 1, maximum: 1 })) {
    const megabytes = Math.ceil((descriptor.initial * pageBytes) / 1e6);
    throw new InputError(`the solver needs ${megabytes} MB, which is not to be had; use a lower resolution`);
  }
  throw new InputError(
    "there is no address space left for a WebAssembly memory, each of which reserves about 10 GB; " +
      `lift the limit (ulimit -v), or start Node with ${smallMemoryFlag}`,
  );
}
