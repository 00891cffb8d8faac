import { expect, test } from "vitest";
import { createGalerkinSimulation } from "../../src/galerkin/simulation.js";
import { record, slope } from "../finite-volume/problems.js";
import computed from "../reference/computed.json";
import nonlinear from "../reference/nonlinear.json";
import { paper, paperRun, periodicFlow, stepTo } from "./problems.js";

test("the paper's flow grows at the Floquet rate and saturates, at the default step", () => {
  const simulation = stepTo(paperRun(24, 1e-6), 110);
  expect(simulation.warnings).toEqual([]);
  // The base flow's own viscous layer has odd degrees only.
  const evenEnergy = () => simulation.accuracy().energyByDegree.reduce((sum, energy, i) => sum + (i % 2) * energy, 0);
  const series = Array.from({ length: 100 }, (_, i) => ({
    time: stepTo(simulation, 110 + 0.4 * i).time,
    energy: evenEnergy(),
  }));
  const rate = slope(series, ({ energy }) => Math.log(energy) / 2);
  expect(Math.abs(rate / computed.stressFreeGrowth[2].growthRate - 1)).toBeLessThan(0.1);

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
