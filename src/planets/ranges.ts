import { type Axes, ellipticities, spinOverFrequency } from "../model/ellipsoid.js";
import type { Body, Core, Quantity } from "./body.js";
import { type Estimate, estimateCore } from "./estimate.js";
import { axesFromEllipticities, tidalAxes, tidalBulge } from "./tide.js";

const ranged = ["ekman", "detuning", "chi", "onset", "speed"] as const;
/** The least and greatest value as the inputs cover their ranges. */
export type Ranges = Record<(typeof ranged)[number], [least: number, most: number]>;

/** Where the frequency and two measures of shape lie in their ranges, each from −1 to 1. */
type Place = readonly number[];

function shifted(body: Body, quantity: Quantity, by: number): number {
  return (body as Body & Record<Quantity, number>)[quantity] + by * (body.uncertainty?.[quantity] ?? 0);
}

/** The core's shape. The tidal inputs act only through the bulge, so `first` moves them all together. */
export function bodyAxes(body: Body, first = 0, second = 0): Axes {
  if ("betaAc" in body) return axesFromEllipticities(shifted(body, "betaAc", first), shifted(body, "betaBc", second));
  const bulge = tidalBulge({
    loveNumber: shifted(body, "loveNumber", first),
    hostMass: shifted(body, "hostMass", first),
    bodyRadiusKm: shifted(body, "bodyRadiusKm", first),
    mass: shifted(body, "mass", -first),
    orbitRadiusKm: shifted(body, "orbitRadiusKm", -first),
  });
  return tidalAxes(bulge);
}

/** These four inputs all push the results the same way, so two of their sixteen corners suffice. */
function bodyCore(body: Body, strength: number, frequency: number): Core {
  return {
    radiusKm: shifted(body, "radiusKm", strength),
    spinRate: shifted(body, "spinRate", strength),
    amplitude: shifted(body, "amplitude", strength),
    viscosity: shifted(body, "viscosity", -strength),
    frequency: shifted(body, "frequency", frequency),
  };
}

function signChange(measure: (t: number) => number): number[] {
  let [low, high] = [-1, 1];
  const side = Math.sign(measure(low));
  if (side === Math.sign(measure(high))) return [];
  while (high - low > 1e-15) {
    const middle = (low + high) / 2;
    if (Math.sign(measure(middle)) === side) low = middle;
    else high = middle;
  }
  return [low];
}

/** Points along the edges of the box of frequency and shape. Corners alone would step over the resonance. */
function places(body: Body): Place[] {
  const varies = [
    Boolean(body.uncertainty?.frequency),
    String(bodyAxes(body, 1, 0)) !== String(bodyAxes(body)),
    String(bodyAxes(body, 0, 1)) !== String(bodyAxes(body)),
  ];
  const corners = varies.reduce<Place[]>(
    (partial, free) => partial.flatMap((place) => (free ? [-1, 1] : [0]).map((end) => [...place, end])),
    [[]],
  );
  // The flow peaks at ω = f, and dips where q_x vanishes, at ω² = 1 + β_ac.
  const landmarks = [spinOverFrequency, (axes: Axes): number => Math.sqrt(1 + ellipticities(axes).ac)];
  const alongEdge = (corner: Place, direction: number): Place[] => {
    const at = (t: number): Place => corner.with(direction, t);
    const crossings = landmarks.flatMap((landmark) =>
      signChange((t) => {
        const [frequency, first, second] = at(t);
        return shifted(body, "frequency", frequency) - landmark(bodyAxes(body, first, second));
      }),
    );
    // Smooth dips lie beside the landmarks, at any distance.
    const beside = crossings.flatMap((t) => Array.from({ length: 48 }, (_, k) => t + (-0.75) ** k));
    return [-0.5, 0, 0.5, ...crossings, ...beside.filter((t) => Math.abs(t) < 1)].map(at);
  };
  const edges = corners.flatMap((corner) => corner.flatMap((end, i) => (end < 0 ? alongEdge(corner, i) : [])));
  return [...corners, ...edges];
}

export function estimateRanges(body: Body, central: Estimate): Ranges {
  const ranges = Object.fromEntries(ranged.map((key) => [key, [central[key], central[key]]])) as Ranges;
  for (const [frequency, first, second] of places(body)) {
    const axes = bodyAxes(body, first, second);
    for (const strength of [-1, 1]) {
      const estimate = estimateCore(bodyCore(body, strength, frequency), axes);
      for (const key of ranged) {
        ranges[key] = [Math.min(ranges[key][0], estimate[key]), Math.max(ranges[key][1], estimate[key])];
      }
    }
  }
  // What is left of a detuning that crosses zero is the bisection's rounding.
  if (ranges.detuning[0] < 1e-9 * ranges.detuning[1]) ranges.detuning[0] = 0;
  return ranges;
}
