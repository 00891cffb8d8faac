import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { printBook } from "../../../scripts/book.js";
import { readPages } from "../../../src/site/outline.js";
import { hasPoppler } from "../../support/tools.js";
import type { Site } from "../fixture.js";

export default function book(site: Site): void {
  const pages = readPages("docs").filter(({ path }) => ["/index", "/primer"].includes(path));
  let printing: Promise<Buffer> | undefined;
  const pdf = () => (printing ??= printBook(site.browser(), { site: site.url, pages, solutions: false }));

  it("binds pages into one PDF, with links between them", async () => {
    expect((await pdf()).toString("latin1")).toMatch(/^%PDF[^]*\/Dest \/primer--/);
  });

  it.skipIf(!hasPoppler)("prints figures and derivations in it, and no solutions or buttons", async () => {
    const reader = spawnSync("pdftotext", ["-", "-"], { input: await pdf(), encoding: "utf8" });
    for (const words of ["Contents", "Flow speed", "Seen from the dish", "Take the curl again", "A gust sets"]) {
      expect(reader.stdout).toContain(words);
    }
    expect(reader.stdout).not.toMatch(/a circuit takes|Copy link/);
  });
}
