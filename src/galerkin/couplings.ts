// How vector operators link spherical harmonics. For each (l, m) a table has nine numbers: what the orders m − 1, m and
// m + 1 give to it, from degree l − 1, from l + 1 and from l itself. The first and last of each three are for the
// operator's x component, from which its y component follows, and the middle one is for z.
import { type Step, timesDirection } from "../spectral/harmonics.js";

export const tableLength = (highest: number): number => (9 * (highest + 1) * (highest + 2)) / 2;

function direction(l: number, m: number, step: Step): number[] {
  const source = l - step;
  return [m - 1, m, m + 1].map((order) =>
    order < 0 || order > source
      ? 0
      : (timesDirection(new Map([[order, 1]]), source, order === m ? 2 : 0, step).get(m) ?? 0),
  );
}

/** The angular momentum operator: x × ∇ of a turned pair. */
function rotation(l: number, m: number): number[] {
  const link = (order: number): number =>
    order < 0 ? 0 : -Math.sqrt(((l - order) * (l + order + 1)) / (order === 0 ? 2 : 4));
  return [link(m - 1), m, link(m)];
}

export interface Couplings<Table> {
  /** The unit radial vector, and the angular momentum operator. */
  directions: Table;
  /** From a state to a field. On the wall, each flow has a mean square of 1. */
  expansion: Table;
  /** Its transpose. */
  collection: Table;
}

export function fillCouplings({ directions, expansion, collection }: Couplings<Float64Array>, highest: number): void {
  const unit = (l: number): number => (l > 0 ? 1 / Math.sqrt(l * (l + 1)) : 0);
  // The surface gradient of Y_l is l + 1 times the part of n Y_l below l, less l times the part above.
  const [down, up] = [(l: number): number => (l + 1) * unit(l), (l: number): number => -l * unit(l)];
  for (let l = 0, at = 0; l <= highest; l++) {
    const [outward, inward] = [
      [up(l - 1), down(l + 1), unit(l)],
      [down(l), up(l), unit(l)],
    ];
    for (let m = 0; m <= l; m++) {
      [direction(l, m, 1), direction(l, m, -1), rotation(l, m)].forEach((three, source) => {
        for (const value of three) {
          directions[at] = value;
          expansion[at] = outward[source] * value;
          collection[at++] = inward[source] * value;
        }
      });
    }
  }
}
