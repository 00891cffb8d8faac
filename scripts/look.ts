// Builds some pages alone, reports what is wrong with them and takes screenshots:
//   npx tsx scripts/look.ts laminar [--width 375] [--dark] [--webgl] [--fresh] [--whole] [--query "v=1&…"] [--work NAME]
//   npx tsx scripts/look.ts laminar --code [--only resonance,start-up] [--built]
import { mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildSite } from "../src/site/build.js";
import { serveFolder } from "../src/site/serve.js";
import { launchBrowser } from "./browser.js";
import { checkCode } from "./figure-code/check.js";
import { awaitFigures, layoutFaults, openPage, visibleFaults, watchFaults } from "./reader.js";

const { values, positionals: pages } = parseArgs({
  allowPositionals: true,
  options: {
    width: { type: "string", default: "1440" },
    dark: { type: "boolean" },
    webgl: { type: "boolean" },
    fresh: { type: "boolean" },
    whole: { type: "boolean" },
    query: { type: "string", default: "" },
    code: { type: "boolean" },
    only: { type: "string" },
    built: { type: "boolean" },
    work: { type: "string" },
  },
});
if (!pages.length) throw new Error("Name a page, such as laminar or manual/index.");

const work = resolve(".cache/site", values.work ?? pages[0].replace("/", "-"));
const [out, shots] = [join(work, "site"), join(work, "shots")];
if (!values.built) await buildSite({ out, work, pages, keepData: !values.fresh, log: console.log });
rmSync(shots, { recursive: true, force: true });
mkdirSync(shots);

const server = await serveFolder(out);
const browser = await launchBrowser({ webgl: values.webgl });
try {
  for (const name of pages) {
    const page = await browser.newPage({
      viewport: { width: Number(values.width), height: 900 },
      colorScheme: values.dark ? "dark" : "light",
      reducedMotion: "reduce",
    });
    const faults = watchFaults(page, server.url);
    await openPage(page, `${server.url}${name}.html?${values.query}`);
    if (values.code) {
      for await (const { name: figure, faults, skipped, seconds } of checkCode(page, name, values.only?.split(","))) {
        const verdict = skipped ? `not checked: ${skipped}` : faults.length ? "WRONG" : "makes its CSV";
        console.log([`${name}, ${figure}: ${verdict} (${seconds.toFixed(1)} s)`, ...faults].join("\n  "));
        if (faults.length) process.exitCode = 1;
      }
      await page.close();
      continue;
    }
    await awaitFigures(page, { complete: true });
    faults.push(...(await visibleFaults(page.locator("main"))), ...(await layoutFaults(page)));
    console.log(`${name}: ${faults.length ? `\n  ${faults.join("\n  ")}` : "no faults"}`);
    for (const figure of await page.locator("figure.numbered:visible").all()) {
      const path = join(shots, `${await figure.getAttribute("id")}.png`);
      if (!values.whole) await figure.screenshot({ path }).then(() => console.log(`  ${path}`));
    }
    if (values.whole) {
      const path = join(shots, `${name.replace("/", "-")}.png`);
      await page.evaluate(() => scrollTo(0, 0));
      await page.screenshot({ path, fullPage: true });
      console.log(`  ${path}`);
    }
    await page.close();
  }
} finally {
  await browser.close();
  await server.close();
}
