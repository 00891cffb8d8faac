import { expect, test } from "vitest";
import { createGalerkinSimulation } from "../../src/galerkin/simulation.js";
import { period } from "../../src/model/forcing.js";
import { record, slope } from "../finite-volume/problems.js";
import computed from "../reference/computed.json";
import nonlinear from "../reference/nonlinear.json";
import { paper, paperRun, periodicFlow, stepTo } from "./problems.js";

test("the paper's flow grows at the Floquet rate and saturates, at the default step", () => {
  const simulation = paperRun(24, 1e-6);
  expect(simulation.warnings).toEqual([]);
  // The fastest mode is of degree 7. By 50 periods it far outweighs the laminar flow's viscous layer, and is still small.
  const [before, after] = [50, 55].map(
    (n) => stepTo(simulation, n * period(paper.forcing)).accuracy().energyByDegree[6],
  );
  const rate = Math.log(after / before) / (10 * period(paper.forcing));
  // The reference is for the base flow to first order in ε = 0.3, and this run has the whole of it.
  expect(Math.abs(rate / computed.stressFreeGrowth[2].growthRate - 1)).toBeLessThan(0.02);

  const late = record(stepTo(simulation, 250), 330);
  expect(Math.abs(slope(late, ({ remainderEnergy }) => Math.log(remainderEnergy) / 2))).toBeLessThan(0.01);
  expect(Math.min(...late.map(({ remainderEnergy }) => remainderEnergy))).toBeGreaterThan(1e-3);
  expect(simulation.accuracy().warnings).toEqual([expect.stringMatching(/under-resolved/)]);

  const finer = createGalerkinSimulation({ ...paper, degree: 36, timeStep: simulation.timeStep / 2 });
  finer.restore(simulation.save());
  expect(stepTo(finer, 345).accuracy().tail).toBeLessThan(stepTo(simulation, 345).accuracy().tail / 2);
});

test("the no-slip flow at E = 5e-4 has the reference's energy", () => {
  const [flow] = nonlinear.noSlipGrowth;
  expect(
    Math.abs(periodicFlow({ ...flow, forcing: "latitudinal" }, {}, 7).meanEnergy / flow.meanEnergy - 1),
  ).toBeLessThan(4e-4);
});
