// The GP analysis against dense RK4 monodromy in ml-matrix, on two threads, and from degree 10 to 30.
// Each timed case runs in a process of its own, so that it pays for its own matrices, compilation and threads.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { formatTable } from "../../src/cli/format.js";
import { geometries } from "../../src/model/ellipsoid.js";
import { latitudinalBaseFlow } from "../../src/model/latitudinal.js";
import { growthScan } from "../../src/threads/growth-scan.js";
import { disturbanceSystem } from "../../src/stability/disturbance-system.js";
import { globalGrowth } from "../../src/stability/global.js";
import { denseGrowth } from "../stability/dense-monodromy.js";

const [axes, poincare, degree, accuracy] = [geometries.triaxial, 0.1, 16, 1e-5];
const frequencies = Array.from({ length: 400 }, (_, i) => 2 + i / 200);
// The default steps aim at 10⁻⁶. This fraction of them is compared, and must hold the accuracy at every frequency.
const matched = 0.75;
const flowAt = (frequency: number) => latitudinalBaseFlow(axes, { poincare, frequency });

async function timed<T>(work: () => T): Promise<[number, Awaited<T>]> {
  const start = performance.now();
  const result = await work();
  return [(performance.now() - start) / 1000, result];
}

const cases = {
  async scan(threads: number, refinement: number) {
    const forcings = frequencies.map((frequency) => ({ poincare, frequency }));
    const [seconds, points] = await timed(() =>
      growthScan({ axes, method: "global", degree, refinement }, forcings, { threads }),
    );
    return { seconds, rates: points.map(({ growthRate }) => growthRate) };
  },
  async size(degree: number) {
    const [first] = await timed(() => globalGrowth(flowAt(2.4), { degree }));
    const [next] = await timed(() => globalGrowth(flowAt(2.7), { degree }));
    return { first, next, megabytes: process.resourceUsage().maxRSS / 1024 };
  },
};

function apart(name: keyof typeof cases, ...values: number[]) {
  const args = [...process.execArgv, process.argv[1], "--case", name, ...values.map(String)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

/** The fewest RK4 steps that give this block's rate to the accuracy asked for. */
function fewestSteps(system, flow, exact: number): number {
  const error = (steps: number) => Math.abs(denseGrowth(system, flow, steps) - exact);
  let steps = Math.round(24 * (error(24) / accuracy) ** 0.2);
  if (error(steps) > accuracy) while (error(++steps) > accuracy);
  else while (steps > 1 && error(steps - 1) <= accuracy) steps--;
  return steps;
}

function verdict(label: string, value: number, met: boolean, target: string): void {
  console.log(`${label}: ${Number(value.toPrecision(3))} (${met ? "meets" : "MISSES"} the target of ${target})`);
  if (!met) process.exitCode = 1;
}

async function compare(): Promise<void> {
  console.log(`Axes ${axes.join(", ")}, ε = ${poincare}; ${cpus()[0].model}, Node ${process.version}\n`);
  const [standard, one, two] = [apart("scan", 1, 1), apart("scan", 1, matched), apart("scan", 2, matched)];
  const systems = Array.from({ length: degree }, (_, i) => disturbanceSystem(axes, i + 1));
  const rows = [];
  // The middle of each third of the scan. The dense method's matrices and its search for a step are not timed.
  for (const i of [66, 200, 333]) {
    const flow = flowAt(frequencies[i]);
    const exact = globalGrowth(flow, { degree, refinement: 4 });
    const steps = fewestSteps(systems[exact.degree - 1], flow, exact.growthRate);
    const [seconds, rate] = await timed(() => Math.max(...systems.map((system) => denseGrowth(system, flow, steps))));
    const errors = [rate, one.rates[i]].map((value) => Math.abs(value - exact.growthRate));
    rows.push([frequencies[i], exact.growthRate, steps, seconds, ...errors]);
  }
  console.log(formatTable([["frequency", "σ", "RK4 steps", "RK4 seconds", "RK4 error", "our error"], ...rows], 3));
  const dense = rows.reduce((sum, row) => sum + row[3], 0) / rows.length;
  const each = [one, two, standard].map(({ seconds }) => seconds / frequencies.length);
  console.log(`\nDegrees 1 to ${degree}, ${frequencies.length} frequencies from 2 to 4, set-up included:`);
  console.log(
    formatTable(
      [
        ["method", "seconds a frequency"],
        ["dense RK4", dense],
        ["ours, one thread", each[0]],
        ["ours, two threads", each[1]],
        ["ours, one thread, default steps", each[2]],
      ],
      3,
    ),
  );
  const worst = Math.max(
    ...rows.map((row) => row[5]),
    ...[one, two].flatMap(({ rates }) => rates.map((rate, i) => Math.abs(rate - standard.rates[i]))),
  );
  verdict("Our largest error", worst, worst <= accuracy, "1e-5");
  verdict("Times faster than dense RK4", dense / each[0], dense / each[0] >= 100, "100");
  verdict("Times faster on two threads", each[0] / each[1], each[0] / each[1] >= 1.7, "1.7");
}

function scaling(): void {
  const rows = [10, 15, 20, 25, 30].map((n) => [n, n * (n + 2), ...Object.values<number>(apart("size", n))]);
  console.log(
    `\n${formatTable([["degree", "largest block", "first frequency, s", "each further one, s", "peak MB"], ...rows], 3)}`,
  );
  verdict("Peak MB at degree 30", rows[4][4], rows[4][4] < 1000, "1000");
}

const [flag, name, ...values] = process.argv.slice(2);
if (flag === "--case") console.log(JSON.stringify(await cases[name](...values.map(Number))));
else await compare().then(scaling);
