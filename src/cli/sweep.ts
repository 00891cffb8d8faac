import { Argument, Option } from "commander";
import { readCaseFile } from "../cases/case-file.js";
import { interruptibly } from "../runs/interrupt.js";
import { preflight } from "../cases/preflight.js";
import { summarise } from "../runs/result.js";
import { lookUp } from "../runs/store.js";
import { runId } from "../cases/id.js";
import { runSweep, type SweepEntry } from "../sweeps/sweep.js";
import { defineCommand } from "./command.js";
import { chosenExecutor, type ExecutorFlags, executorOptions } from "./executor.js";
import { formatTable } from "./format.js";
import { numberOption } from "./options.js";
import { runsTable } from "./runs.js";

interface Options extends ExecutorFlags {
  out: string;
  export?: boolean;
  checkpointEvery: number;
  dryRun?: boolean;
}

function failure(entries: SweepEntry[]): string | undefined {
  const failed = entries.filter(({ status }) => status === "failed").map(({ id }) => id);
  if (entries.some(({ status }) => status === "interrupted")) return "interrupted; the same command resumes the sweep";
  return failed.length > 0 ? `${failed.length} of ${entries.length} cases failed: ${failed.join(", ")}` : undefined;
}

export default defineCommand<Options>({
  description: "Finished cases are skipped, broken ones resume, and a failed one does not stop the others.",
  arguments: [new Argument("<file>", "a TOML file with a list or grid of cases")],
  options: [
    new Option("--out <dir>", "folder for the results").default("runs", "runs"),
    ...executorOptions(),
    new Option("--export", "also write a folder of CSV and VTK files for each case"),
    numberOption("--checkpoint-every <seconds>", "time between checkpoints", 30),
    new Option("--dry-run", "check the file and list its cases, without running them"),
  ],
  examples: [
    ["libration sweep cases.toml --out results", "Run every case on this machine"],
    ["libration sweep cases.toml --executor slurm --threads 4 --sbatch=--partition=long", "Or as a Slurm job array"],
  ],
  async run(options, { args, progress, note }) {
    const { out, threads } = options;
    const executor = chosenExecutor(options);
    const { cases } = readCaseFile(args[0]);
    if (options.dryRun) {
      preflight(cases);
      const listed = cases.map((plan) => ({ id: runId(plan), status: lookUp(out, plan).status, ...plan }));
      const rows = listed.map((plan) => [plan.id, plan.status, plan.poincare, plan.frequency, plan.ekman, plan.cells]);
      return { json: { cases: listed }, text: formatTable([["id", "result", "ε", "ω", "E", "cells"], ...rows]) };
    }
    const entries = await interruptibly((signal) =>
      runSweep(cases, {
        ...{ threads, signal, directory: out, exports: options.export, checkpointSeconds: options.checkpointEvery },
        executor,
        onProgress: (fraction, ended) => progress(fraction, `${ended} of ${cases.length} cases`),
        onNote: note,
      }),
    );
    const runs = entries.flatMap(({ result }) => (result ? summarise(result) : []));
    const count = (status: SweepEntry["status"]): number => entries.filter((entry) => entry.status === status).length;
    const counts = { computed: count("computed"), skipped: count("skipped"), failed: count("failed") };
    const tally = Object.entries(counts).map(([status, number]) => `${number} ${status}`);
    return {
      json: { out, ...counts, cases: entries.map(({ id, status, error }) => ({ id, status, error })), runs },
      text: `${runs.length > 0 ? `${runsTable(runs)}\n\n` : ""}${tally.join(", ")}; results are in ${out}`,
      failure: failure(entries),
    };
  },
});
