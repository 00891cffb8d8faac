// Reads a built page in a browser as a visitor would. The browser tests, screenshots and the PDF share it.
import { readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";

/** Collects what goes wrong from now on: script errors, console errors, missing files and outside requests. */
export function watchFaults(page: Page, site: string): string[] {
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(`script error: ${error.message}`));
  page.on("console", (message) => {
    if (message.type() === "error") faults.push(`console error: ${message.text()}`);
  });
  page.on("response", (response) => {
    if (response.status() >= 400) faults.push(`${response.status()}: ${response.url()}`);
  });
  page.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(site) && !/^(data|blob):/.test(url)) faults.push(`outside request: ${url}`);
  });
  return faults;
}

/** An expression shows a spinner until it has run, and the last cell of a figure is empty. */
export const pendingCell =
  "observablehq-loading, figure.numbered > .observablehq--block:has(+ figcaption):not(:has(*))";

export async function openPage(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await awaitCells(page);
}

export async function awaitCells(page: Page): Promise<void> {
  await page.waitForFunction((selector) => !document.querySelector(selector), pendingCell, { timeout: 60_000 });
}

/** Scrolls to a figure and waits until it shows a result or a message; with `complete`, until it has stopped working. */
export async function awaitFigure(figure: Locator, { complete = false, timeout = 120_000 } = {}): Promise<void> {
  await figure.evaluate(
    (element, [complete, timeout]) => {
      element.scrollIntoView({ block: "center" });
      const deadline = performance.now() + Number(timeout);
      const states = ["done", "refused", "failed", "blocked", "held", ...(complete ? [] : ["partial"])];
      return new Promise<void>((resolve, reject) => {
        const timer = setInterval(() => {
          const state = element.getAttribute("data-state") ?? "";
          if (!states.includes(state) && performance.now() < deadline) return;
          clearInterval(timer);
          if (states.includes(state)) resolve();
          else reject(new Error(`${element.closest("figure, .code-cell")?.id} is still ${state}`));
        }, 10);
      });
    },
    [complete, timeout],
  );
}

/** The names of the page's figures, without "fig-". It opens the folds that may hide some. */
export function figureNames(page: Page): Promise<string[]> {
  return page.locator("figure.figure:has(live-figure)").evaluateAll((figures) =>
    figures.map((figure) => {
      for (let fold = figure.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
        fold.open = true;
      return figure.id.slice("fig-".length);
    }),
  );
}

/** Presses a figure's button, and gives the file that it downloads. */
export async function download(figure: Locator, button: string): Promise<Buffer> {
  const press = figure.getByRole("button", { name: button, exact: true }).dispatchEvent("click");
  const [file] = await Promise.all([figure.page().waitForEvent("download", { timeout: 120_000 }), press]);
  return readFileSync(await file.path());
}

/** Every figure and visible cell. */
export async function awaitFigures(page: Page, { complete = false } = {}): Promise<void> {
  for (const figure of await page.locator("live-figure, .code-cell").all()) {
    if (await figure.isVisible()) await awaitFigure(figure, { complete });
  }
}

/** What a reader would find broken in the page, or in one part of it. */
export function visibleFaults(part: Locator): Promise<string[]> {
  return part.evaluate((root) => {
    const faults: string[] = [];
    const broken = ".observablehq--error, .authoring-error, [data-state=failed] :is(.figure-message, .cell-message)";
    for (const element of root.querySelectorAll(broken)) faults.push(`error shown: ${element.textContent}`);
    for (const word of root.querySelectorAll("[data-color]"))
      if (!getComputedStyle(word).getPropertyValue("--tint")) faults.push(`no such colour: ${word.outerHTML}`);
    for (const picture of root.querySelectorAll(".figure-picture, .figure-note")) {
      const markup = picture.innerHTML.replace(/data:image[^"]*/g, "");
      const word = /NaN|undefined|Infinity/.exec(markup);
      if (word) faults.push(`${picture.closest("figure")?.id} has ${markup.slice(word.index - 40, word.index + 20)}`);
    }
    return faults;
  });
}

/** Words that set a control which their figure lacks, or a value that it refuses. It leaves the figures changed. */
export function wordFaults(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll<HTMLAnchorElement>("main a[href*='?']:not(live-figure a)")].flatMap((link) => {
      const { pathname, search, searchParams } = new URL(link.href);
      const [here, there] = [location.pathname, pathname].map((path) => path.replace(/index\.html$/, ""));
      if (here !== there || searchParams.has("figure")) return [];
      dispatchEvent(new CustomEvent("figure-word", { detail: search }));
      return [...searchParams.keys()].flatMap((key) => {
        const notice = document.querySelector(`[id="fig-${key.split(".")[0]}"] live-figure > .figure-notice`);
        const problem = key === "v" ? "" : notice ? notice.textContent : `no figure has "${key}"`;
        return problem ? `the words "${link.textContent}": ${problem}` : [];
      });
    }),
  );
}

/** Sideways scroll, and labels that run off the edge of their drawing. */
export function layoutFaults(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const faults: string[] = [];
    const { scrollWidth, clientWidth } = document.documentElement;
    if (scrollWidth > clientWidth) faults.push(`the page scrolls sideways: ${scrollWidth} px in ${clientWidth}`);
    for (const text of document.querySelectorAll(".figure-picture svg text")) {
      const label = text.getBoundingClientRect();
      const frame = text.closest("svg")?.getBoundingClientRect() ?? label;
      // A line's box is taller than its letters, and a figure shown alone magnifies that slack too.
      const slack = 4 * Math.max(1, Math.abs((text as SVGTextElement).getScreenCTM()?.a ?? 1)) - 2;
      const over = Math.max(
        frame.left - label.left,
        label.right - frame.right,
        frame.top - label.top - slack,
        label.bottom - frame.bottom - slack,
      );
      if (label.width && over > 2) faults.push(`${text.closest("figure")?.id}: label "${text.textContent}" is clipped`);
    }
    return faults;
  });
}
