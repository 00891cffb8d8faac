#!/usr/bin/env node
import { oldNodeMessage } from "./node-floor.js";

const tooOld = oldNodeMessage();
if (tooOld) {
  console.error(tooOld);
  process.exit(2);
}
// Only now, so that an old Node gets as far as that message.
const { nameDiskError } = await import("../files/write.js");
const { relaunchIfLimited } = await import("../threads/address-space.js");
const { runProgram } = await import("./program.js");

// Progress and warnings are a side channel: whatever becomes of their reader, the work goes on.
process.stderr.on("error", () => undefined);
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader that stops early, as `head` does, is no failure.
  if (error.code === "EPIPE") return;
  process.stderr.write(`libration: ${(nameDiskError(error, "standard output") as Error).message}\n`);
  process.on("exit", () => (process.exitCode ||= 1));
});

process.exitCode = await (relaunchIfLimited() ?? runProgram(process.argv.slice(2), process));
