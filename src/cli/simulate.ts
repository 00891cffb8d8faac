import { join } from "node:path";
import { Option } from "commander";
import { defaultSolver, resolutionGuides, resolutionKeys, solverNames, solverOf } from "../simulation/solvers.js";
import { equationSets, walls } from "../solver-interface/types.js";
import type { Axes } from "../model/ellipsoid.js";
import { InputError, requireNonNegative } from "../numerics/errors.js";
import { type Case } from "../cases/case.js";
import { starts } from "../simulation/plan.js";
import { readCheckpoint } from "../runs/checkpoint.js";
import { runFiles } from "../runs/export.js";
import { interruptibly } from "../runs/interrupt.js";
import { meshFile } from "../cases/mesh-file.js";
import { parseCase } from "../cases/parse-case.js";
import { type RunResult, summarise } from "../runs/result.js";
import { InterruptedError, obstacle, runCase } from "../runs/run-case.js";
import { type Context, defineCommand, type Report } from "./command.js";
import { type ForcingFlags, forcingOptions, forcingSpecs } from "./forcing.js";
import { formatTable } from "./format.js";
import {
  axesOption,
  choiceOption,
  ekmanOption,
  integerOption,
  numberOption,
  repeatable,
  threadsOption,
} from "./options.js";

/** Flags that go into the case under their own names. */
const plainKeys = [
  "ekman",
  "wall",
  "equations",
  "solver",
  ...resolutionKeys,
  "stepsPerPeriod",
  "start",
  "noise",
  "seed",
  "until",
  "settle",
] as const;

interface Options extends ForcingFlags, Partial<Pick<Case, (typeof plainKeys)[number]>> {
  axes: Axes;
  mesh?: string;
  probe?: string[];
  slice?: string[];
  kick?: string[];
  threads: number;
  out?: string;
  resume?: boolean;
  overwrite?: boolean;
  checkpointEvery: number;
  fieldsEvery?: number;
}

const defaults = { poincare: 0.005, frequency: 1.5 };
const caseFlags = [...plainKeys, "axes", "forcing", "poincare", "frequency", "angle", "mesh", "probe", "slice", "kick"];

function caseFromFlags(options: Options): Case {
  return parseCase({
    ...Object.fromEntries(plainKeys.map((key) => [key, options[key]])),
    ...forcingSpecs(options, defaults)[0],
    axes: options.axes,
    mesh: options.mesh === undefined ? undefined : meshFile(options.mesh),
    probes: options.probe?.map((point) => point.split(",")),
    slices: options.slice?.map((plane) => ({ plane })),
    kicks: options.kick?.map((kick) => ({ time: kick.split(":")[0], amplitude: kick.split(":")[1] })),
  });
}

/** The case to run, once it is sure that running it in `--out` destroys nothing unasked. */
function chooseCase(options: Options, { given }: Context): Case {
  const { out, resume, overwrite, until, settle } = options;
  const needy = ["resume", "overwrite", "fieldsEvery", "checkpointEvery", "slice"].find(given);
  if (out === undefined) {
    if (needy) throw new InputError(`--${needy.replace("Every", "-every")} needs --out DIR, the folder of the run`);
    return caseFromFlags(options);
  }
  if (overwrite) return caseFromFlags(options);
  const saved = readCheckpoint(join(out, "checkpoint"));
  if (!saved && resume) throw new InputError(`${out} has no checkpoint to resume; start the run without --resume`);
  const alone = saved && resume && !caseFlags.some((flag) => flag !== "until" && flag !== "settle" && given(flag));
  const wanted = alone
    ? parseCase({ ...saved.case, ...(until && { until, settle }), ...(settle && { settle }) })
    : caseFromFlags(options);
  const [present] = runFiles(out);
  const problem = saved ? obstacle(saved, wanted) : present && `already holds ${present}`;
  if (problem) throw new InputError(`${out} ${problem}; choose another folder, or add --overwrite`);
  return wanted;
}

