import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { printBook } from "../../../scripts/book.js";
import { readPages } from "../../../src/site/outline.js";
import type { Site } from "../fixture.js";

export default function book(site: Site): void {
  it("binds pages into one PDF, with figures, derivations and links between them", async () => {
    const pages = readPages("docs").filter(({ path }) => ["/index", "/primer"].includes(path));
    const pdf = await printBook(site.browser(), { site: site.url, pages, solutions: false });
    expect(pdf.toString("latin1")).toMatch(/^%PDF[^]*\/Dest \/primer--/);
    const reader = spawnSync("pdftotext", ["-", "-"], { input: pdf, encoding: "utf8" });
    if (reader.error && !process.env.CI) return;
    for (const words of ["Contents", "Flow speed", "Seen from the dish", "Take the curl again", "A gust sets"]) {
      expect(reader.stdout).toContain(words);
    }
    expect(reader.stdout).not.toMatch(/a circuit takes|Copy link/);
  });
}
