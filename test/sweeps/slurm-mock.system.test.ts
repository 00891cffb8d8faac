// What one node cannot show: a second cluster, a job that squeue does not list, and a file system that lags.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { runCase } from "../../src/runs/run-case.js";
import { writeRun } from "../../src/runs/store.js";
import { slurmExecutor } from "../../src/sweeps/slurm-executor.js";
import { runSweep } from "../../src/sweeps/sweep.js";
import { scratch } from "../support/tools.js";
import { patiently, quick } from "./cases.js";

const folder = scratch();
const plan = { ...quick, name: "a", until: 0.2 };
afterEach(() => vi.unstubAllEnvs());

/** Programs that note their arguments, and then run a line of shell. */
function mock(name, lines) {
  const [bin, directory] = [join(folder, `${name}-bin`), join(folder, name)];
  mkdirSync(bin);
  for (const [program, line] of Object.entries(lines))
    writeFileSync(join(bin, program), `#!/bin/sh\necho "$*" >>"$0.calls"\n${line}\n`, { mode: 0o755 });
  vi.stubEnv("PATH", bin + delimiter + process.env.PATH);
  const calls = (program) =>
    readFileSync(join(bin, `${program}.calls`), "utf8")
      .trim()
      .split("\n");
  const asked = (count) => vi.waitFor(() => expect(calls("squeue").length).toBeGreaterThan(count), patiently);
  return { directory, calls, asked };
}

describe.skipIf(process.platform === "win32")("with a mock of Slurm", () => {
  test("a job on another cluster is followed and cancelled there", async () => {
    const { directory, calls, asked } = mock("cluster", {
      sbatch: "echo 'notice: 2 hours of budget left'; echo '77;other'",
      squeue: 'echo "CLUSTER: other"; [ -e "${0%/*}/scancel.calls" ] && echo "0 CANCELLED" || echo "0 PENDING"',
      scancel: "",
    });
    const controller = new AbortController();
    const sweep = runSweep([plan], {
      directory,
      executor: slurmExecutor({ pollSeconds: 0.01 }),
      signal: controller.signal,
    });
    await asked(2);
    controller.abort();
    expect(await sweep).toMatchObject([{ status: "interrupted" }]);
    expect(calls("squeue")[0]).toMatch(/--jobs=77 --clusters=other/);
    expect(calls("scancel")).toEqual(["--clusters=other 77"]);
  });

  test.each([
    ["completed", "echo 0 COMPLETED"],
    ["forgotten", "echo 'Invalid job id specified' >&2; exit 1"],
    ["unlisted", ""],
  ])("a result that shows late is collected: %s", async (name, squeue) => {
    const { directory, asked } = mock(name, { sbatch: "echo 5", squeue });
    const sweep = runSweep([plan], { directory, executor: slurmExecutor({ pollSeconds: 0.01 }) });
    await asked(3);
    writeRun(join(directory, "a.json"), await runCase(plan));
    expect(await sweep).toMatchObject([{ status: "computed" }]);
    expect(existsSync(join(directory, ".work/slurm-job"))).toBe(false);
  });

  test("a job that is never listed keeps its input", async () => {
    const { directory } = mock("hidden", { sbatch: "echo 5", squeue: "" });
    const executor = slurmExecutor({ pollSeconds: 0.01, lagSeconds: 0.05 });
    const error = expect.stringMatching(/5_0 is not listed by squeue.*collects a later one/);
    expect(await runSweep([plan], { directory, executor })).toMatchObject([{ status: "failed", error }]);
    expect(readdirSync(join(directory, ".work")).join()).toMatch(/job-\w+,slurm-job,task.sh/);
  });
});
