import { InputError } from "./errors.js";

export const pageBytes = 2 ** 16;

export function createMemory(descriptor: WebAssembly.MemoryDescriptor): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory(descriptor);
  } catch (cause) {
    const megabytes = Math.ceil((descriptor.initial * pageBytes) / 1e6);
    throw new InputError(`the solver needs ${megabytes} MB, which is not to be had; use a lower resolution`, { cause });
  }
}
