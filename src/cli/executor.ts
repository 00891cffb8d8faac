import { Option } from "commander";
import { mostThreads } from "../engine/team.js";
import { InputError } from "../numerics/errors.js";
import type { Executor } from "../sweeps/job.js";
import { localExecutor } from "../sweeps/local-executor.js";
import { slurmExecutor } from "../sweeps/slurm-executor.js";
import { choiceOption, integerOption, repeatable } from "./options.js";

const executors = { local: localExecutor, slurm: slurmExecutor };

export interface ExecutorFlags {
  executor: keyof typeof executors;
  workers?: number;
  threads: number;
  sbatch?: string[];
  recompute?: boolean;
}

/** Where and how the cases of a file run. */
export function executorOptions(): Option[] {
  return [
    choiceOption("--executor <name>", "where the cases run", Object.keys(executors), "local"),
    integerOption("--workers <N>", "cases to run at once (default: as many as there is room for)", 1, 1000),
    integerOption("--threads <N>", "threads for each case", 1, mostThreads, 1),
    repeatable("--sbatch <argument>", "an argument for sbatch, as --sbatch=--time=2:00:00"),
    new Option("--recompute", "compute again the results of older numerics, and keep the old files"),
  ];
}

export function chosenExecutor({ executor, workers, sbatch }: ExecutorFlags): Executor {
  if (sbatch && executor !== "slurm") throw new InputError("--sbatch needs --executor slurm");
  return executors[executor]({ workers, sbatch });
}
