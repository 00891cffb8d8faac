import { expect, it } from "vitest";
import { writeCodeLink } from "../../../src/notebook/link.js";
import { cellSteps, expectCell, press } from "../cell-steps.js";
import type { Site } from "../fixture.js";

export default function cells(site: Site): void {
  it.each(Object.entries(cellSteps))("%s", async (_, steps) => {
    expect(await site.use((page) => steps(page, site.url))).toEqual([]);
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
        await expectCell(page, "a", { state: "done", output: expect.stringMatching(/<i>a<\/i><i>b<\/i>.*<i>c<\/i>/) });
        const drawing = await page.locator(".cell-drawing").innerHTML();
        expect(drawing).toContain("<circle");
        expect(drawing).not.toMatch(/script|onclick|foreign|href|other/i);
      },
    );
    expect(faults).toEqual([]);
  });
}
