import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createSimulation } from "../../src/finite-volume/simulation.js";
import { createTeam } from "../../src/threads/team.js";
import { exact } from "../finite-volume/problems.js";
import computed from "../reference/computed.json";
import nonlinear from "../reference/nonlinear.json";
import {
  difference,
  martiEnergy,
  triples,
  paper,
  periodicFlow,
  solverFingerprint,
  stepTo,
  stirred,
  stressFreeGrowth,
} from "./problems.js";

test.each(nonlinear.periodicFlow)("the default resolution meets the periodic flow: $forcing, E = $ekman", (flow) => {
  const { meanEnergy, meanDissipation, meanQz, tail } = periodicFlow(flow);
  expect(Math.abs(meanEnergy / flow.meanEnergy - 1)).toBeLessThan(4e-4);
  expect(Math.abs(meanDissipation / flow.meanDissipation - 1)).toBeLessThan(4e-4);
  expect(Math.abs(meanQz / flow.meanQz - 1)).toBeLessThan(5e-3);
  expect(tail).toBeLessThan(1e-4);
});

test.each(computed.stressFreeGrowth)("noise grows at the Floquet rate: ε = $poincare, ω = $frequency", (flow) => {
  expect(Math.abs(stressFreeGrowth(flow).value / flow.growthRate - 1)).toBeLessThan(0.01);
});

test("benchmark 3 of Marti et al.", () => {
  expect(Math.abs(martiEnergy({ degree: 30, harmonics: 16 }).value / exact.marti - 1)).toBeLessThan(1e-6);
});

test.each(["no-slip", "stress-free"])("a seed gives the flow that it gives in finite volumes: %s", (wall) => {
  const options = { ...paper, axes: [0.6, 1, 1.2], ekman: 1e-2, wall };
  const ours = stirred({ ...options, degree: 20, harmonics: 20 }, 0.1, 7);
  const theirs = createSimulation({ ...options, cells: 6000 });
  theirs.perturb({ amplitude: 0.1, seed: 7 });
  const sparse = (values) => triples(values).filter((_, i) => i % 20 === 0);
  const places = sparse(theirs.mesh.points).map((position) => ours.probe(position));
  expect(difference(places, sparse(theirs.fields().velocity))).toBeLessThan(0.15);
  expect(Math.sqrt(2 * ours.diagnostics().energy) / 0.1).toBeCloseTo(1, 5);
});

test.each([{}, { wall: "no-slip", harmonics: 20 }, { equations: "perturbation" }])(
  "threads change no bit: %j",
  async (more) => {
    const team = await createTeam(3);
    try {
      const [alone, shared] = [undefined, team].map((team) => {
        const simulation = stepTo(stirred({ ...paper, ...more, degree: 30, timeStep: 0.01, team }), 0.08);
        const { velocity } = simulation.slice({ plane: "y", resolution: 40 });
        // A closed simulation goes on without its team.
        simulation.close();
        simulation.step();
        return { state: Buffer.from(simulation.save()), measured: [simulation.budget(), velocity] };
      });
      expect(shared.state.equals(alone.state)).toBe(true);
      expect(shared.measured).toEqual(alone.measured);
    } finally {
      await team.close();
    }
  },
);

test("the stored verification comes from today's numerics; if not, run `npm run verify -- galerkin`", () => {
  const { checks, convergence } = JSON.parse(readFileSync("data/galerkin-verification.json", "utf8"));
  const fingerprint = solverFingerprint();
  for (const [name, entry] of Object.entries({ ...checks, ...convergence })) {
    expect(Math.abs(entry.fingerprint / fingerprint - 1), name).toBeLessThan(1e-7);
  }
});
