import { mean } from "d3";
import { ellipsoidMesh, type MeshOptions } from "../../../lib/finite-volume/mesh/mesh.js";
import type { Mesh } from "../../../lib/solver-interface/types.js";
import type { Axes } from "../../../lib/model/ellipsoid.js";
import { serve } from "../../kit/worker.js";

export type CutPoint = [number, number];
export type CutRequest = MeshOptions & { axes: Axes };
export interface Cut {
  points: number;
  polygons: CutPoint[][];
}

const edges = [0, 1, 2, 3].flatMap((i) => [
  [i, (i + 1) % 4],
  [i + 4, ((i + 1) % 4) + 4],
  [i, i + 4],
]);

/** The polygons, in (y, z), in which the plane x = 0 cuts a mesh of hexahedra. */
function section({ points, corners }: Mesh): CutPoint[][] {
  // Just off the plane, so that it passes through no point.
  const x = (corner: number): number => points[3 * corners[corner]] - 1e-9;
  const polygons: CutPoint[][] = [];
  for (let first = 0; first < corners.length; first += 8) {
    if (Math.abs(x(first)) > 0.5 || edges.every(([i, j]) => x(first + i) * x(first + j) > 0)) continue;
    const cuts = edges.flatMap(([i, j]): CutPoint[] => {
      const share = x(first + i) / (x(first + i) - x(first + j));
      const at = (axis: number): number =>
        (1 - share) * points[3 * corners[first + i] + axis] + share * points[3 * corners[first + j] + axis];
      return share > 0 && share < 1 ? [[at(1), at(2)]] : [];
    });
    const [y, z] = [0, 1].map((axis) => mean(cuts, (cut) => cut[axis]) ?? 0);
    polygons.push(cuts.sort((p, q) => Math.atan2(p[1] - z, p[0] - y) - Math.atan2(q[1] - z, q[0] - y)));
  }
  return polygons;
}

serve(({ axes, ...options }: CutRequest): Cut[] => {
  const mesh = ellipsoidMesh(axes, options);
  return [{ points: mesh.points.length / 3, polygons: section(mesh) }];
});
