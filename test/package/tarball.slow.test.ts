import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { basics, scratchFolder, slow } from "./checks.js";
import { install, pack } from "./install.js";

const scratch = scratchFolder();
const folder = join(scratch, "tarball");
let run;
beforeAll(async () => void (run = await install(await pack(scratch), folder)), slow);
// Here the package's own declarations are checked too.
basics(folder, () => run, "--skipDefaultLibCheck");

test("the package has its licence, and no leftovers", () => {
  const files = readdirSync(join(folder, "node_modules/libration"), { recursive: true });
  expect(files).toEqual(expect.arrayContaining(["LICENSE", "CITATION.cff"]));
  expect(files.filter((file) => /^(test|docs\/lib)\b|\.observablehq|\.work\b/.test(file))).toEqual([]);
});
