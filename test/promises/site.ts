// The site's promises. They need a built site, so the browser suite runs them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { awaitFigure } from "../../scripts/reader.js";
import { readPages } from "../../src/site/outline.js";
import { folder, pageNames, type Site } from "../browser/fixture.js";
import { anchorsIn, controlsOn, missing, released } from "./survey.js";

const pages = released("pages");

/** A link leaves out the values that are at their defaults, so a new default would change what it shows. */
export async function brokenControls(page: Page, name: string): Promise<string[]> {
  const present = await controlsOn(page);
  const rounded = (value: unknown) => JSON.stringify(value, (_, x) => (typeof x === "number" ? +x.toPrecision(9) : x));
  return Object.entries(pages[name]?.controls ?? {}).flatMap(([key, { initial, choices = [], range }]) => {
    const now = present[key];
    if (!now) return `the released control ${key} is gone`;
    const narrower = range && !(now.range?.[0] <= range[0] && now.range?.[1] >= range[1]);
    return [
      ...missing(choices, now.choices ?? []).map((choice) => `${key} has lost its released choice ${choice}`),
      ...(narrower ? [`${key} no longer takes ${range.join(" to ")}`] : []),
      ...(rounded(now.initial) === rounded(initial) ? [] : [`${key} no longer starts at ${initial}`]),
    ];
  });
}

export default function sitePromises(site: Site): void {
  it("has every released page", () => {
    expect(
      missing(
        Object.keys(pages),
        readPages("docs").map(({ path }) => path.slice(1)),
      ),
    ).toEqual([]);
  });

  it("has every released anchor", () => {
    const lost = pageNames.flatMap((name) => {
      const anchors = anchorsIn(readFileSync(join(folder, `${name}.html`), "utf8"));
      return missing(pages[name]?.anchors ?? [], anchors).map((anchor) => `${name}#${anchor}`);
    });
    expect(lost).toEqual([]);
  });

  it("opens a link of version 1 with the values that it names", async () => {
    const survey = "survey.forcing=precession&survey.precession-poincare=-0.1&survey.axes=III&survey.degree=2";
    const viewer = "mode-viewer.show=x&mode-viewer.axes=1,1.2,0.8";
    const link = `laboratory.html?v=1&${survey}&${viewer}&live.ekman=2e-3&live.cells=2000#fig-survey`;
    const faults = await site.visit(link, async (page) => {
      await awaitFigure(page.locator("#fig-survey live-figure"));
      const values = (name: string) => page.locator(`#fig-${name} live-figure`).evaluate((figure) => figure.value);
      expect(await values("survey")).toMatchObject({ forcing: "precession", "precession-poincare": -0.1, degree: 2 });
      expect(await page.locator("#fig-survey").getByRole("radio", { name: "III" }).isChecked()).toBe(true);
      expect(await values("mode-viewer")).toMatchObject({ show: "x", axes: [1, 1.2, 0.8] });
      expect(await values("live")).toMatchObject({ ekman: 0.002, cells: 2000 });
      expect(await page.locator(".figure-notice:visible").allInnerTexts()).toEqual([]);
    });
    expect(faults).toEqual([]);
  });
}
