import { expect, it } from "vitest";
import { awaitFigure } from "../../../scripts/reader.js";
import { expectRedraw } from "../../package/checks.js";
import { workbook } from "../../planets/workbook.js";
import type { Site } from "../fixture.js";

export default function planetPages(site: Site): void {
  it("the planets page reads a dropped file, and keeps it when the next one is wrong", async () => {
    const header = "name,radius_km,beta_ac,beta_bc,spin_rate,amplitude,frequency,viscosity";
    const name = "<b>Bold</b>";
    const faults = await site.visit("planets.html", async (page) => {
      const own = page.locator("#fig-own-bodies");
      await awaitFigure(own.locator("live-figure"));
      const drop = async (text) => {
        const dataTransfer = await page.evaluateHandle((content) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([content], "mine.csv"));
          return transfer;
        }, text);
        await own.locator(".drop-zone").dispatchEvent("drop", { dataTransfer });
      };
      await expectRedraw(page, "fig-own-bodies", () =>
        drop(`${header}\n${name},500 ± 50,0.01,0.04,4e-5,1e-3,1.01,1e-6`),
      );
      expect(await own.locator("tbody").innerText()).toMatch(/<b>Bold<\/b>[^]*above onset/);
      await drop(`${header}\nX,wide,0,0,1,0,1,1`);
      await own.getByText("mine.csv, row 2, column radius_km").waitFor();
      expect(await own.locator("tbody").innerText()).toContain(name);
      const buffer = Buffer.from(
        workbook({ A: [header.split(","), ["Sheet moon", 300, 0, 0, 1e-5, 1e-4, 1.01, 1e-6]] }),
      );
      await expectRedraw(page, "fig-own-bodies", () =>
        own.locator("input[type=file]").setInputFiles({ name: "a.xlsx", mimeType: "application/zip", buffer }),
      );
      expect(await own.locator("tbody").innerText()).toContain("Sheet moon");
    });
    expect(faults).toEqual([]);
  });
}
