import { launch } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { findFirefox } from "../../scripts/browser.js";
import { watchFaults } from "../../scripts/reader.js";
import { buildSite } from "../../src/site/build.js";
import { serveFolder } from "../../src/site/serve.js";
import { cellSteps } from "./cell-steps.js";

const executablePath = findFirefox();

describe.skipIf(!executablePath)("in Firefox", () => {
  const out = process.env.SITE ?? ".cache/site/cells/site";
  let server, browser;
  beforeAll(async () => {
    if (!process.env.SITE) await buildSite({ out, work: ".cache/site/cells", pages: ["primer"] });
    server = await serveFolder(out, { base: "/some/sub-path/" });
    browser = await launch({ browser: "firefox", executablePath, defaultViewport: { width: 1440, height: 900 } });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  it.for(Object.entries(cellSteps))("%s", async ([, steps], { onTestFinished }) => {
    const context = await browser.createBrowserContext();
    onTestFinished(() => context.close());
    const page = await context.newPage();
    const faults = watchFaults(page, server.url);
    await steps(page, server.url);
    expect(faults).toEqual([]);
  });
});
