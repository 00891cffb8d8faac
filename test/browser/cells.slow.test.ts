import { readFileSync } from "node:fs";
import { launch } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { findFirefox, launchBrowser } from "../../scripts/browser.js";
import { openPage, watchFaults } from "../../scripts/reader.js";
import { writeCodeLink } from "../../src/notebook/link.js";
import { buildSite } from "../../src/site/build.js";
import { serveFolder } from "../../src/site/serve.js";
import { cellSteps, expectCell, press, rewrite } from "./cell-steps.js";

const executablePath = findFirefox();
const out = process.env.SITE ?? ".cache/site/cells/site";
const has = (text: string) => expect.stringContaining(text);
let server;
beforeAll(async () => {
  if (!process.env.SITE) await buildSite({ out, work: ".cache/site/cells", pages: ["primer", "notebook"] });
  server = await serveFolder(out, { base: "/some/sub-path/" });
});
afterAll(() => server?.close());

describe.skipIf(!executablePath)("in Firefox", () => {
  let browser;
  beforeAll(async () => {
    browser = await launch({ browser: "firefox", executablePath, defaultViewport: { width: 1440, height: 900 } });
  });
  afterAll(() => browser?.close());

  it.for(Object.entries(cellSteps))("%s", async ([, steps], { onTestFinished }) => {
    const context = await browser.createBrowserContext();
    onTestFinished(() => context.close());
    const page = await context.newPage();
    const faults = watchFaults(page, server.url);
    await steps(page, server.url);
    expect(faults).toEqual([]);
  });
});

describe("in Chromium", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  async function visit(path: string, read) {
    const page = await browser.newPage();
    const faults = watchFaults(page, server.url);
    await openPage(page, server.url + path);
    await read(page).finally(() => page.close());
    return faults;
  }

  it("an exercise's check follows the reader's answer", async () => {
    const faults = await visit("primer.html", async (page) => {
      await expectCell(page, "second-tongue-check", { output: has("Not yet") });
      await rewrite(page, "second-tongue", (await page.locator("#cell-second-tongue-solution code").textContent())!);
      await expectCell(page, "second-tongue-check", {
        state: "done",
        output: expect.stringMatching(/^(Right: [^.]*\.)+$/),
      });
    });
    expect(faults).toEqual([]);
  });

  it("the notebook completes names, arranges its cells, and saves and opens them", async () => {
    const faults = await visit("notebook.html", async (page) => {
      const download = async (button: string) => {
        const [file] = await Promise.all([page.waitForEvent("download"), press(page, ".notebook", button)]);
        return readFileSync(await file.path(), "utf8");
      };
      await page.locator(".cm-content").click();
      await page.keyboard.type("const f = spinOverFr");
      await page.getByRole("option", { name: "spinOverFrequency" }).click();
      await page.keyboard.type("([1, 1, 0.5]);");
      await page.keyboard.press("Shift+Enter");
      await press(page, ".notebook", "Add code");
      await rewrite(page, "cell-2", "f");
      await expectCell(page, "cell-2", { output: "1.6" });
      await press(page, "#cell-cell-2", "Up");
      await expectCell(page, "cell-2", { message: has("f is not defined") });
      await press(page, "#cell-cell-2", "Delete");
      await press(page, ".notebook", "Undo");
      await press(page, "#cell-cell-2", "Down");
      await press(page, ".notebook", "Add text");
      await page.keyboard.type("So $f$ <b>rises</b>.");
      await page.keyboard.press("Shift+Enter");
      expect([await page.locator(".text-shown math").count(), await page.locator(".text-shown b").count()]).toEqual([
        1, 0,
      ]);

      await page.reload();
      await expectCell(page, "cell-2", { output: "1.6" });
      const saved = await download("Save");
      expect(saved).toMatch(/^```ts cell cell-1\nimport \{ spinOverFrequency \}.*\nf\n```\n\nSo \$f\$/s);
      expect(await download("Export script")).toContain("display(f);");
      await press(page, ".notebook", "New");
      await page
        .locator(".notebook input")
        .setInputFiles({ name: "a.md", mimeType: "text/markdown", buffer: Buffer.from(saved) });
      await expectCell(page, "cell-2", { state: "held", output: "" });
      await press(page, ".notebook", "Run them all");
      await expectCell(page, "cell-2", { output: "1.6" });

      await page.evaluate(
        (hash) => (location.hash = hash),
        writeCodeLink([{ kind: "code", name: "cell-1", source: "2 * f" }]),
      );
      await expectCell(page, "cell-3", { state: "held", code: "2 * f", output: "" });
      expect(await page.evaluate(() => Object.values(localStorage).join())).not.toContain("2 * f");
      await press(page, ".notebook", "Discard them");
      expect([await download("Save"), new URL(page.url()).hash]).toEqual([saved, ""]);
    });
    expect(faults).toEqual([]);
  });
});
