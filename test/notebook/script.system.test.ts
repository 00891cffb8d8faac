import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { notebookScript } from "../../src/notebook/script.js";
import { scratchFolder } from "../package/checks.js";
import { expectScriptToRun } from "./exported.js";

const folder = scratchFolder();

// installed.slow.test.ts does this with the real package.
it("an exported script runs in Node, against the package's entry points", async () => {
  const home = join(folder, "node_modules/libration");
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, "package.json"), readFileSync("package.json", "utf8").replaceAll("./dist/lib/", "./src/"));
  symlinkSync(resolve("src"), join(home, "src"), "junction");
  for (const name of ["@observablehq", "d3", "arquero", "tsx"])
    symlinkSync(resolve("node_modules", name), join(folder, "node_modules", name), "junction");
  await expectScriptToRun(folder, async (file) => {
    return (await promisify(execFile)(process.execPath, ["--import", "tsx", file], { cwd: folder })).stdout;
  });
});

it("no script is made of a cell with a syntax error", () => {
  expect(() => notebookScript([{ kind: "code", name: "a", source: "1;\nconst = 2" }])).toThrow(
    /line 2 of the cell "a"/,
  );
});
