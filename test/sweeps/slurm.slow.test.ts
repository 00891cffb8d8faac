import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { runCase } from "../../src/runs/run-case.js";
import { slurmExecutor } from "../../src/sweeps/slurm-executor.js";
import { runSweep } from "../../src/sweeps/sweep.js";
import { scratch } from "../support/tools.js";
import { long, patiently, quick, toml, unbrokenSeries, underWay } from "./cases.js";

const folder = scratch();

describe.skipIf(spawnSync("sh", ["-c", "command -v sbatch"]).status !== 0)("on a one-node Slurm", () => {
  let cluster;
  beforeAll(async () => {
    // The cluster lives until its command's input closes.
    const command = ["sh", "-c", 'echo "$SLURM_CONF"; cat'];
    cluster = spawn("sh", ["scripts/one-node-slurm.sh", ...command], { stdio: ["pipe", "pipe", "inherit"] });
    const failed = once(cluster, "exit").then(() => Promise.reject(new Error("Slurm did not start")));
    const [line] = await Promise.race([once(cluster.stdout, "data"), failed]);
    vi.stubEnv("SLURM_CONF", String(line).trim());
  });
  afterAll(async () => {
    cluster.stdin.end();
    if (cluster.exitCode === null) await once(cluster, "exit");
  });

  test("results equal the local ones, names stay text, and a cancelled task is reported and resumes", async () => {
    const directory = join(folder, "it's $HOME & 100%");
    const named = { ...quick, name: "a'; touch made; $(touch made)\n#SBATCH --hold" };
    const notes = [];
    const options = { directory, executor: slurmExecutor({ pollSeconds: 0.2 }), onNote: (note) => notes.push(note) };
    const sweep = runSweep([named, long], { ...options, checkpointSeconds: 0.02 });
    await underWay(directory);
    const job = /Slurm job (\d+)/.exec(notes[0])[1];
    expect(spawnSync("scancel", [`${job}_1`]).status).toBe(0);
    const [finished, cancelled] = await sweep;
    expect(finished.result.case.name).toBe(named.name);
    expect(finished.result.series).toEqual((await runCase(quick)).series);
    expect(cancelled).toMatchObject({
      status: "failed",
      error: expect.stringMatching(/CANCELLED; interrupted at t/),
    });
    expect(readFileSync(join(directory, ".work/task.sh"), "utf8")).not.toContain("touch");
    expect(existsSync(join(directory, ".work/made"))).toBe(false);

    const again = await runSweep([named, long], options);
    expect(again.map(({ status }) => status)).toEqual(["skipped", "computed"]);
    expect(again[1].result.series).toEqual(await unbrokenSeries());
  });

  test("the job of a killed sweep is followed by the next, keeps others out, and is cancelled by Ctrl-C", async () => {
    const [directory, file, controller, notes] = [
      join(folder, "held"),
      join(folder, "held.toml"),
      new AbortController(),
      [],
    ];
    writeFileSync(file, toml(long));
    const line = ["sweep", file, "--out", directory, "--executor", "slurm", "--sbatch=--hold"];
    const first = spawn(process.execPath, ["--import", "tsx", "src/cli/main.ts", ...line]);
    expect(String(await once(first.stderr, "data"))).toMatch(/submitted Slurm job/);
    first.kill("SIGKILL");
    await once(first, "exit");
    const executor = slurmExecutor({ pollSeconds: 0.2 });
    const options = { directory, executor, signal: controller.signal, onNote: (note) => notes.push(note) };
    await expect(runSweep([quick], options)).rejects.toThrow(/still at work/);
    await expect(runSweep([long], { directory })).rejects.toThrow(/still at work/);
    vi.stubEnv("SCANCEL_PARTITION", "other");
    const second = runSweep([long], options);
    await vi.waitFor(() => expect(notes.join()).toMatch(/following Slurm job/), patiently);
    controller.abort();
    expect(await second).toMatchObject([{ status: "interrupted" }]);
    expect(String(spawnSync("squeue", ["--noheader"]).stdout)).toBe("");
  });

  test.each(["50%A %j", "back\\slash"])(
    "a job that the user's squeue would hide runs, and logs in %s",
    async (name) => {
      vi.stubEnv("SQUEUE_PARTITION", "other");
      const [directory, executor] = [
        join(folder, name),
        slurmExecutor({ sbatch: ["--begin=now+2"], pollSeconds: 0.2 }),
      ];
      expect(await runSweep([quick], { directory, executor })).toMatchObject([{ status: "computed" }]);
      expect(readdirSync(join(directory, ".work")).join()).toMatch(/slurm-\d+_0\.log/);
      vi.stubEnv("SQUEUE_PARTITION", undefined);
    },
  );

  test("Slurm's own refusal is passed on", async () => {
    const executor = slurmExecutor({ sbatch: ["--partition=absent"] });
    await expect(runSweep([quick], { directory: join(folder, "refused"), executor })).rejects.toThrow(
      /invalid partition/i,
    );
  });
});
