import type { Option } from "commander";
import { type Axes, unitOfLength } from "../model/ellipsoid.js";
import { ekmanOption } from "./options.js";

/** `--ekman` with a default that is the same problem in every unit of length. Read it with `chosenEkman`. */
export function scaledEkmanOption(fallback: number): Option {
  const option = ekmanOption();
  option.description += ` (default: ${fallback.toExponential()} a², or b² where b = c)`;
  return option;
}

export function chosenEkman({ axes, ekman }: { axes: Axes; ekman?: number }, fallback: number): number {
  return ekman ?? fallback * unitOfLength(axes) ** 2;
}
