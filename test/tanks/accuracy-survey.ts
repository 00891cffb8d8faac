import { geometries } from "../../src/model/ellipsoid.js";
import { resolvedPair } from "../../src/tanks/check-onset.js";
import { firstPairs, tankOnset, tankPairs } from "../../src/tanks/friction.js";

export const surveyCases = [
  ["triaxial", 5e-4],
  ["triaxial", 1e-4],
  ["IV", 5e-4],
  ["IV", 1e-4],
  ["triaxial", 2.5e-5],
];

/** The onset tilt of the first `count` pairs up to degree 4, by three kinds of friction. */
export function surveyOnsets(geometry, ekman, count = 2) {
  const axes = geometries[geometry];
  const [wall, both] = [0, ekman].map((interior) => tankPairs(axes, 4, interior));
  return firstPairs(axes, both, ekman)
    .slice(0, count)
    .map((pair) => {
      const resolved = resolvedPair(axes, pair, ekman);
      const [wallOnly, estimate, exact] = [wall[both.indexOf(pair)], pair, resolved.pair].map(
        (each) => tankOnset(each, ekman).amplitudeDegrees,
      );
      const { frequency, modes } = pair;
      return {
        geometry,
        ekman,
        degree: modes[0].degree,
        frequency,
        wallOnly,
        estimate,
        exact,
        warnings: resolved.warnings,
      };
    });
}
