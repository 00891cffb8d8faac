import { reducedSpinUp, type SpinUp } from "../../../lib/paper/spin-up.js";
import { serve } from "../../kit/worker.js";

export interface SpinUpRequest {
  lambda: number;
  runs: SpinUp[];
}

serve(({ lambda, runs }: SpinUpRequest): number[][][] => [runs.map((run) => reducedSpinUp(run, lambda))]);
