import { expect, test } from "vitest";
import { gitInstall } from "./git-install.js";
import { shell } from "./install.js";

const path = gitInstall({ node: "26", npm: "12", flags: "--allow-git=root" });

test("the unit tests pass on it", async () => {
  const line = "node node_modules/vitest/vitest.mjs run --project unit --project unit-mocked --maxWorkers 1";
  expect(await shell(".", line, { PATH: path(), NO_COLOR: "1" })).toMatch(/Tests +\d+ passed/);
});
