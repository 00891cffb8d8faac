// Where probes and slices sample the flow.
import type { Axes } from "../model/ellipsoid.js";
import { InputError, requireInteger, requireOneOf } from "../numerics/errors.js";
import { norm, scale, type Vector3 } from "../numerics/vector.js";
import type { SliceOptions } from "./types.js";

const planes = ["x", "y", "z"] as const;

/** 0 at the centre and 1 at the wall. */
function radius([a, b, c]: Axes, [x, y, z]: Vector3): number {
  return norm([x / a, y / b, z / c]);
}

export function checkProbe(axes: Axes, position: Vector3): Vector3 {
  if (position.length === 3 && radius(axes, position) <= 1 + 1e-9) return position;
  throw new InputError(
    `probe must be a point x,y,z within the ellipsoid with axes ${axes.join()}; got ${position.join()}`,
  );
}

/** The samples of a slice, in its order. One that falls outside is moved in to the wall. */
export function slicePlaces(axes: Axes, { plane, resolution = 64 }: SliceOptions): Vector3[] {
  const normal = planes.indexOf(requireOneOf("plane", plane, planes));
  requireInteger("resolution", resolution, 2, 1024);
  return Array.from({ length: resolution ** 2 }, (_, sample) => {
    const unit = [sample % resolution, Math.floor(sample / resolution)].map((i) => (2 * i + 1) / resolution - 1);
    unit.splice(normal, 0, 0);
    const place: Vector3 = [axes[0] * unit[0], axes[1] * unit[1], axes[2] * unit[2]];
    return scale(place, 1 / Math.max(1, radius(axes, place)));
  });
}
