// The finite-volume solver against OpenFOAM's icoFoam, and its memory up to the paper's mesh size.
// Each of our cases runs in a process of its own, so that its peak memory is its own.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { formatTable } from "../../src/cli/format.js";
import { ellipsoidMesh } from "../../src/finite-volume/mesh/mesh.js";
import { latitudinalLibration } from "../../src/model/latitudinal.js";
import { ball } from "../finite-volume/problems.js";
import { icoFoam, requireIcoFoam } from "./ico-foam.js";
import { settings, spinUp } from "./spin-up.js";

const libration = { forcing: latitudinalLibration({ poincare: 0.1, frequency: 1.2 }), wallVelocity: undefined };

function measure({ librating, cells, warmUp, steps, keep }) {
  const before = process.memoryUsage().rss;
  const simulation = spinUp({ ...(librating && libration), cells });
  while (simulation.steps < warmUp) simulation.step();
  const [start, work] = [performance.now(), simulation.work];
  while (simulation.steps < steps) simulation.step();
  return {
    cells: simulation.cells,
    rate: (simulation.cells * (steps - warmUp)) / ((performance.now() - start) / 1000),
    cycles: (simulation.work.cycles - work.cycles) / (steps - warmUp),
    bytes: (1024 * process.resourceUsage().maxRSS - before) / simulation.cells,
    velocity: keep ? [...simulation.fields().velocity] : [],
  };
}

function apart(options) {
  const json = JSON.stringify({ ...settings, ...options });
  const args = [...process.execArgv, process.argv[1], "--case", json];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1e8 }));
}

function foam(mesh) {
  const { seconds, cycles, velocity } = icoFoam(mesh, settings);
  const timed = settings.steps - settings.warmUp;
  return { cells: velocity.length, rate: (velocity.length * timed) / seconds, cycles: cycles / timed, velocity };
}

/** Ours, averaged over each element's corners, against icoFoam's. */
function difference({ corners }, ours, theirs) {
  let [errors, squares] = [0, 0];
  theirs.forEach((velocity, element) =>
    velocity.forEach((value, axis) => {
      const mean = corners
        .subarray(8 * element, 8 * element + 8)
        .reduce((sum, point) => sum + ours[3 * point + axis] / 8, 0);
      errors += (mean - value) ** 2;
      squares += value ** 2;
    }),
  );
  return Math.sqrt(errors / squares);
}

if (process.argv[2] === "--case") {
  console.log(JSON.stringify(measure(JSON.parse(process.argv[3]))));
} else {
  requireIcoFoam();
  const mesh = ellipsoidMesh(ball, { cells: settings.cells, wallLayer: Math.sqrt(settings.viscosity) });
  const repeated = {
    "icoFoam, spin-up": () => foam(mesh),
    "spin-up": () => apart({ keep: true }),
    libration: () => apart({ librating: true }),
  };
  // Taking turns, and keeping the best of each, evens out a busy machine.
  const best = {};
  for (let round = 0; round < 3; round++) {
    for (const [name, run] of Object.entries(repeated)) {
      const result = run();
      if (result.rate > (best[name]?.rate ?? 0)) best[name] = result;
    }
  }
  best["libration, the paper's mesh size"] = apart({ librating: true, cells: 2_300_000, warmUp: 2, steps: 5 });

  const [theirs, ours, librating] = Object.values(best);
  console.log(`Unit ball, E = ${settings.viscosity}, pressure to ${settings.tolerance}, on ${cpus()[0].model}`);
  console.log(
    formatTable([
      ["case", "cells", "million cell-steps/s", "multigrid cycles a step", "peak bytes a cell"],
      ...Object.entries(best).map(([name, { cells, rate, cycles, bytes }]) => [
        name,
        String(cells),
        (rate / 1e6).toFixed(2),
        cycles.toFixed(1),
        bytes?.toFixed(0) ?? "",
      ]),
    ]),
  );
  console.log(`Against icoFoam on one core: ${(ours.rate / theirs.rate).toFixed(1)} times (target 3)`);
  console.log(`  librating, which icoFoam cannot: ${(librating.rate / theirs.rate).toFixed(1)} times`);
  console.log(`  the two flows differ by ${(100 * difference(mesh, ours.velocity, theirs.velocity)).toFixed(2)}%`);
}
