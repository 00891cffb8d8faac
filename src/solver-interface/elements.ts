// The faces and centres of a mesh's elements, for any solver's mesh.
import { InputError } from "../numerics/errors.js";
import { add, cross, dot, scale, subtract, type Vector3 } from "../numerics/vector.js";
import type { Mesh } from "./types.js";

// prettier-ignore
const faceLists: Record<number, number[][] | undefined> = {
  4: [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]],
  5: [[0, 3, 2, 1], [0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]],
  6: [[0, 2, 1], [3, 4, 5], [0, 1, 4, 3], [1, 2, 5, 4], [2, 0, 3, 5]],
  8: [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]],
};

/** The faces of an element by its own corners. All wind the same way, so each edge is passed once in each direction. */
export function elementFaces(mesh: Mesh, element: number): number[][] {
  const count = mesh.offsets[element + 1] - mesh.offsets[element];
  const faces = faceLists[count];
  if (!faces) throw new InputError(`mesh element ${element} has ${count} corners; it must have 4, 5, 6 or 8`);
  return faces;
}

export function checkMesh({ points, offsets, corners }: Mesh): void {
  if (offsets.length < 2 || points.length % 3 !== 0 || offsets[offsets.length - 1] !== corners.length) {
    throw new InputError(
      "mesh must have three coordinates a point, and offsets that run from 0 to the number of corners",
    );
  }
  const coordinate = points.findIndex((value) => !Number.isFinite(value));
  if (coordinate >= 0) {
    throw new InputError(
      `mesh point ${Math.floor(coordinate / 3)} must have finite coordinates; got ${points[coordinate]}`,
    );
  }
  const corner = corners.find((point) => point < 0 || 3 * point >= points.length);
  if (corner !== undefined)
    throw new InputError(`mesh corners must be from 0 to ${points.length / 3 - 1}; got ${corner}`);
}

/** Writes the mean of some of an element's corners to `centre`. */
export function centreOf(mesh: Mesh, element: number, face: readonly number[] | null, centre: Float64Array): void {
  const first = mesh.offsets[element];
  const count = face ? face.length : mesh.offsets[element + 1] - first;
  centre[0] = centre[1] = centre[2] = 0;
  for (let i = 0; i < count; i++) {
    const point = 3 * mesh.corners[first + (face ? face[i] : i)];
    for (let axis = 0; axis < 3; axis++) centre[axis] += mesh.points[point + axis] / count;
  }
}

/** Visits triangles that cover a face, each by two corners in turn and the face's centre, as a quadrangle may be bent. */
export function coverFace(
  mesh: Mesh,
  element: number,
  face: readonly number[],
  visit: (from: Vector3, to: Vector3, centre: Vector3) => void,
): void {
  const corners = face.map((corner) => pointOf(mesh, mesh.corners[mesh.offsets[element] + corner]));
  const centre = scale(corners.reduce(add), 1 / corners.length);
  corners.forEach((from, i) => visit(from, corners[(i + 1) % corners.length], centre));
}

export function pointOf({ points }: Mesh, point: number): Vector3 {
  return [points[3 * point], points[3 * point + 1], points[3 * point + 2]];
}

/** Whether the faces of `elementFaces` wind anticlockwise when seen from outside the element. */
export function windsOutward(mesh: Mesh, element: number): boolean {
  const apex = pointOf(mesh, mesh.corners[mesh.offsets[element]]);
  let volume = 0;
  for (const face of elementFaces(mesh, element)) {
    coverFace(mesh, element, face, (from, to, centre) => {
      volume += dot(cross(subtract(from, apex), subtract(to, apex)), subtract(centre, apex));
    });
  }
  return volume > 0;
}
