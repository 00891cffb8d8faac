import { expect, test } from "vitest";
import { settling } from "../../src/paper/laminar-settling.js";
import { loadStoredRuns, paperCases } from "../../src/paper/site-runs.js";

test("the stored laminar runs have settled, and end in the same state with the reduced model's help and without", async () => {
  const { tolerance, largestError, starts } = settling(await loadStoredRuns(paperCases("laminar")));
  expect(largestError).toBeLessThanOrEqual(tolerance);
  const [rest, model] = ["rest", "reduced-model"].map((start) => starts.runs.find((run) => run.start === start));
  expect([rest.jumps.length, model.jumps.length > 0]).toEqual([0, true]);
  // Each is within the tolerance of the periodic state.
  expect(Math.abs(model.periods.at(-1).energy / rest.periods.at(-1).energy - 1)).toBeLessThan(2 * tolerance);
});
