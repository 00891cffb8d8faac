import type { Slice } from "../solver-interface/types.js";
import { decodeBase64 } from "../numerics/base64.js";

export const components = ["x", "y", "z"] as const;
export type Component = (typeof components)[number];

/** Samples as little-endian 16-bit integers in base 64; ±`levels` stands for ±`scale`. */
export interface PackedField {
  scale: number;
  data: string;
}

export interface StoredSlice {
  time: number;
  /** The coordinate that is zero. */
  plane: Component;
  /** Samples along each side. */
  resolution: number;
  /** Whether the uniform-vorticity flow was taken away. */
  remainder: boolean;
  /** u_x, u_y and u_z, packed. */
  velocity: [PackedField, PackedField, PackedField];
}

/** Finer than any picture shows, and coarse enough for the high bytes to compress well. */
const levels = 2000;

export function packField(values: Float32Array): PackedField {
  const scale = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  let bytes = "";
  for (const value of values) {
    const level = scale === 0 ? 0 : Math.round((levels * value) / scale);
    bytes += String.fromCharCode(level & 255, (level >> 8) & 255);
  }
  return { scale, data: btoa(bytes) };
}

export function unpackField({ scale, data }: PackedField): Float32Array {
  const view = new DataView(decodeBase64(data).buffer);
  return new Float32Array(view.byteLength >> 1).map((_, i) => (view.getInt16(2 * i, true) * scale) / levels);
}

export function packSlice({ time, plane, resolution, velocity: [x, y, z] }: Slice, remainder: boolean): StoredSlice {
  return { time, plane, resolution, remainder, velocity: [packField(x), packField(y), packField(z)] };
}

/**
 * The velocity in a slice that a run has stored, in units of length times the spin rate.
 *
 * @example
 * ```ts
 * import { unpackSlice } from "libration";
 * import { listRuns } from "libration/node";
 *
 * const run = listRuns().runs.find(({ id }) => id === "resonance_IV");
 * if (run) console.log(unpackSlice(run.slices[0][0]).velocity[1].length, "samples of u_y");
 * ```
 */
export function unpackSlice({ time, plane, resolution, velocity: [x, y, z] }: StoredSlice): Slice {
  return { time, plane, resolution, velocity: [unpackField(x), unpackField(y), unpackField(z)] };
}
