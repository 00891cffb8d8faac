import { parseCase } from "../../src/cases/parse-case.js";
import { Run } from "../../src/simulation/run.js";

/** A case from start to end, with no files. */
export function outcomeOf(input) {
  const run = new Run(parseCase(input));
  while (!run.done) run.step();
  return { ...run.outcome(), plan: run.plan };
}
