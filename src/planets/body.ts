import { InputError } from "../numerics/errors.js";
import type { Tide } from "./tide.js";

/** A liquid core and its libration. */
export interface Core {
  /** Mean radius of the core. */
  radiusKm: number;
  /** Ω₀, in rad/s. */
  spinRate: number;
  /** Δθ, in radians. */
  amplitude: number;
  /** ω_L, in units of Ω₀. */
  frequency: number;
  /** ν, in m²/s. */
  viscosity: number;
}

export interface Ellipticities {
  betaAc: number;
  betaBc: number;
}

export type Quantity = keyof Core | keyof Ellipticities | keyof Tide;

/** The core's shape is given by its ellipticities, or follows from the tide. */
export type Body = Core &
  (Ellipticities | Tide) & {
    name: string;
    /** Half the width of each uncertain input's range, in that input's unit. */
    uncertainty?: Partial<Record<Quantity, number>>;
  };

interface Description {
  /** Its column in a table. */
  column: string;
  /** Spellings of the unit that may follow the column's name. */
  units?: string[];
  allowed: string;
  allows(value: number): boolean;
  /** Whether values run into the thousands, so that "1,900" may have a separator in it. */
  large?: boolean;
}

const positive = { allowed: "a positive number", allows: (value: number): boolean => value > 0 };
const ellipticity = { allowed: "between -1 and 1", allows: (value: number): boolean => Math.abs(value) < 1 };

export const quantities: Record<Quantity, Description> = {
  radiusKm: { column: "radius_km", units: ["km"], ...positive, large: true },
  betaAc: { column: "beta_ac", ...ellipticity },
  betaBc: { column: "beta_bc", ...ellipticity },
  spinRate: { column: "spin_rate", units: ["rad/s", "rad s^-1", "rad s-1", "1/s", "s^-1", "s-1"], ...positive },
  amplitude: {
    column: "amplitude",
    units: ["rad"],
    allowed: "from 0 to 1 radian",
    allows: (value) => value >= 0 && value <= 1,
  },
  frequency: { column: "frequency", ...positive },
  viscosity: { column: "viscosity", units: ["m²/s", "m2/s", "m^2/s", "m^2 s^-1", "m2 s-1"], ...positive },
  loveNumber: { column: "love_number", ...positive },
  mass: { column: "mass_kg", units: ["kg"], ...positive, large: true },
  hostMass: { column: "host_mass_kg", units: ["kg"], ...positive, large: true },
  bodyRadiusKm: { column: "body_radius_km", units: ["km"], ...positive, large: true },
  orbitRadiusKm: { column: "orbit_radius_km", units: ["km"], ...positive, large: true },
};

export const coreQuantities = ["radiusKm", "spinRate", "amplitude", "frequency", "viscosity"] as const;
export const shapeQuantities = ["betaAc", "betaBc"] as const;
export const tideQuantities = ["loveNumber", "mass", "hostMass", "bodyRadiusKm", "orbitRadiusKm"] as const;

/** What is wrong with a value or with the ends of its range, if anything. */
export function objection(quantity: Quantity, value: number, uncertainty = 0): string | undefined {
  const { allowed, allows } = quantities[quantity];
  if (!Number.isFinite(value) || !allows(value)) return `must be ${allowed}; got ${value}`;
  if (!(uncertainty >= 0)) return `must have an uncertainty of zero or above; got ${uncertainty}`;
  if (allows(value - uncertainty) && allows(value + uncertainty)) return undefined;
  return `must be ${allowed} at both ends of its range; got ${value} ± ${uncertainty}`;
}

/** The inputs that this body's results depend on. */
export function quantitiesOf(body: Body): Quantity[] {
  return [...coreQuantities, ...("betaAc" in body ? shapeQuantities : tideQuantities)];
}

export function checkBody(body: Body): Body {
  const values: Partial<Record<Quantity, number>> = body;
  for (const quantity of quantitiesOf(body)) {
    const problem = objection(quantity, values[quantity] as number, body.uncertainty?.[quantity]);
    if (problem) throw new InputError(`${quantity} of ${body.name} ${problem}`);
  }
  return body;
}
