import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import {
  awaitFigure,
  awaitFigures,
  layoutFaults,
  openPage,
  visibleFaults,
  wordFaults,
} from "../../../scripts/reader.js";
import { brokenControls } from "../../promises/site.js";
import { tryControls } from "../controls.js";
import { pageNames, type Site } from "../fixture.js";
import { nextFrames } from "../timing.js";

const axeSource = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

export async function seriousViolations(page: Page, scope: { only?: string[]; within?: string[] } = {}) {
  await page.evaluate(`window.axe || (0, eval)(${JSON.stringify(axeSource)}); undefined`);
  return page.evaluate(async ({ only, within }) => {
    // Typeset maths is thousands of spans in the colour of the text, hidden from screen readers, who get its MathML.
    const context = { exclude: [".katex"], ...(within && { include: within }) };
    const { axe } = window as unknown as { axe: typeof import("axe-core") };
    const { violations } = await axe.run(context, { resultTypes: ["violations"], ...(only && { runOnly: only }) });
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .map(({ id, nodes }) => `axe ${id} (${nodes.length}): ${nodes[0].html.slice(0, 160)}`);
  }, scope);
}

/** Draws every figure, and lists what a reader would find wrong. */
export async function readPage(page: Page): Promise<string[]> {
  await page.evaluate(() => document.querySelectorAll("main details").forEach((fold) => fold.setAttribute("open", "")));
  await awaitFigures(page);
  const refused = await page.locator("live-figure[data-state=refused] .figure-message").allInnerTexts();
  await page.evaluate(() => scrollTo(0, 0));
  return [...refused, ...(await visibleFaults(page.locator("main"))), ...(await layoutFaults(page))];
}

/** A formula can scroll in its box, but then a phone hides its last term. */
const cutFormulas = (page: Page): Promise<string[]> =>
  page.$$eval("main .equation-body", (boxes) =>
    boxes
      .filter((box) => box.scrollWidth > box.clientWidth + 3)
      .map((box) => `a formula is cut off: ${box.querySelector("annotation")?.textContent}`),
  );

/** axe on the page as it is, then its layout and colours on a phone in the dark. */
export async function accessFaults(page: Page): Promise<string[]> {
  const wide = await seriousViolations(page);
  await page.setViewportSize({ width: 375, height: 720 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.$$eval(".more-controls[aria-expanded=false]", (buttons) => buttons.forEach((button) => button.click()));
  await nextFrames(page);
  const narrow = [
    ...(await readPage(page)),
    ...(await cutFormulas(page)),
    ...(await seriousViolations(page, { only: ["color-contrast", "scrollable-region-focusable"] })),
  ];
  return [...wide, ...narrow.map((fault) => `at 375 px: ${fault}`)];
}

/** The pages that get the slow checks here; test/verify/pages.verify.ts gives them to all. */
const samples = ["index", "planets"];

export default function everyPage(site: Site): void {
  it.each(pageNames.filter((name) => !name.startsWith("manual/")))(
    "page %s draws, keeps its released controls and answers to one",
    async (name) => {
      const found: string[] = [];
      const faults = await site.browse(`${name}.html`, async (page) => {
        found.push(...(await brokenControls(page, name)), ...(await readPage(page)));
        for (const figure of (await page.locator("live-figure.adjustable").all()).slice(0, 1)) {
          await awaitFigure(figure);
          found.push(...(await tryControls(figure, { first: true })));
        }
        if (samples.includes(name)) found.push(...(await accessFaults(page)));
        found.push(...(await wordFaults(page)));
      });
      expect([...new Set([...faults, ...found])]).toEqual([]);
    },
  );

  it("page after page of the manual opens on a phone", async () => {
    const found: string[] = [];
    const read = async (page: Page) => {
      for (const name of pageNames.filter((name) => name.startsWith("manual/"))) {
        await openPage(page, `${site.url}${name}.html`);
        found.push(...(await readPage(page)).map((fault) => `${name}: ${fault}`));
      }
    };
    const faults = await site.visit(`${pageNames.at(-1)}.html`, read, { viewport: { width: 375, height: 720 } });
    expect([...faults, ...found]).toEqual([]);
  });
}
