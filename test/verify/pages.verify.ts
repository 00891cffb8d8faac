import { expect, it } from "vitest";
import { checkCode } from "../../scripts/figure-code/check.js";
import { awaitFigure } from "../../scripts/reader.js";
import { tryControls } from "../browser/controls.js";
import { accessFaults, readPage } from "../browser/pages/every-page.js";
import { pageNames, useSite } from "../browser/fixture.js";

const site = useSite();

it.each(pageNames)("page %s passes axe, wide and light, and narrow and dark", async (name) => {
  const found: string[] = [];
  const faults = await site.visit(`${name}.html`, async (page) => {
    found.push(...(await readPage(page)), ...(await accessFaults(page)));
  });
  expect([...new Set([...faults, ...found])]).toEqual([]);
});

it.each(pageNames.filter((name) => !name.startsWith("manual/")))(
  "every control of page %s gives a figure or an explanation at both ends",
  async (name) => {
    const found: string[] = [];
    const faults = await site.visit(`${name}.html`, async (page) => {
      for (const figure of await page.locator("live-figure:visible").all()) {
        await awaitFigure(figure);
        found.push(...(await tryControls(figure)));
      }
    });
    expect([...new Set([...faults, ...found])]).toEqual([]);
  },
);

it.each(pageNames.filter((name) => !name.startsWith("manual/")))(
  "the code under each figure of page %s makes its CSV",
  async (name) => {
    const found: string[] = [];
    const faults = await site.visit(`${name}.html`, async (page) => {
      for await (const report of checkCode(page, name))
        found.push(...report.faults.map((fault) => `${report.name}: ${fault}`));
    });
    expect([...faults, ...found]).toEqual([]);
  },
);
