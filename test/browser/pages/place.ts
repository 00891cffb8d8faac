// A reader is often quicker than the page. Each test forces one order of events.
import type { Locator, Page } from "playwright-core";
import { expect, it } from "vitest";
import { awaitFigure, awaitCells } from "../../../scripts/reader.js";
import type { Site } from "../fixture.js";
import { holdBack, nextFrames } from "../timing.js";

const pageScript = /\/page\.\w+\.js$/;
/** No cell of the laminar page can run without this module, and the page's own script does not need it. */
const figureScript = /\/figure\.\w+\.js$/;

const link = (page: Page) => page.locator('a[data-preview="eq-vorticity"]').first();
const top = (part: Locator) => part.evaluate((element) => element.getBoundingClientRect().top);
const previewed = (page: Page) => page.locator("[aria-describedby=preview]").getAttribute("data-preview");

async function drawNearby(page: Page) {
  await awaitCells(page);
  await nextFrames(page);
  await page.waitForFunction(() => !document.querySelector("live-figure:is([data-state=busy], [data-state=partial])"));
  await nextFrames(page);
}

export default function place(site: Site): void {
  /** Opens a page on a phone, and hands it over once it has text but not the `late` script. */
  const onPhone = async (path: string, late: RegExp, read: (page: Page, arrive: () => void) => Promise<void>) => {
    const faults = await site.use(
      async (page) => {
        const arrive = await holdBack(page, late);
        await page.goto(site.url + path, { waitUntil: "commit" });
        await page.locator(late === pageScript ? "#observablehq-footer" : "#preview").waitFor({ state: "attached" });
        await page.waitForFunction(
          () => document.body.getBoundingClientRect().height && document.fonts.status === "loaded",
        );
        await read(page, arrive);
      },
      { hasTouch: true, viewport: { width: 375, height: 900 } },
    );
    expect(faults).toEqual([]);
  };

  it("previews a link that was tapped before the page's script came, and follows it on a second tap", () =>
    onPhone("laminar.html", pageScript, async (page, arrive) => {
      await link(page).tap();
      expect(page.url()).toContain("laminar.html");
      arrive();
      expect(await previewed(page)).toBe("eq-vorticity");
      await link(page).tap();
      await page.waitForURL(/equations.html#eq-vorticity$/, { waitUntil: "commit" });
    }));

  it("follows a link on the second tap if the script never comes", () =>
    onPhone("laminar.html", pageScript, async (page) => {
      await link(page).tap();
      expect(page.url()).toContain("laminar.html");
      await link(page).tap();
      await page.waitForURL(/equations.html#eq-vorticity$/, { waitUntil: "commit" });
    }));

  it("keeps the text still while the figure above it loads, and a preview beside its link", () =>
    onPhone("laminar.html", figureScript, async (page, arrive) => {
      await link(page).evaluate((element) => element.scrollIntoView({ block: "center" }));
      await nextFrames(page);
      await link(page).focus();
      const card = page.locator("#preview:visible");
      const [height, before] = [
        (await page.locator("#fig-ansatz").boundingBox())!.height,
        [await top(link(page)), await top(card)],
      ];
      arrive();
      await drawNearby(page);
      expect(Math.abs((await page.locator("#fig-ansatz").boundingBox())!.height - height)).toBeGreaterThan(20);
      expect(Math.abs((await top(link(page))) - before[0])).toBeLessThan(1);
      expect(Math.abs((await top(card)) - before[1])).toBeLessThan(1);
    }));

  it("previews a link that a growing figure would push from under the finger", () =>
    onPhone("laminar.html", figureScript, async (page) => {
      await link(page).evaluate((element) => {
        element.scrollIntoView({ block: "end" });
        scrollBy(0, 50);
        const grow = () => (document.querySelector<HTMLElement>("#fig-ansatz figcaption")!.style.paddingTop = "200px");
        element.addEventListener("pointerdown", grow);
      });
      await nextFrames(page);
      const { x, y, width, height } = (await link(page).boundingBox())!;
      await page.touchscreen.tap(x + width / 2, y + height / 2);
      await nextFrames(page);
      expect(await page.locator("#preview").isVisible()).toBe(true);
      expect(await previewed(page)).toBe("eq-vorticity");
    }));

  it.each(["eq-reduced", "fig-start-up", "beyond-small-amplitude", "ex-detuning-itself"])(
    "stays at #%s while the figures load, in a browser with no scroll anchoring too",
    (id) =>
      onPhone(`laminar.html#${id}`, figureScript, async (page, arrive) => {
        await page.addStyleTag({ content: "* { overflow-anchor: none }" });
        await page.waitForFunction(() => scrollY > 0);
        await nextFrames(page);
        const before = await top(page.locator(`#${id}`));
        expect(before).toBeLessThan(800);
        arrive();
        await drawNearby(page);
        expect(Math.abs((await top(page.locator(`#${id}`))) - before)).toBeLessThan(2);
      }),
  );

  it("returns to the same words after a reload, though the figures above are not drawn again", () =>
    onPhone("laminar.html", figureScript, async (page, arrive) => {
      arrive();
      await awaitCells(page);
      for (const name of ["ansatz", "resonance"]) await awaitFigure(page.locator(`#fig-${name} live-figure`));
      const heading = page.locator("#exercises");
      await heading.evaluate((element) => element.scrollIntoView({ block: "center" }));
      await drawNearby(page);
      const before = await top(heading);
      await page.reload();
      await drawNearby(page);
      expect(Math.abs((await top(heading)) - before)).toBeLessThan(2);
    }));

  it("keeps a preview that the keyboard opened when the text scrolls under a resting mouse", async () => {
    const faults = await site.visit("laminar.html", async (page) => {
      await page.mouse.move(700, 300);
      await page.locator('a[data-preview="ref-noir2013"]').first().focus();
      expect(await previewed(page)).toBe("ref-noir2013");
      await page.clock.install();
      await page.locator("h1").dispatchEvent("pointerover", { pointerType: "mouse" });
      await page.clock.runFor(1000);
      expect(await page.locator("#preview").isVisible()).toBe(true);
    });
    expect(faults).toEqual([]);
  });
}
