/** Row i is linked to `neighbours[starts[i]]` up to, and without, `neighbours[starts[i + 1]]`. */
export interface Graph {
  readonly starts: Uint32Array;
  readonly neighbours: Uint32Array;
}

/**
 * Counts the keys that `list` gives, into zeros that are two more than the keys. Taking `starts[key + 1]++` for each in a
 * second pass then gives its place, and leaves `starts[key]` at the first of that key.
 */
export function countKeys(starts: Uint32Array, list: (emit: (key: number) => void) => void): Uint32Array {
  list((key) => starts[key + 2]++);
  for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
  return starts;
}

/** Groups values by key. `list` is called twice, to count and then to fill, so that nothing has to grow. */
export function group(keys: number, list: (emit: (key: number, value: number) => void) => void): Graph {
  const starts = countKeys(new Uint32Array(keys + 2), list);
  const neighbours = new Uint32Array(starts[keys + 1]);
  list((key, value) => (neighbours[starts[key + 1]++] = value));
  return { starts: starts.subarray(0, keys + 1), neighbours };
}

/** The rows reached from `seed`, nearest first. In this order linked rows are close, which suits caches and threads. */
export function breadthFirst({ starts, neighbours }: Graph, seed: number): Uint32Array {
  const order = new Uint32Array(starts.length - 1);
  const seen = new Uint8Array(order.length);
  let count = 1;
  order[0] = seed;
  seen[seed] = 1;
  for (let next = 0; next < count; next++) {
    for (let k = starts[order[next]]; k < starts[order[next] + 1]; k++) {
      if (seen[neighbours[k]]) continue;
      seen[neighbours[k]] = 1;
      order[count++] = neighbours[k];
    }
  }
  return order.subarray(0, count);
}
