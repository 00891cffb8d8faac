import { type Axes, spinOverFrequency } from "../model/ellipsoid.js";
import { latitudinalLibration } from "../model/latitudinal.js";
import { linearResponse } from "../model/linear-response.js";
import { requireInteger, requirePositive } from "../numerics/errors.js";
import { isNonlinear } from "../planets/estimate.js";
import { spinOverDecay } from "../spectral/ekman-decay.js";
import { type DampedPair, dampedPairs, pairOnset } from "../stability/onset.js";
import { growthCurve } from "./bands.js";
import { implausibleValues, theoryDoubts } from "./doubts.js";
import { type Tank, tankLimits, tankNumbers } from "./tank-numbers.js";

export { type Tank, tankLimits };

export interface UnstableBand {
  fromHertz: number;
  toHertz: number;
  fastestHertz: number;
  /** The time in which the fastest disturbance grows by a factor e. */
  growthSeconds: number;
  degree: number;
  /** Whether it grows too fast for the two-mode theory to be more than a guide. */
  rough: boolean;
}

export interface TankDesign {
  /** In the paper's units, like `ekman`, `poincare` and `frequency`: ready for the other solvers. */
  axes: Axes;
  ekman: number;
  poincare: number;
  frequency: number;
  hertz: number;
  /** Root-mean-square speed relative to the tank, in m/s, from linear theory. */
  speed: number;
  ekmanLayerMm: number;
  /** `hertz` is the inviscid f; the Ekman layer moves the peak to `peakHertz`. */
  resonance: { hertz: number; peakHertz: number; halfWidthHertz: number; settlingSeconds: number };
  bands: UnstableBand[];
  /** Whether the rocking frequency lies in one of the bands. */
  unstable: boolean;
  /** The least tilt at which a pair grows, away from the resonance. Absent if no pair is coupled. */
  onset?: { amplitudeDegrees: number; hertz: number };
  /** The growth rate of the fastest pair in 1/s, for a plot. */
  curve: { hertz: number; growthRate: number }[];
  /** Values that no real tank has, and results that lie beyond the theory. */
  warnings: string[];
}

const radians = Math.PI / 180;
const weakGrowth = 0.1;

/** The pairs depend on the shape alone, and a calculator asks for one shape many times. */
let remembered: { key: string; pairs: DampedPair[] } | undefined;
function pairsOf(axes: Axes, degree: number): DampedPair[] {
  const key = `${axes} ${degree}`;
  if (remembered?.key !== key) remembered = { key, pairs: dampedPairs(axes, degree) };
  return remembered.pairs;
}

/** From a tank's size, spin, fluid and tilt to its resonance and unstable bands, in physical units. */
export function designExperiment(tank: Tank): TankDesign {
  const { axes, ekman, angle, length, spin, spinHertz } = tankNumbers(tank);
  const degree = requireInteger("degree", tank.degree ?? 6, 2, tankLimits.degree);
  const pairs = pairsOf(axes, degree);
  const [f, lambda, root] = [spinOverFrequency(axes), spinOverDecay(axes), Math.sqrt(ekman)];
  const [peak, halfWidth] = [f - lambda.imaginary * root, lambda.real * root];
  const frequency = tank.hertz === undefined ? f : requirePositive("hertz", tank.hertz) / spinHertz;
  const poincare = angle * frequency;
  const flow = linearResponse({ axes, forcing: latitudinalLibration({ poincare, frequency }), ekman, lambda });
  const { points, bands } = growthCurve(axes, pairs, { ekman, angle });
  const [onset] = pairs
    .map((pair) => pairOnset(pair, ekman))
    .filter((tip) => Math.abs(tip.frequency - f) > Math.max(0.1, 5 * halfWidth) && tip.frequency > 0)
    .map((tip) => ({ amplitudeDegrees: tip.poincare / tip.frequency / radians, hertz: tip.frequency * spinHertz }))
    .sort((p, q) => p.amplitudeDegrees - q.amplitudeDegrees);

  const design = {
    axes,
    ekman,
    poincare,
    frequency,
    hertz: frequency * spinHertz,
    speed: Math.sqrt(2 * flow.meanEnergy) * spin * length,
    ekmanLayerMm: 1000 * root * length,
    resonance: {
      hertz: f * spinHertz,
      peakHertz: peak * spinHertz,
      halfWidthHertz: halfWidth * spinHertz,
      settlingSeconds: 1 / (halfWidth * spin),
    },
    bands: bands.map(({ from, to, fastest }) => ({
      fromHertz: from * spinHertz,
      toHertz: to * spinHertz,
      fastestHertz: fastest.frequency * spinHertz,
      growthSeconds: 1 / (fastest.growthRate * spin),
      degree: fastest.degree,
      rough: fastest.growthRate > weakGrowth,
    })),
    unstable: bands.some(({ from, to }) => from <= frequency && frequency <= to),
    onset,
    curve: points.map((point) => ({ hertz: point.frequency * spinHertz, growthRate: point.growthRate * spin })),
  };
  return {
    ...design,
    warnings: [...implausibleValues(tank, design), ...theoryDoubts(tank, design, isNonlinear(flow))],
  };
}
