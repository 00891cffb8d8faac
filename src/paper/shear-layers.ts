// How the width and the speed of the internal shear layers change with E, in the exact linear flow of geometry I.
import { criticalRay } from "../model/critical-rays.js";
import { geometries } from "../model/ellipsoid.js";
import { latitudinalLibration } from "../model/latitudinal.js";
import { uniformVorticityVelocity } from "../model/uniform-vorticity.js";
import { subtract, type Vector3 } from "../numerics/vector.js";
import { noSlipResponse } from "../spectral/no-slip.js";

const axes = geometries.I;
/** At this frequency each ray runs through the centre to the opposite critical point, so the pattern is simple. */
const frequency = 4 / Math.sqrt(7);

export interface ShearProfile {
  ekman: number;
  /** The r.m.s. speed over ε without the uniform-vorticity flow, against the distance from the ray. */
  points: { distance: number; speed: number }[];
  /** The greatest speed. */
  crest: number;
  /** The distance between the crests on either side of the ray. */
  width: number;
}

/** The top of the parabola through the fastest of these evenly spaced points and its neighbours. */
function crestOf(points: ShearProfile["points"]): { distance: number; speed: number } {
  const inner = points.slice(1, -1).map(({ speed }) => speed);
  const top = inner.indexOf(Math.max(...inner));
  const [before, at, after] = points.slice(top, top + 3);
  const shift = (before.speed - after.speed) / (2 * (before.speed - 2 * at.speed + after.speed));
  return {
    distance: at.distance + shift * (after.distance - at.distance),
    speed: at.speed - (shift * (before.speed - after.speed)) / 4,
  };
}

/** A cut across one layer, halfway between the wall and the centre, and 5 E^(1/5) long. */
export function shearProfile(ekman: number, tolerance: number = 1e-5): ShearProfile {
  const flow = noSlipResponse({ axes, forcing: latitudinalLibration({ poincare: 1, frequency }), ekman, tolerance });
  const [y, z] = criticalRay(axes, frequency).from;
  const length = Math.hypot(y, z);
  const points = Array.from({ length: 51 }, (_, i) => {
    const distance = ((i - 25) / 10) * ekman ** 0.2;
    const position: Vector3 = [0, y / 2 - (distance * z) / length, z / 2 + (distance * y) / length];
    const parts = [0, Math.PI / (2 * frequency)].flatMap((time) =>
      subtract(flow.velocity(position, time), uniformVorticityVelocity(axes, flow.fluidRotation(time), position)),
    );
    return { distance, speed: Math.hypot(...parts) / Math.SQRT2 };
  });
  // The second half stops short of its end, where at the largest E the next cone begins.
  const [inner, outer] = [crestOf(points.slice(0, 23)), crestOf(points.slice(23, 43))];
  return { ekman, points, crest: Math.max(inner.speed, outer.speed), width: outer.distance - inner.distance };
}

/** The power of E that a measure goes as, from the first profile to the last. */
export function shearExponent(profiles: readonly ShearProfile[], measure: "crest" | "width"): number {
  const [first, last] = [profiles[0], profiles[profiles.length - 1]];
  return Math.log(first[measure] / last[measure]) / Math.log(first.ekman / last.ekman);
}
