import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { basics, scratchFolder, slow } from "./checks.js";
import { install, snapshot, toolchain } from "./install.js";

/** Installs from a git URL with this Node and npm, tests the result, and returns what gives their PATH. */
export function gitInstall({ node, npm, flags }) {
  const scratch = scratchFolder();
  const folder = join(scratch, "user");
  let PATH, run;
  beforeAll(async () => {
    PATH = await toolchain(join(scratch, "tools"), { node, npm });
    run = await install(await snapshot(join(scratch, "repository")), folder, { PATH, flags });
  }, slow);

  test(`runs on Node ${node} and npm ${npm}`, async () => {
    expect(`${(await run("node --version")).trim()}.`).toContain(`v${node}.`);
    expect(await run("npm --version")).toMatch(new RegExp(`^${npm}\\.`));
  });
  basics(folder, () => run, "--skipLibCheck");
  return () => PATH;
}
