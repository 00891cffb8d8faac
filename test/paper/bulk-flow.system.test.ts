import { expect, test } from "vitest";
import { compareBulk } from "../../src/paper/bulk-flow.js";
import { paperCases } from "../../src/paper/site-runs.js";
import { lookUp, storedRuns } from "../../src/runs/store.js";

test.each(["longitudinal", "precession"])("the stored %s runs approach the reduced model as E falls", (forcing) => {
  const cases = paperCases("forcings").filter((each) => each.forcing === forcing);
  const runs = cases.map((each) => compareBulk(lookUp(storedRuns, each).result)).sort((p, q) => q.ekman - p.ekman);
  expect(runs).toHaveLength(4);
  runs.slice(1).forEach((run, i) => {
    expect(run.simulatedFromModel).toBeLessThan(runs[i].simulatedFromModel);
    expect(run.simulatedRotationFromModel).toBeLessThan(runs[i].simulatedRotationFromModel / 1.4);
  });
  // What remains is mostly physics that the model leaves out, and not the error of the mesh.
  for (const run of runs) expect(run.simulatedFromSpectral).toBeLessThan(run.simulatedFromModel);
});
