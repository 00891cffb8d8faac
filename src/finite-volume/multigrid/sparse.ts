// Sparse matrices in the solver's memory, and the sparse vectors from which they are built.
import type { Arena } from "../../engine/arena.js";
import { countKeys } from "../mesh/graph.js";

/** Row i has the entries `starts[i]` up to `starts[i + 1]`. Entry k is `weights[stride × k]`, in `columns[k]`. */
export interface Sparse {
  readonly rows: number;
  readonly starts: Uint32Array;
  readonly columns: Uint32Array;
  readonly weights: Float32Array;
  readonly stride: number;
}

/** Calls `emit` for each entry of a matrix, in the same order every time. */
export type Entries = (emit: (row: number, column: number, weight: number) => void) => void;

/** Lists the entries twice, to count and then to fill, so that nothing has to grow. A row keeps their order. */
export function storeSparse(arena: Arena, rows: number, entries: Entries): Sparse {
  const starts = countKeys(arena.indices(rows + 2), entries);
  const columns = arena.indices(starts[rows + 1]);
  const weights = arena.singles(columns.length);
  entries((row, column, weight) => {
    const k = starts[row + 1]++;
    columns[k] = column;
    weights[k] = weight;
  });
  return { rows, starts, columns, weights, stride: 1 };
}

export function entriesOf({ rows, starts, columns, weights, stride }: Sparse): Entries {
  return (emit) => {
    for (let row = 0; row < rows; row++)
      for (let k = starts[row]; k < starts[row + 1]; k++) emit(row, columns[k], weights[stride * k]);
  };
}

/** A long vector with few entries, each of `width` numbers. Emptying it costs nothing. */
export class SparseVector {
  count = 0;
  indices = new Uint32Array(256);
  values: Float64Array;
  private readonly slots: Uint32Array;

  constructor(
    length: number,
    private readonly width = 1,
  ) {
    this.slots = new Uint32Array(length);
    this.values = new Float64Array(width * this.indices.length);
  }

  add(index: number, value: number): void {
    const slot = this.slotOf(index);
    this.values[slot] += value;
  }

  /** For a width of three. */
  addVector(index: number, x: number, y: number, z: number): void {
    const at = 3 * this.slotOf(index);
    this.values[at] += x;
    this.values[at + 1] += y;
    this.values[at + 2] += z;
  }

  private slotOf(index: number): number {
    const slot = this.slots[index];
    return slot < this.count && this.indices[slot] === index ? slot : this.open(index);
  }

  private open(index: number): number {
    const { count, width, indices, values } = this;
    if (count === indices.length) {
      (this.indices = new Uint32Array(2 * indices.length)).set(indices);
      (this.values = new Float64Array(2 * values.length)).set(values);
    }
    this.indices[count] = index;
    for (let component = 0; component < width; component++) this.values[width * count + component] = 0;
    return (this.slots[index] = this.count++);
  }
}
