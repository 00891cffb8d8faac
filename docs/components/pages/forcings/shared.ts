import { type ForcingName, forcingNames, type ForcingSpec } from "../../../lib/model/forcings.js";
import { seriesColors } from "../../kit/colors.js";

/** `threeForcings`, as code for a figure's cell. */
export const threeForcingsCode = (poincare: number, frequency: number): string => `const specs: ForcingSpec[] = [
  { forcing: "latitudinal", poincare: ${poincare}, frequency: ${frequency} },
  { forcing: "longitudinal", poincare: ${poincare}, frequency: ${frequency} },
  { forcing: "precession", poincare: ${poincare} },
];`;

export const forcingColor = (name: ForcingName): string => seriesColors[forcingNames.indexOf(name)];

/** The three forcings at one strength, with the precession at a right angle. */
export function threeForcings(poincare: number, frequency: number): (ForcingSpec & { forcing: ForcingName })[] {
  return [
    { forcing: "latitudinal", poincare, frequency },
    { forcing: "longitudinal", poincare, frequency },
    { forcing: "precession", poincare },
  ];
}
