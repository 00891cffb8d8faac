import { elementFaces } from "../../solver-interface/elements.js";
import type { Mesh } from "../../solver-interface/types.js";
import { type Graph, group } from "./graph.js";

/** The points joined to each point by an edge. */
export function edgeGraph(mesh: Mesh): Graph {
  const { points, offsets, corners } = mesh;
  const count = points.length / 3;
  const { starts, neighbours } = group(count, (emit) => {
    for (let element = 0; element < offsets.length - 1; element++) {
      const first = offsets[element];
      for (const face of elementFaces(mesh, element)) {
        for (let i = 0; i < face.length; i++)
          emit(corners[first + face[i]], corners[first + face[(i + 1) % face.length]]);
      }
    }
  });
  // Each element around an edge has listed it; keep one copy.
  const lastSeenFrom = new Int32Array(count).fill(-1);
  let kept = 0;
  for (let point = 0, k = 0; point < count; point++) {
    for (const end = starts[point + 1]; k < end; k++) {
      if (lastSeenFrom[neighbours[k]] === point) continue;
      lastSeenFrom[neighbours[k]] = point;
      neighbours[kept++] = neighbours[k];
    }
    starts[point + 1] = kept;
  }
  return { starts, neighbours: neighbours.subarray(0, kept) };
}
