// Playwright drives only its own build of Firefox, so Puppeteer drives the system's. Their pages are alike enough
// for scripts/reader.ts.
import katex from "katex";
import { launch } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { findFirefox } from "../../scripts/browser.js";
import { awaitFigure, layoutFaults, pendingCell, visibleFaults, watchFaults } from "../../scripts/reader.js";
import { pageNames, serveSite } from "./fixture.js";

const executablePath = findFirefox();

/** Figures that have explained a refusal, or have nothing to show. */
const undrawn = (figures) =>
  figures
    .filter((figure) => figure.checkVisibility())
    .filter((figure) => figure.dataset.state === "refused" || !figure.querySelector(".figure-picture").offsetHeight)
    .map(
      (figure) => `${figure.closest("figure").id} is not drawn: ${figure.querySelector(".figure-message").innerText}`,
    );

describe.skipIf(!executablePath)("in Firefox", () => {
  let server, browser, tab;
  beforeAll(async () => {
    server = await serveSite();
    browser = await launch({
      browser: "firefox",
      executablePath,
      defaultViewport: { width: 1440, height: 900 },
      extraPrefsFirefox: { "ui.prefersReducedMotion": 1 },
    });
    // One tab reads every page, as a reader's would.
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    tab = { page, faults: watchFaults(page, server.url) };
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  it("the tests see a script error, a console error and a missing file", async ({ onTestFinished }) => {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    const faults = watchFaults(page, server.url);
    await page.goto(`${server.url}${pageNames.at(-1)}.html`);
    await page.addScriptTag({ content: 'console.error("said"); fetch("absent.json"); throw new Error("thrown");' });
    const expected = [/console error: said/, /404: .*absent.json/, /script error: .*thrown/].map((pattern) =>
      expect.stringMatching(pattern),
    );
    await expect.poll(() => faults, { timeout: 60_000 }).toEqual(expect.arrayContaining(expected));
  });

  it("MathML is laid out only when whole, even if the download stalls inside it", async () => {
    const { page, faults } = tab;
    await page.goto(`${server.url}references.html`);
    const sheet = await page.$eval('link[rel=stylesheet][href*="styles/site."]', (link) => link.href);
    const formula = katex.renderToString("\\frac{1}{2}");
    const shown = await page.evaluate(
      async (sheet, formula) => {
        const frame = document.body.appendChild(document.createElement("iframe")).contentDocument;
        const mathIsLaidOut = () => frame.querySelector("mfrac").getClientRects().length > 0;
        const stall = formula.indexOf("<mn>2");
        frame.write(`<!doctype html><link rel="stylesheet" href="${sheet}"><body>`);
        await new Promise((resolve) => frame.querySelector("link").addEventListener("load", resolve));
        frame.write(formula.slice(0, stall));
        const stalled = mathIsLaidOut();
        frame.write(formula.slice(stall));
        frame.close();
        return { stalled, whole: mathIsLaidOut() };
      },
      sheet,
      formula,
    );
    expect({ ...shown, faults: faults.splice(0) }).toEqual({ stalled: false, whole: true, faults: [] });
  });

  it.for(pageNames)("page %s has no errors, and draws every figure", async (name) => {
    const { page, faults } = tab;
    await page.goto(`${server.url}${name}.html`);
    await page.waitForFunction((selector) => !document.querySelector(selector), {}, pendingCell);
    await page.$$eval("main details", (folds) => folds.forEach((fold) => (fold.open = true)));
    for (const figure of await page.$$("live-figure")) if (await figure.isVisible()) await awaitFigure(figure);
    faults.push(
      ...(await page.$$eval("live-figure", undrawn)),
      ...(await visibleFaults(await page.$("main"))),
      ...(await layoutFaults(page)),
    );
    expect(faults.splice(0)).toEqual([]);
  });
});
