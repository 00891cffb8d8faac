import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, describe } from "vitest";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { launchBrowser } from "../../scripts/browser.js";
import { openPage, watchFaults } from "../../scripts/reader.js";
import { withLock } from "../../src/files/lock.js";
import { birthMark } from "../../src/files/process-identity.js";
import { buildSite } from "../../src/site/build.js";
import { readPages } from "../../src/site/outline.js";
import { serveFolder, type StaticServer } from "../../src/site/serve.js";
import { countWork } from "./timing.js";

/** SITE names a site that is built already, and may have only some of the pages. */
export const folder = process.env.SITE ?? ".cache/site/test/site";
export const pageNames = readPages("docs")
  .map((page) => page.path.slice(1))
  .filter((name) => !process.env.SITE || readdirSync(folder, { recursive: true }).includes(`${name}.html`));

const viewport = { width: 1440, height: 900 };

type VisitOptions = BrowserContextOptions & { webgl?: boolean };

export interface Site {
  url: string;
  browser(): Browser;
  /** Hands over a blank page, and returns all that went wrong meanwhile. */
  use(read: (page: Page) => Promise<void>, options?: VisitOptions): Promise<string[]>;
  /** The same with a page of the site, once its cells have run. */
  visit(path: string, read: (page: Page) => Promise<void>, options?: VisitOptions): Promise<string[]>;
  /** As `visit`, in one tab that goes from page to page and keeps its cache. For a test that leaves nothing behind. */
  browse(path: string, read: (page: Page) => Promise<void>): Promise<string[]>;
}

/** The files of one run of vitest have one parent, and share a build. */
async function buildOnce(): Promise<void> {
  const [stamp, run] = [".cache/site/test/run", `${process.ppid} ${birthMark(process.ppid)}`];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === run) return;
  await buildSite({ out: folder, work: ".cache/site/test" });
  writeFileSync(stamp, run);
}

/** Builds the site unless SITE names one, and serves it under a sub-path, as a plain static host would. */
export async function serveSite(): Promise<StaticServer> {
  if (!process.env.SITE) await withLock(".cache/site", buildOnce, { name: "tests", wait: true });
  return serveFolder(folder, { base: "/some/sub-path/" });
}

/** The site and Chromium, for the tests of one file. */
export function useSite(): Site {
  let server: StaticServer;
  let browser: Browser;
  let tab: { page: Page; faults: string[] } | undefined;
  async function newTab(host: Browser, options: BrowserContextOptions = {}) {
    const page = await host.newPage({ viewport, reducedMotion: "reduce", ...options });
    // Only to end a test that hangs: a busy machine can take longer than the default to open a page.
    page.setDefaultTimeout(120_000);
    return { page, faults: watchFaults(page, site.url) };
  }
  const site: Site = {
    url: "",
    browser: () => browser,
    visit: (path, read, options) =>
      site.use(async (page) => {
        await countWork(page);
        await openPage(page, site.url + path);
        await read(page);
      }, options),
    async browse(path, read) {
      const { page, faults } = (tab ??= await newTab(browser));
      try {
        await openPage(page, site.url + path);
        await read(page);
        return faults.splice(0);
      } catch (error) {
        if (faults.length) console.error(faults.splice(0).join("\n"));
        throw error;
      } finally {
        // The page's workers would go on computing.
        await page.goto("about:blank");
        await page.setViewportSize(viewport);
        await page.emulateMedia({ colorScheme: "light" });
      }
    },
    async use(read, { webgl, ...options } = {}) {
      const own = webgl ? await launchBrowser({ webgl }) : undefined;
      const { page, faults } = await newTab(own ?? browser, options);
      try {
        await read(page);
        return faults;
      } catch (error) {
        if (faults.length) console.error(faults.join("\n"));
        throw error;
      } finally {
        await page.close();
        await own?.close();
      }
    },
  };
  beforeAll(async () => {
    server = await serveSite();
    site.url = server.url;
    browser = await launchBrowser();
  }, 600_000);
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return site;
}

/** Gives one site to files, by path, that each export a function which declares its tests. */
export function declarePageTests(files): void {
  const site = useSite();
  for (const [path, declare] of Object.entries(files)) describe(path.slice(2), () => declare(site));
}
