import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { measuredAccuracy } from "../../src/tanks/accuracy.js";
import { surveyCases, surveyOnsets } from "../tanks/accuracy-survey.js";

test("the calculator's onsets are near those from the true eigenvalues, which are stored for the experiment page", () => {
  const pairs = surveyCases.flatMap(([geometry, ekman]) => surveyOnsets(geometry, ekman));
  const rounded = (_, value) => (typeof value === "number" ? Number(value.toPrecision(6)) : value);
  writeFileSync("data/tank-accuracy.json", JSON.stringify({ version: 1, pairs }, rounded, 1) + "\n");
  for (const { estimate, exact, warnings } of pairs) {
    expect(warnings).toEqual([]);
    expect(100 * Math.abs(estimate / exact - 1)).toBeLessThan(measuredAccuracy.eigenvalues.worst);
  }
});
