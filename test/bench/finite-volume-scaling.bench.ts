// The finite-volume solver on two threads, and with ten times the cells; then the multigrid's cycles on ever finer meshes.
// A shared machine's speed drifts by more than the differences to be measured, so the simulations take turns. In each
// round the small ones repeat the whole timed run, and the large one does a tenth of it.
import { formatTable } from "../../src/cli/format.js";
import { ellipsoidMesh } from "../../src/finite-volume/mesh/mesh.js";
import { geometries } from "../../src/model/ellipsoid.js";
import { createTeam } from "../../src/threads/team.js";
import { coldCycles } from "../finite-volume/poisson.js";
import { ball } from "../finite-volume/problems.js";
import { settings, spinUp } from "./spin-up.js";

const { cells, warmUp, steps } = settings;
const rounds = 10;
const team = await createTeam(2);
const cases = [{}, { team }, { cells: 10 * cells }].map((options) => {
  const simulation = spinUp(options);
  while (simulation.steps < warmUp) simulation.step();
  const start = options.cells ? undefined : simulation.save();
  return { simulation, start, threads: options.team?.size ?? 1, before: simulation.work, times: [], timed: 0 };
});
for (let round = 0; round < rounds; round++) {
  for (const entry of cases) {
    const { simulation, start } = entry;
    if (start) simulation.restore(start);
    const count = (steps - warmUp) / (start ? 1 : rounds);
    const begun = performance.now();
    for (let step = 0; step < count; step++) simulation.step();
    entry.times.push(performance.now() - begun);
    entry.timed += count;
  }
}
cases[1].simulation.close();
await team.close();

const costs = cases.map(
  ({ simulation, times, timed }) => (1e6 * times.reduce((p, q) => p + q)) / (timed * simulation.cells),
);
const rows = cases.map(({ simulation: { cells, work }, threads, before, timed }, i) => [
  String(cells),
  threads,
  costs[i],
  (work.sweeps - before.sweeps) / timed,
  (work.cycles - before.cycles) / timed,
]);
const gains = cases[0].times.map((time, round) => (time / cases[1].times[round]).toFixed(2));
console.log(formatTable([["cells", "threads", "ns a cell-step", "sweeps a step", "cycles a step"], ...rows], 3));
console.log(
  `Two threads against one: ${(costs[0] / costs[1]).toFixed(2)} times (target 1.6); by round ${gains.join(" ")}`,
);
console.log(`Time a cell-step at ten times the cells: ${(costs[2] / costs[0]).toFixed(2)} times (at most 1.5)`);
cases.length = 0;

const sizes = [6000, 48_000, 384_000, 2_300_000];
const shapes = [
  ["ball, wall layer for E = 1e-4", ball, 0.01],
  ["axes 1, 1.5, 0.5, stress-free", geometries.triaxial, undefined],
];
const counts = shapes.map(([name, axes, wallLayer]) => [
  name,
  ...sizes.map((cells) => coldCycles(ellipsoidMesh(axes, { cells, wallLayer }), axes)),
]);
console.log(formatTable([["cycles for eight digits, from zero", ...sizes.map(String)], ...counts]));
