// A notebook away from any checkout: its script runs against the installed package, which also builds it as a page.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, it } from "vitest";
import { writeNotebook } from "../../src/notebook/markdown.js";
import { expectCell, rewrite } from "../browser/cell-steps.js";
import { scratchFolder, slow, visit } from "../package/checks.js";
import { install, pack } from "../package/install.js";
import { expectScriptToRun, sampleNotebook } from "./exported.js";

const scratch = scratchFolder();
const folder = join(scratch, "project");
let run;
beforeAll(async () => void (run = await install(await pack(scratch), folder)), slow);

it("an exported script runs", () => expectScriptToRun(folder, (file) => run(`node ${file}`)));

it("a saved notebook builds as a page, whose cells can be edited", { timeout: slow }, async () => {
  mkdirSync(join(folder, "pages"));
  writeFileSync(
    join(folder, "pages/index.md"),
    `${writeNotebook(sampleNotebook)}\n::: code src/model/primer.ts ekmanDepth\n`,
  );
  const build = `import { buildSite } from "./node_modules/libration/dist/lib/site/build.js";
    await buildSite({ out: "site", content: { folder: "pages", title: "Mine" } });`;
  writeFileSync(join(folder, "build.js"), build);
  await run("node build.js");
  await visit(join(folder, "site"), "", async (page) => {
    for (const { name } of sampleNotebook.slice(1)) await expectCell(page, name, { state: "done" });
    await rewrite(page, "cell-4", "const size = 1;");
    await expectCell(page, "cell-5", { output: "f is 1.00 and size was 1" });
  });
});
