import type { Option } from "commander";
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
}

/** Where and how the cases of a file run. */
export function executorOptions(): Option[] {
  return [
    choiceOption("--executor <name>", "where the cases run", Object.keys(executors), "local"),
    integerOption("--workers <N>", "cases to run at once (default: as many as there is room for)", 1, 1000),
    integerOption("--threads <N>", "threads for each case", 1, 256, 1),
    repeatable("--sbatch <argument>", "an argument for sbatch, as --sbatch=--time=2:00:00"),
  ];
}

export function chosenExecutor({ executor, workers, sbatch }: ExecutorFlags): Executor {
  if (sbatch && executor !== "slurm") throw new InputError("--sbatch needs --executor slurm");
  return executors[executor]({ workers, sbatch });
}
