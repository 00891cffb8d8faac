// Takes the README's picture from a built site: `npx tsx scripts/readme-picture.ts [SITE]`.
import { serveFolder } from "../src/site/serve.js";
import { launchBrowser } from "./browser.js";
import { awaitFigure, openPage } from "./reader.js";

const server = await serveFolder(process.argv[2] ?? "dist/site");
const browser = await launchBrowser({ webgl: true });
const page = await browser.newPage({ viewport: { width: 760, height: 1100 }, deviceScaleFactor: 1.25 });
page.setDefaultTimeout(600_000);

await openPage(page, `${server.url}simulations.html`);
const figure = page.locator("#fig-breakdown live-figure");
await awaitFigure(figure);
await figure.getByRole("button", { name: "Run", exact: true }).click();
await figure.locator(".figure-note", { hasText: /t = 1[4-9]\d\./ }).waitFor();
await figure.getByRole("button", { name: "Pause", exact: true }).click();
const breakdown = await figure.locator(".figure-picture").screenshot();

const cell = page.locator("#cell-noise");
await awaitFigure(cell);
await cell.getByRole("button", { name: "Edit", exact: true }).click();
await cell.locator(".cm-line", { hasText: "const history" }).click();
await page.keyboard.press("End");
await page.keyboard.press("Enter");
await page.keyboard.type("const mode = vis", { delay: 50 });
await page.locator(".cm-tooltip-autocomplete").waitFor();
const editing = await cell.screenshot();

const images = [breakdown, editing].map(
  (png) => `<img height=560 src="data:image/png;base64,${png.toString("base64")}">`,
);
await page.setViewportSize({ width: 1800, height: 700 });
await page.setContent(`<main style="display: inline-flex; gap: 24px; padding: 12px">${images.join("")}</main>`);
await page.locator("main").screenshot({ path: "docs/images/preview.png" });
await browser.close();
await server.close();
