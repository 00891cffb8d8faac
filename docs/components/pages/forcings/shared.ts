import { type ForcingName, forcingNames, type ForcingSpec } from "../../../lib/model/forcings.js";
import { seriesColors } from "../../kit/colors.js";

export const forcingColor = (name: ForcingName): string => seriesColors[forcingNames.indexOf(name)];

/** The three forcings at one strength, with the precession at a right angle. */
export function threeForcings(poincare: number, frequency: number): (ForcingSpec & { forcing: ForcingName })[] {
  return [
    { forcing: "latitudinal", poincare, frequency },
    { forcing: "longitudinal", poincare, frequency },
    { forcing: "precession", poincare },
  ];
}
