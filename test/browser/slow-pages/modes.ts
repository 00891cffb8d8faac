import type { Locator } from "playwright-core";
import { describe, expect, it } from "vitest";
import { awaitFigure } from "../../../scripts/reader.js";
import { unfold } from "../controls.js";
import type { Site } from "../fixture.js";

/** Clicks the point of the figure's chart that has these data coordinates. */
async function clickAt(figure: Locator, x: number, y: number) {
  const chart = figure.locator(".figure-picture svg[class^=plot]");
  const position = await chart.evaluate(
    (plot, [x, y]) => ({ x: plot.scale("x").apply(x), y: plot.scale("y").apply(y) }),
    [x, y],
  );
  await chart.click({ position });
}

const expectNote = (figure: Locator, text: RegExp) =>
  expect.poll(() => figure.locator(".figure-note").innerText(), { timeout: 90_000 }).toMatch(text);

export default function modePages(site: Site): void {
  const withFigure = async (path: string, name: string, read: (figure: Locator) => Promise<void>) => {
    const faults = await site.visit(path, async (page) => {
      const figure = page.locator(`#fig-${name} live-figure`);
      await awaitFigure(figure, { complete: true });
      await unfold(figure);
      await read(figure);
    });
    expect(faults).toEqual([]);
  };

  describe("the figures of inertial modes", () => {
    it("show the two modes of a clicked peak in the paper's spectrum", () =>
      withFigure("global-stability.html", "gp-triaxial", async (figure) => {
        await clickAt(figure, 3.46, 0.1);
        await expectNote(figure, /Peak J.*σ = 0\.0115 at degree 2/);
        expect(await figure.locator(".figure-picture").textContent()).toMatch(/1\.5674.*1\.8874/);
      }));

    it("stream a spectrum of degree 30, drop it for a lower degree, and name the modes of a peak", () =>
      withFigure("global-stability.html", "gp-spectrum", async (figure) => {
        const degree = figure.getByLabel("Highest degree n, typed");
        await degree.fill("30").then(() => degree.press("Enter"));
        await expectNote(figure, /At work on degree ([6-9]|\d\d) of 30/);
        await degree.fill("5").then(() => degree.press("Enter"));
        await expectNote(figure, /Up to degree 5,.*of the energy/);
        await clickAt(figure, 2.4, 0.1);
        await expectNote(figure, /= 2\.[34]\d*, σ = 0\.0\d+ at degree 5/);
      }));

    it("step through the modes of a degree", () =>
      withFigure("modes.html?v=1&mode-browser.axes=spheroid&mode-browser.degree=3", "mode-browser", async (figure) => {
        await clickAt(figure, 0.3, 0.5);
        await expectNote(figure, /Mode 2 of 8: μ = 0\.24499, symmetric, m = 2 prograde/);
        await figure.getByRole("button", { name: "Slower mode" }).click();
        await expectNote(figure, /Mode 1 of 8: μ = 0, geostrophic/);
      }));
  });
}
