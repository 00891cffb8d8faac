// A tank's Ekman number is seldom so small that the wall layer is all of the friction. The mode's own shear adds E·2⟨e:e⟩.
import { type Axes, spinOverFrequency } from "../model/ellipsoid.js";
import { complex } from "../numerics/complex.js";
import { multiplyVector } from "../numerics/dense.js";
import { spinOverDecay } from "../spectral/ekman-decay.js";
import { inertialModes } from "../spectral/inertial-modes.js";
import { strainMatrix } from "../spectral/matrices.js";
import { type DampedPair, dampedPairs, pairOnset } from "../stability/onset.js";

/** The rate at which its interior shear damps each mode of one degree, over E. */
export function interiorFriction(axes: Axes, degree: number): number[] {
  const modes = inertialModes(axes, degree);
  const strain = strainMatrix(modes[0].space);
  const square = (flow: Float64Array): number =>
    multiplyVector(strain, flow).reduce((sum, value, i) => sum + value * flow[i], 0);
  return modes.map(({ real, imaginary }) => 2 * (square(real) + square(imaginary)));
}

/** The same pair with other values of λ, and the K that goes with them. */
export function withDecay(pair: DampedPair, decay: DampedPair["decay"]): DampedPair {
  const product = ([a, b]: DampedPair["decay"]): number => a.real * b.real;
  return { ...pair, decay, constant: pair.constant * Math.sqrt(product(decay) / product(pair.decay)) };
}

/** The pairs depend on the shape alone, and a calculator asks for one shape many times. */
let remembered: { key: string; pairs: DampedPair[]; interior: number[][] } | undefined;

/** The coupled pairs, each λ raised so that λ√E holds the interior friction too. `ekman` = 0 leaves it out. */
export function tankPairs(axes: Axes, degree: number, ekman: number): DampedPair[] {
  const key = `${axes} ${degree}`;
  if (remembered?.key !== key) {
    const interior = Array.from({ length: degree }, (_, i) => interiorFriction(axes, i + 1));
    remembered = { key, pairs: dampedPairs(axes, degree), interior };
  }
  const { pairs, interior } = remembered;
  return pairs.map((pair) => {
    const [first, second] = pair.modes.map((mode, i) =>
      complex(pair.decay[i].real + interior[mode.degree - 1][mode.index] * Math.sqrt(ekman), pair.decay[i].imaginary),
    );
    return withDecay(pair, [first, second]);
  });
}

/** The least tilt at which a pair grows, and the rocking frequency that does it. */
export function tankOnset(pair: DampedPair, ekman: number, spinHertz = 1): { amplitudeDegrees: number; hertz: number } {
  const { poincare, frequency } = pairOnset(pair, ekman);
  return { amplitudeDegrees: ((180 / Math.PI) * poincare) / frequency, hertz: frequency * spinHertz };
}

/** The pairs away from the direct resonance, in the order in which a growing tilt reaches them. */
export function firstPairs(axes: Axes, pairs: readonly DampedPair[], ekman: number): DampedPair[] {
  const window = Math.max(0.1, 5 * spinOverDecay(axes).real * Math.sqrt(ekman));
  return pairs
    .map((pair) => ({ pair, ...tankOnset(pair, ekman) }))
    .filter(({ hertz }) => hertz > 0 && Math.abs(hertz - spinOverFrequency(axes)) > window)
    .sort((p, q) => p.amplitudeDegrees - q.amplitudeDegrees)
    .map(({ pair }) => pair);
}
