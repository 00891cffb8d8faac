import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { writeCodeLink } from "../../../src/notebook/link.js";
import { cellSteps, expectCell, press, rewrite } from "../cell-steps.js";
import type { Site } from "../fixture.js";

const has = (text: string) => expect.stringContaining(text);

export default function cells(site: Site): void {
  it.each(Object.entries(cellSteps))("%s", async (_, steps) => {
    expect(await site.use((page) => steps(page, site.url))).toEqual([]);
  });

  it("an exercise's check follows the reader's answer", async () => {
    const faults = await site.visit("primer.html", async (page) => {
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
    const faults = await site.visit("notebook.html", async (page) => {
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

  it("a cell's output holds no script, handler or address", async () => {
    const source = `import * as Plot from "@observablehq/plot";
      const plot = Plot.dotX([1], { href: () => "javascript:void 0", fill: "url(other.svg)" }).plot();
      plot.setAttribute("onclick", "void 0");
      for (const tag of ["script", "foreignObject", "image"])
        plot.appendChild(plot.ownerDocument.createElement(tag)).setAttribute("href", "other.png");
      display(plot); display([{ "<i>a</i>": "<i>b</i>" }]); "<i>c</i>"`;
    const faults = await site.visit(
      `notebook.html${writeCodeLink([{ kind: "code", name: "a", source }])}`,
      async (page) => {
        await expectCell(page, "a", { state: "held" });
        await press(page, "#cell-a", "Run");
        await expectCell(page, "a", { state: "done", output: has("<i>a</i><i>b</i><i>c</i>") });
        const drawing = await page.locator(".cell-drawing").innerHTML();
        expect(drawing).toContain("<circle");
        expect(drawing).not.toMatch(/script|onclick|foreign|href|other/i);
      },
    );
    expect(faults).toEqual([]);
  });
}
