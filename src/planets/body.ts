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
  /** Of the fluid, in kg/m³. Only the power depends on it. */
  density?: number;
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

type Libration = "amplitude" | "frequency";

/** A body whose libration may be unknown, as it mostly is. */
export type PartialBody = Omit<Core, Libration> &
  Partial<Pick<Core, Libration>> &
  (Ellipticities | Tide) &
  Pick<Body, "name" | "uncertainty">;

export function isLibrating(body: PartialBody): body is Body {
  return body.amplitude !== undefined && body.frequency !== undefined;
}

/** The body with a libration so weak that all is linear in it: at its own frequency, or else once a turn. */
export function withTrialLibration(body: PartialBody): Body {
  return {
    ...body,
    amplitude: 1e-12,
    frequency: body.frequency ?? 1,
    uncertainty: { ...body.uncertainty, amplitude: 0 },
  };
}

interface Description {
  /** Its column in a table. */
  column: string;
  /** Spellings of the unit that may follow the column's name. */
  units?: string[];
  allowed: string;
  allows(value: number): boolean;
}

const positive = { allowed: "a positive number", allows: (value: number): boolean => value > 0 };
const ellipticity = { allowed: "between -1 and 1", allows: (value: number): boolean => Math.abs(value) < 1 };

export const quantities: Record<Quantity, Description> = {
  radiusKm: { column: "radius_km", units: ["km"], ...positive },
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
  density: { column: "fluid_density", units: ["kg/m³"], ...positive },
  loveNumber: { column: "love_number", ...positive },
  mass: { column: "mass_kg", units: ["kg"], ...positive },
  hostMass: { column: "host_mass_kg", units: ["kg"], ...positive },
  bodyRadiusKm: { column: "body_radius_km", units: ["km"], ...positive },
  orbitRadiusKm: { column: "orbit_radius_km", units: ["km"], ...positive },
};

const coreQuantities = ["radiusKm", "spinRate", "amplitude", "frequency", "viscosity"] as const;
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
  const density = body.density === undefined ? [] : (["density"] as const);
  return [...coreQuantities, ...density, ...("betaAc" in body ? shapeQuantities : tideQuantities)];
}

export function checkBody(body: Body): Body {
  const values: Partial<Record<Quantity, number>> = body;
  for (const quantity of quantitiesOf(body)) {
    const problem = objection(quantity, values[quantity] as number, body.uncertainty?.[quantity]);
    if (problem) throw new InputError(`${quantity} of ${body.name} ${problem}`);
  }
  return body;
}
