import { describe, expect, it } from "vitest";
import type { Site } from "../fixture.js";

export default function readingFeatures(site: Site): void {
  describe("a reader", () => {
    it("previews by hover and focus, searches, and prints with derivations unfolded", async () => {
      const faults = await site.visit("laminar.html", async (page) => {
        const card = page.locator("#preview:visible");
        await page.locator('a[data-preview="eq-vorticity"]').first().hover();
        await card.locator(".katex-display").waitFor();
        await page.locator('a[data-preview="ref-noir2013"]').first().focus();
        await card.getByText("Noir & Cébron (2013)").waitFor();
        await page.locator('[data-preview="symbol-lambda"][tabindex]').focus();
        await card.getByText("Friction coefficient").waitFor();
        await page.keyboard.press("Escape");
        expect(await card.count()).toBe(0);

        await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
        await expect.poll(() => page.locator(".figure-picture:empty").count(), { timeout: 60_000 }).toBe(0);
        await page.emulateMedia({ media: "print" });
        expect(await page.locator(".derivation:not([open]), .solution:visible, button:visible").count()).toBe(0);
        await page.emulateMedia({ media: "screen" });

        await page.getByRole("searchbox").fill("puck");
        await page.locator("#observablehq-search-results a", { hasText: "primer" }).click();
        await page.waitForURL(`${site.url}primer.html#*`);
      });
      expect(faults).toEqual([]);
    });

    it("previews with one tap and follows the link with a second", async () => {
      const faults = await site.visit(
        "laminar.html",
        async (page) => {
          const link = page.locator('a[data-preview="eq-vorticity"]').first();
          await link.tap();
          await page.locator("#preview:visible").waitFor();
          expect(page.url()).toContain("laminar.html");
          await link.tap();
          await page.waitForURL(/equations.html#eq-vorticity$/);
        },
        { hasTouch: true, viewport: { width: 375, height: 720 } },
      );
      expect(faults).toEqual([]);
    });
  });
}