function report(result: RunResult, out?: string): Report {
  const { steps, time, timeStep, meanEnergy, growth, spectra, warnings, provenance } = result;
  const peaks = spectra.map((spectrum) => spectrum.peaks);
  const rows: [string, string | number | undefined][] = [
    ["size", solverOf(result.case).describe(result)],
    ["energy in the finest scales", result.tail?.toPrecision(2)],
    ["steps", steps],
    ["time", time],
    ["mean energy, last period", meanEnergy],
    ["distance from periodic", result.periodicError?.toPrecision(2)],
    ["growth rate", growth && `${growth.rate.toPrecision(4)} ± ${growth.uncertainty.toPrecision(1)}`],
    ...peaks.map((found, i): [string, string] => [
      `peaks at probe ${i + 1}`,
      found.map(({ frequency }) => frequency.toFixed(3)).join(", "),
    ]),
    ["seconds stepping", provenance.steppingSeconds.toFixed(1)],
    ["written to", out],
  ];
  return {
    json: { ...summarise(result), timeStep, growthRateUncertainty: growth?.uncertainty, peaks, warnings, out },
    text: formatTable(rows.filter(([, value]) => value !== undefined)),
  };
}

export default defineCommand<Options>({
  description:
    "Without --until, a no-slip run stops once it is periodic. With --out the run is saved as it goes, and the " +
    "same command resumes it.",
  options: [
    axesOption("IV"),
    ...forcingOptions({ defaults }),
    ekmanOption(1e-3),
    choiceOption("--wall <kind>", "condition at the wall", walls, "no-slip"),
    choiceOption("--equations <kind>", "the full flow, or a small disturbance to it", equationSets, "nonlinear"),
    choiceOption("--solver <name>", "the method", solverNames, defaultSolver),
    ...resolutionGuides.map(([key, { help, least, most }]) => integerOption(`--${key} <N>`, help, least, most)),
    new Option("--mesh <file>", "a Gmsh .msh file of the same ellipsoid, in place of the built-in mesh"),
    integerOption("--steps-per-period <N>", "time steps in one period of the forcing", 4, 1_000_000),
    numberOption("--until <T>", "time at which to stop"),
    numberOption("--settle <fraction>", "stop when the mean energy is this close to its periodic value"),
    choiceOption("--start <state>", "the flow at t = 0", starts),
    numberOption("--noise <speed>", "r.m.s. speed of a random flow added to the start", undefined, requireNonNegative),
    integerOption("--seed <N>", "seed of the random flows", 0, 2 ** 32 - 1),
    repeatable("--kick <time:speed>", "add a random flow during the run"),
    repeatable("--probe <x,y,z>", "record the velocity and its spectrum at a point"),
    repeatable("--slice <x|y|z>", "keep pictures of the plane on which this coordinate is zero"),
    threadsOption(1),
    new Option("--out <dir>", "folder for the result, CSV series, VTK fields and checkpoint"),
    numberOption("--fields-every <T>", "time between VTK files (default: the last state only)"),
    numberOption("--checkpoint-every <seconds>", "time between checkpoints", 30),
    new Option("--resume", "go on with the run in --out, without repeating its flags"),
    new Option("--overwrite", "replace the run in --out").conflicts("resume"),
  ],
  examples: [
    ["libration simulate --axes IV --frequency 1.195 --ekman 1e-3", "The laminar flow near resonance"],
    [
      "libration simulate --axes 1,1.5,0.5 --poincare 0.3 --frequency 3.3 --ekman 1e-4 --wall stress-free " +
        "--equations perturbation --probe 0.25,0.6,0.15 --until 200 --out growth",
      "A growth rate, with files for ParaView",
    ],
    ["libration simulate --out growth --resume --until 300", "Take that run further"],
  ],
  async run(options, context) {
    const { out, threads, fieldsEvery, checkpointEvery, overwrite } = options;
    const plan = chooseCase(options, context);
    const result = await interruptibly((signal) =>
      runCase(plan, {
        ...{ threads, fieldsEvery, overwrite, signal, directory: out, checkpointSeconds: checkpointEvery },
        checkpoint: out === undefined ? undefined : join(out, "checkpoint"),
        onProgress: (fraction, time) => context.progress(fraction, `t = ${time.toFixed(1)}`),
        onNote: context.note,
        onWarning: context.warn,
      }),
    ).catch((error: unknown) => {
      if (!(error instanceof InterruptedError)) throw error;
      const advice = out === undefined ? "with --out DIR a run can be resumed" : "the same command resumes it";
      throw new InterruptedError(`${error.message}; ${advice}`);
    });
    return report(result, out);
  },
});
