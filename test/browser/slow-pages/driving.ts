// What sets a figure's controls besides the controls themselves: words, Back, and Play.
import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { awaitFigure } from "../../../scripts/reader.js";
import { geometries } from "../../../src/model/ellipsoid.js";
import { unfold } from "../controls.js";
import type { Site } from "../fixture.js";

const valuesOf = (page: Page) => page.locator("#fig-resonance live-figure").evaluate((figure) => figure.value);

/** Puts a link at the end of the page, far from the figure, or in the figure's caption. */
const addWords = (page: Page, where: string, href: string) =>
  page.locator(where).evaluate((parent, href) => {
    parent.append(Object.assign(document.createElement("a"), { href, textContent: `words for ${href}` }));
  }, href);

export default function driving(site: Site): void {
  it("words set controls in place, unfold them and fetch the figure, and Back undoes it", async () => {
    const faults = await site.visit("laminar.html?v=1&resonance.ekman=0.001", async (page) => {
      const figure = page.locator("#fig-resonance live-figure");
      const folded = await figure.locator(".folded").first().getAttribute("data-control");
      const control = figure.locator(`[data-control=${folded}]`);
      expect(await control.isVisible()).toBe(false);
      await page.evaluate(() => (window.sameVisit = true));

      const far = "?resonance.axes=II&resonance.lambda=2#fig-resonance";
      await addWords(page, "main", far);
      await page.getByText(`words for ${far}`).click();
      expect(await valuesOf(page)).toMatchObject({ axes: geometries.II, lambda: 2, ekman: 0.001 });
      expect(await figure.evaluate((element) => element.getBoundingClientRect().top)).toBeLessThan(600);
      expect(await control.isVisible()).toBe(true);
      expect(new URL(page.url()).searchParams.get("resonance.axes")).toBe("II");
      await awaitFigure(figure);

      const near = "?resonance.ekman=7#fig-resonance";
      await addWords(page, "#fig-resonance figcaption", near);
      await page.getByText(`words for ${near}`).click();
      expect(await figure.locator(".figure-notice").innerText()).toMatch(/damaged.*got 7/);

      await page.goBack();
      await expect.poll(() => valuesOf(page)).toMatchObject({ axes: geometries.IV, ekman: 0.001 });
      expect(await page.evaluate(() => window.sameVisit)).toBe(true);

      // Back over a plain anchor, after a control has moved.
      await page.locator("#fig-resonance .figure-number").click();
      await figure.getByRole("radio", { name: "III" }).check();
      await page.waitForURL(/resonance.axes=III/);
      await page.goBack();
      await expect.poll(() => figure.getByRole("radio", { name: "IV", exact: true }).isChecked()).toBe(true);
      expect(page.url()).not.toContain("axes");
      await page.goForward();
      await expect.poll(async () => (await valuesOf(page)).axes).toEqual(geometries.III);
    });
    expect(faults).toEqual([]);
  });

  it("Play leaves alone what is being typed, and a complaint about it", async () => {
    const faults = await site.visit("primer.html", async (page) => {
      const figure = page.locator("#fig-coriolis live-figure");
      await awaitFigure(figure);
      await unfold(figure);
      const [time, spin] = ["time", "spin"].map((key) => figure.locator(`[data-control=${key}]`));
      const moved = async () => {
        const before = await time.getByRole("textbox").inputValue();
        await expect.poll(() => time.getByRole("textbox").inputValue(), { timeout: 60_000 }).not.toBe(before);
      };
      await time.getByRole("button", { name: "Play" }).click();
      await spin.getByRole("textbox").fill("0.");
      await moved();
      expect(await spin.getByRole("textbox").inputValue()).toBe("0.");
      await spin.getByRole("textbox").fill("lots");
      await page.keyboard.press("Enter");
      await moved();
      expect(await spin.innerText()).toContain('got "lots"');

      await time.getByRole("textbox").fill("1.");
      expect(await time.getByRole("button").innerText()).toBe("Play");
      await figure.getByRole("button", { name: "Reset" }).click();
      expect(await spin.innerText()).not.toContain("lots");
    });
    expect(faults).toEqual([]);
  });
}
