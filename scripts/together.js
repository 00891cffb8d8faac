// @ts-check
// Runs npm scripts side by side, and fails if any does: `together.js lint typecheck`.
import { spawn } from "node:child_process";

for (const name of process.argv.slice(2)) {
  spawn(`npm run ${name}`, { shell: true, stdio: "inherit" }).on("exit", (status) => {
    if (status !== 0) process.exitCode = 1;
  });
}
