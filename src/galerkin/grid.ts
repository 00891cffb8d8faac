// The size of the quadrature grid, on which the mean of a test function times flow × vorticity is exact.
import type { Truncation } from "./layout.js";

export interface GridSize {
  radii: number;
  /** In one hemisphere. */
  latitudes: number;
  /** In a quarter of a circle. */
  longitudes: number;
}

export function gridSize({ degree, harmonics }: Truncation): GridSize {
  const quarter = Math.ceil(Math.min(3 * degree, 3 * harmonics + 3) / 4);
  return { radii: Math.ceil((3 * degree + 2) / 4), latitudes: quarter, longitudes: quarter };
}

export function pointCount({ radii, latitudes, longitudes }: GridSize): number {
  return 8 * radii * latitudes * longitudes;
}
