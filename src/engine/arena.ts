import { InputError } from "../numerics/errors.js";

declare const kind: unique symbol;
type Field<Kind> = Float64Array & { readonly [kind]: Kind };

/** One double for each row; three; and nine. */
export type Scalars = Field<"scalars">;
export type Vectors = Field<"vectors">;
export type Tensors = Field<"tensors">;
/** Doubles in a layout of their own. */
export type Doubles = Field<"doubles">;
export type Singles = Float32Array;
export type Indices = Uint32Array;

const cacheLine = 64;

/** Hands out arrays from a stretch of the kernels' memory, each on a cache line of its own. */
export class Arena {
  constructor(
    private readonly buffer: ArrayBufferLike,
    private used: number,
    private readonly end: number,
  ) {}

  scalars(rows: number): Scalars {
    return this.field(rows);
  }

  vectors(rows: number): Vectors {
    return this.field(3 * rows);
  }

  tensors(rows: number): Tensors {
    return this.field(9 * rows);
  }

  doubles(length: number): Doubles {
    return this.field(length);
  }

  singles(length: number): Singles {
    return new Float32Array(this.buffer, this.reserve(4 * length), length);
  }

  indices(length: number): Indices {
    return new Uint32Array(this.buffer, this.reserve(4 * length), length);
  }

  /** Two sets of scratch arrays on the same bytes, for stages of the work that never run together. */
  overlay<One, Other>(one: (arena: Arena) => One, other: (arena: Arena) => Other): [One, Other] {
    const twin = new Arena(this.buffer, this.used, this.end);
    const both: [One, Other] = [one(this), other(twin)];
    this.used = Math.max(this.used, twin.used);
    return both;
  }

  private field<Kind>(length: number): Field<Kind> {
    return new Float64Array(this.buffer, this.reserve(8 * length), length) as Field<Kind>;
  }

  private reserve(bytes: number): number {
    const start = this.used;
    this.used += Math.ceil(bytes / cacheLine) * cacheLine;
    if (this.used > this.end) throw new InputError("the simulation does not fit in memory; use a lower resolution");
    return start;
  }
}
