// Each thread has its own instance of the kernels, and so its own copy of this global. ../kernels.ts sets it.
// eslint-disable-next-line prefer-const
export let rank: usize = 0;

/** The calling thread's part of an array that has this many bytes for each thread. */
export function ownPart(array: usize, bytes: usize): usize {
  return array + rank * bytes;
}
