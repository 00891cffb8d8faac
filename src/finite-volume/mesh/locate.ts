// Interpolation at arbitrary places: linear within the tetrahedra (element centre, face centre, edge) of an element.
import { cross, dot, subtract, type Vector3 } from "../../numerics/vector.js";
import { centreOf, elementFaces } from "../../solver-interface/elements.js";
import { group } from "./graph.js";
import type { Mesh } from "../../solver-interface/types.js";

/** For each place, up to eight mesh points and their weights. */
export interface Stencils {
  points: Uint32Array;
  weights: Float64Array;
}

/** The faceted wall lies a little inside the true one, so an element also answers for places just beyond it. */
const margin = 0.3;

export function locate(mesh: Mesh, places: readonly Vector3[]): Stencils {
  const stencils = { points: new Uint32Array(8 * places.length), weights: new Float64Array(8 * places.length) };
  const shortfalls = new Float64Array(places.length).fill(Infinity);
  const visitNear = binPlaces(places);
  const [low, high] = [new Float64Array(3), new Float64Array(3)];
  for (const reach of [0, margin]) {
    for (let element = 0; element < mesh.offsets.length - 1; element++) {
      boundingBox(mesh, element, reach, low, high);
      visitNear(low, high, (place) => {
        if (shortfalls[place] > 1e-12)
          shortfalls[place] = improve(mesh, element, places[place], shortfalls[place], stencils, 8 * place);
      });
    }
  }
  return stencils;
}

function boundingBox(mesh: Mesh, element: number, reach: number, low: Float64Array, high: Float64Array): void {
  let size = 0;
  for (let axis = 0; axis < 3; axis++) {
    let [least, most] = [Infinity, -Infinity];
    for (let k = mesh.offsets[element]; k < mesh.offsets[element + 1]; k++) {
      least = Math.min(least, mesh.points[3 * mesh.corners[k] + axis]);
      most = Math.max(most, mesh.points[3 * mesh.corners[k] + axis]);
    }
    low[axis] = least;
    high[axis] = most;
    size = Math.max(size, most - least);
  }
  for (let axis = 0; axis < 3; axis++) {
    low[axis] -= reach * size;
    high[axis] += reach * size;
  }
}

/** Returns a function that visits the places within a box. */
function binPlaces(
  places: readonly Vector3[],
): (low: Float64Array, high: Float64Array, visit: (place: number) => void) => void {
  const bins = Math.ceil(Math.sqrt(places.length) / 2);
  const least = [0, 1, 2].map((axis) => places.reduce((value, place) => Math.min(value, place[axis]), Infinity));
  const most = [0, 1, 2].map((axis) => places.reduce((value, place) => Math.max(value, place[axis]), -Infinity));
  // The places are one point or a plane of them, so the two widest directions are enough.
  const [u, v] = [0, 1, 2].sort((p, q) => most[q] - least[q] - (most[p] - least[p]));
  const bin = (at: ArrayLike<number>, axis: number): number =>
    Math.max(0, Math.min(bins - 1, Math.floor((bins * (at[axis] - least[axis])) / (most[axis] - least[axis] || 1))));
  const { starts, neighbours } = group(bins * bins, (emit) =>
    places.forEach((at, place) => emit(bin(at, u) * bins + bin(at, v), place)),
  );
  return (low, high, visit) => {
    for (let axis = 0; axis < 3; axis++) if (high[axis] < least[axis] || low[axis] > most[axis]) return;
    for (let row = bin(low, u); row <= bin(high, u); row++) {
      for (let k = starts[row * bins + bin(low, v)]; k < starts[row * bins + bin(high, v) + 1]; k++) {
        if (places[neighbours[k]].every((value, axis) => value >= low[axis] && value <= high[axis]))
          visit(neighbours[k]);
      }
    }
  };
}

/** Takes the element's stencil if the place is nearer to it than `shortfall`, and returns the nearer distance. */
function improve(
  mesh: Mesh,
  element: number,
  place: Vector3,
  shortfall: number,
  stencils: Stencils,
  at: number,
): number {
  const [first, count] = [mesh.offsets[element], mesh.offsets[element + 1] - mesh.offsets[element]];
  const centre = new Float64Array(3);
  centreOf(mesh, element, null, centre);
  const origin: Vector3 = [centre[0], centre[1], centre[2]];
  const from = (values: Float64Array, i: number): Vector3 => [
    values[i] - origin[0],
    values[i + 1] - origin[1],
    values[i + 2] - origin[2],
  ];
  const target = subtract(place, origin);
  for (const face of elementFaces(mesh, element)) {
    centreOf(mesh, element, face, centre);
    const side = from(centre, 0);
    for (let edge = 0; edge < face.length; edge++) {
      const [i, j] = [face[edge], face[(edge + 1) % face.length]];
      const [p, q] = [from(mesh.points, 3 * mesh.corners[first + i]), from(mesh.points, 3 * mesh.corners[first + j])];
      const volume = dot(side, cross(p, q));
      const shares = [dot(target, cross(p, q)), dot(target, cross(q, side)), dot(target, cross(side, p))].map(
        (part) => part / volume,
      );
      // The place must lie in this tetrahedron's cone from the centre; beyond the face it is drawn back onto the face.
      if (shares.some((share) => share < -1e-9)) continue;
      const extent = Math.max(1, shares[0] + shares[1] + shares[2]);
      const distance = (1 - 1 / extent) * Math.sqrt(dot(target, target));
      if (distance >= shortfall) return shortfall;
      const [onFace, onI, onJ] = shares.map((share) => share / extent);
      for (let corner = 0; corner < 8; corner++) {
        stencils.points[at + corner] = mesh.corners[first + Math.min(corner, count - 1)];
        stencils.weights[at + corner] = corner < count ? (1 - onFace - onI - onJ) / count : 0;
      }
      for (const corner of face) stencils.weights[at + corner] += onFace / face.length;
      stencils.weights[at + i] += onI;
      stencils.weights[at + j] += onJ;
      return distance;
    }
  }
  return shortfall;
}
