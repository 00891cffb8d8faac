import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { withStoredRuns } from "../../src/paper/turns.js";

test("a loader waits for its turn, and gets it when the holder is killed", async () => {
  const hold = `const { withStoredRuns } = await import("./src/paper/turns.ts");
await withStoredRuns("forcings", () => new Promise(() => (setInterval(() => {}, 1000), console.log("holding"))));`;
  const holder = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", hold], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  await once(holder.stdout, "data");
  const turn = withStoredRuns("forcings", ({ runs }) => ({ runs: runs.length, afterKill: holder.killed }));
  setTimeout(() => holder.kill("SIGKILL"), 500);
  expect(await turn).toEqual({ runs: 8, afterKill: true });
});
