import { expect, test } from "vitest";
import reference from "../reference/nonlinear.json";
import { outcomeOf } from "./step.js";

test.each(reference.periodicFlow)(
  "a Galerkin run with every default meets the periodic flow: $forcing, E = $ekman",
  ({ meanEnergy, meanDissipation, meanQz, ...flow }) => {
    const outcome = outcomeOf({ ...flow, solver: "galerkin" });
    expect(outcome.warnings).toEqual([]);
    expect(Math.abs(outcome.meanEnergy / meanEnergy - 1)).toBeLessThan(0.001);
    expect(Math.abs(outcome.meanDissipation / meanDissipation - 1)).toBeLessThan(0.001);
    expect(Math.abs(outcome.meanQz / meanQz - 1)).toBeLessThan(0.005);
  },
);
