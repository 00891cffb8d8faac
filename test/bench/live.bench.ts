// The live run of the instability in a browser: how soon it saturates, how long it holds the main thread, and whether
// the page's memory grows as it goes on.
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { mean } from "d3";
import { launchBrowser } from "../../scripts/browser.js";
import { openPage } from "../../scripts/reader.js";
import { formatTable } from "../../src/cli/format.js";
import { buildSite } from "../../src/site/build.js";
import { serveFolder } from "../../src/site/serve.js";
import { openLive } from "../browser/live-figure.js";

const limits = { seconds: 45, task: 200 };

async function measure(url: string, webgl: boolean) {
  const browser = await launchBrowser({ webgl });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await openPage(page, url);
    await page.evaluate(() => {
      const log = (window.log = { task: 0, frames: [] });
      new PerformanceObserver((list) => {
        log.task = Math.max(log.task, ...list.getEntries().map(({ duration }) => duration));
      }).observe({ type: "longtask" });
    });
    // Run is pressed as soon as it shows, with the Floquet analysis still at work.
    const live = await openLive(page, "breakdown");
    await live.figure.locator(".figure-note").evaluate((note) => {
      const start = performance.now();
      new MutationObserver(() => {
        const time = Number(/t = (\d+\.\d)/.exec(note.textContent)[1]);
        window.log.frames.push({ time, seconds: (performance.now() - start) / 1000 });
      }).observe(note, { childList: true });
    });
    const devtools = await page.context().newCDPSession(page);
    const runTo = async (time: number) => {
      await live.press("Run");
      await live.reach(time);
      await live.button("Run").waitFor();
      await devtools.send("HeapProfiler.collectGarbage");
      const { usedSize, backingStorageSize } = await devtools.send("Runtime.getHeapUsage");
      return (usedSize + backingStorageSize) / 1e6;
    };
    const memory = await runTo(200);
    const { task, frames } = await page.evaluate(() => window.log);
    const [rows, size] = [await live.rows(), /; (.*?)\. /.exec(await live.note())[1]];
    const growth = webgl ? "" : (await runTo(400)) / memory;

    // It has saturated once the remainder has been at its final level for a whole period of the forcing.
    const level = (from: number, to: number) =>
      mean(rows, (row) => (row.time > from && row.time <= to ? row.remainder : undefined));
    const saturated = rows.find(({ time }) => level(time - (2 * Math.PI) / 2.7, time) >= level(150, 200)).time;
    const secondsTo = (time: number) => frames.find((frame) => frame.time >= time).seconds;
    const seconds = secondsTo(saturated);
    if (seconds > limits.seconds || task > limits.task) process.exitCode = 1;
    console.log(`${cpus()[0].model}, Chromium ${browser.version()}, ${size}`);
    const rate = frames.length / secondsTo(200);
    return [webgl ? "WebGL" : "2D canvas", saturated, seconds, secondsTo(200), rate, task || "< 50", growth];
  } finally {
    await browser.close();
  }
}

const work = resolve(".cache/site/simulations");
await buildSite({ out: join(work, "site"), work, pages: ["simulations"] });
const server = await serveFolder(join(work, "site"));
try {
  const url = `${server.url}simulations.html`;
  const rows = [await measure(url, true), await measure(url, false)];
  const header = ["3D view", "saturates at t", "after s", "s to t = 200", "frames a second", "longest task, ms"];
  console.log(`Limits: saturation in ${limits.seconds} s, tasks of ${limits.task} ms`);
  console.log(formatTable([[...header, "page memory, t = 400 over 200"], ...rows], 3));
} finally {
  await server.close();
}
