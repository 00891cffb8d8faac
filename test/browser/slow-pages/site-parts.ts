import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { folder, type Site } from "../fixture.js";

export default function siteParts(site: Site): void {
  it("the search loads on use, puts chapters first, and is worked from the keyboard", async () => {
    const faults = await site.visit("notation.html", async (page) => {
      const fetched = () =>
        performance.getEntriesByType("resource").some(({ name }) => /search\.json|minis/.test(name));
      expect(await page.evaluate(fetched)).toBe(false);
      await page.keyboard.press("/");
      await page.keyboard.insertText("Ekman");
      const links = page.locator("#observablehq-search-results li a:first-child");
      await links.first().locator("mark", { hasText: "Ekman" }).first().waitFor();
      const found = await links.evaluateAll((all) => all.map(({ href }) => href));
      const names = found.map((href) => href.slice(site.url.length).replace(/\.html.*/, ""));
      expect(names.slice(0, 2).sort()).toEqual(["primer", "viscosity"]);
      const kinds = names.map((name) => (name.startsWith("manual/") ? "m" : "c")).join("");
      expect(kinds).toMatch(/^c+m+$/);
      await page.keyboard.press("ArrowDown");
      await page.keyboard.press("Enter");
      await page.waitForURL(found[0]);
      expect(await page.locator(":target").innerText()).toContain("Ekman");
    });
    expect(faults).toEqual([]);
  });

  it("a wrong address at any depth leads back into the site", async () => {
    await site.use(async (page) => {
      expect((await page.goto(`${site.url}old/deep/primer.html#fig-swing`)).status()).toBe(404);
      await page.locator("body[data-ready]").waitFor();
      expect(await page.locator("#guess a").getAttribute("href")).toBe(`${site.url}primer.html#fig-swing`);
      await page.getByRole("link", { name: "Manual: The site" }).click();
      await page.waitForURL(`${site.url}manual/site.html`);
      await page.getByText("Cite this", { exact: true }).last().click();
      expect(await page.locator(".cite-this pre").innerText()).toContain("eprint = {1512.08281}");
      expect(await page.locator(".file-notice").count()).toBe(0);
    });
  });

  it("a page opened as a file says why it has blanks, and what to do", async () => {
    await site.use(async (page) => {
      await page.goto(pathToFileURL(resolve(folder, "primer.html")).href);
      expect(await page.getByRole("alert").innerText()).toMatch(/opened as a file.*libration serve/s);
    });
  });
}
