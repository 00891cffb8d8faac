// For each page: what is downloaded before its first figure, the longest main-thread task after load, how long each
// figure that needs no worker takes to follow a slider, and how fast its 3D views play. SITE names a site that is built already.
import { cpus } from "node:os";
import type { Locator, Page } from "playwright-core";
import { launchBrowser } from "../../scripts/browser.js";
import { awaitFigure, openPage } from "../../scripts/reader.js";
import { formatTable } from "../../src/cli/format.js";
import { buildSite } from "../../src/site/build.js";
import { readPages } from "../../src/site/outline.js";
import { serveFolder } from "../../src/site/serve.js";

const limits = { megabytes: 1.5, task: 200, redraw: 50 };
const only = process.env.PAGES?.split(",");
const names = readPages("docs")
  .map(({ path }) => path.slice(1))
  .filter((name) => only?.includes(name) ?? !name.startsWith("manual/"));

/** The median time from a slider's event to the new picture, laid out; undefined if a worker draws the figure. */
function redrawTime(figure: Locator): Promise<number | undefined> {
  return figure.evaluate(async (root: HTMLElement) => {
    const slider = [...root.querySelectorAll<HTMLInputElement>("input[type=range]")].find((input) => input.offsetWidth);
    const times: number[] = [];
    for (let i = 0; slider && i < 7; i++) {
      let start = 0;
      // Frame callbacks run in order, so these two enclose the figure's own.
      requestAnimationFrame(() => (start = performance.now()));
      slider[i % 2 === Number(slider.defaultValue === slider.max) ? "stepUp" : "stepDown"]();
      slider.dispatchEvent(new Event("input"));
      await new Promise(requestAnimationFrame);
      if (root.dataset.state === "busy") return undefined;
      root.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times.sort((p, q) => p - q)[3];
  });
}

/** Plays a figure's 3D view for two seconds, and counts its pictures a second; Infinity if it has none that moves. */
function frameRate(figure: Locator): Promise<number> {
  return figure.evaluate(async (root) => {
    const button = root.querySelector<HTMLButtonElement>(".viewer > button:not([hidden])");
    if (!button) return Infinity;
    let frames = 0;
    new MutationObserver((changes) => (frames += changes.length)).observe(root.querySelector(".viewer canvas")!, {
      attributeFilter: ["data-renderer"],
    });
    button.click();
    await new Promise((resolve) => setTimeout(resolve, 2000));
    button.click();
    return frames / 2;
  });
}

async function measure(page: Page, url: string) {
  const sizes: Promise<number>[] = [];
  page.on("response", (response) => {
    if (response.url().startsWith("http")) sizes.push(response.headerValue("content-length").then(Number));
  });
  await page.addInitScript(`window.tasks = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: "longtask" });`);
  await openPage(page, url);
  const figures = await page.locator("live-figure:visible").all();
  if (figures.length) await awaitFigure(figures[0]);
  const megabytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0) / 1e6;
  const redraws: [number, string][] = [];
  let frames = Infinity;
  for (const figure of figures) {
    await awaitFigure(figure, { complete: true });
    frames = Math.min(frames, await frameRate(figure));
    const time = await redrawTime(figure);
    if (time !== undefined) redraws.push([time, await figure.evaluate((element) => element.closest("figure")!.id)]);
    await awaitFigure(figure, { complete: true });
  }
  const task: number = await page.evaluate(`{
    const loaded = performance.getEntriesByType("navigation")[0].loadEventEnd;
    Math.max(0, ...tasks.filter((task) => task.startTime >= loaded).map((task) => task.duration)) }`);
  const [redraw, slowest] = redraws.sort(([p], [q]) => q - p)[0] ?? [0, ""];
  return { megabytes, task, redraw, slowest, frames };
}

const folder = process.env.SITE ?? "dist/site";
for (const label of process.env.SITE ? [] : ["Build", "Rebuild"]) {
  const start = performance.now();
  await buildSite({ out: folder, work: ".cache/site/all" });
  console.log(`${label}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
}
const server = await serveFolder(folder, { compress: true });
const browser = await launchBrowser({ webgl: true });
const rows: (string | number)[][] = [];
try {
  for (const name of names) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" });
    const result = await measure(page, `${server.url}${name}.html`);
    await page.close();
    const over = Object.entries(limits).filter(([key, limit]) => result[key as keyof typeof limits] > limit);
    const { megabytes, task, redraw, slowest, frames } = result;
    rows.push([
      name,
      megabytes.toFixed(2),
      task || "< 50",
      Math.round(redraw) || "",
      slowest,
      frames < Infinity ? frames : "",
      over.map(([key]) => key).join(" "),
    ]);
  }
} finally {
  await browser.close();
  await server.close();
}
console.log(`${cpus()[0].model}, Chromium ${browser.version()}`);
console.log(`Limits: ${limits.megabytes} MB gzipped, tasks of ${limits.task} ms, redraws of ${limits.redraw} ms`);
console.log(
  formatTable([
    [
      "page",
      "MB to first figure",
      "longest task, ms",
      "slowest redraw, ms",
      "of",
      "3D frames a second",
      "over the limit",
    ],
    ...rows,
  ]),
);
