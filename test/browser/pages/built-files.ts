import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, it } from "vitest";
import { folder, pageNames } from "../fixture.js";

const html = (name: string) => readFileSync(join(folder, `${name}.html`), "utf8");

export default function builtFiles(): void {
  describe("the built files", () => {
    it("suit GitHub Pages", () => expect(existsSync(join(folder, ".nojekyll"))).toBe(true));

    it("have no broken link, anchor or figure name", () => {
      const pages = new Map(pageNames.map((name) => [`${name}.html`, html(name)]));
      const broken = [...pages].flatMap(([file, text]) =>
        [...text.matchAll(/<a [^>]*href="([^":]*)"/g)].flatMap(([, href]) => {
          const url = new URL(href.replaceAll("&amp;", "&"), `http://site/root/${file}`);
          const target = pages.get(posix.relative("/root", url.pathname.replace(/\/$/, "/index.html")));
          const figure = url.searchParams.get("figure");
          const anchor = figure ? `fig-${figure}` : url.hash.slice(1);
          return target && (!anchor || target.includes(`id="${anchor}"`)) ? [] : `${file}: ${href}`;
        }),
      );
      expect([...new Set(broken)]).toEqual([]);
    });

    it("give every formula MathML, and leave no TeX untypeset", () => {
      for (const name of pageNames.filter((name) => !name.startsWith("manual/"))) {
        const text = html(name).replace(/<(script|code|annotation)\b[^]*?<\/\1>/g, "");
        expect(text.split('class="katex"').length, name).toBe(text.split("<math ").length);
        expect(/.{0,40}(\$|\\[a-z]{3}|:::).{0,40}/.exec(text.replace(/<[^>]*>/g, ""))?.[0], name).toBeUndefined();
      }
      expect(html("equations")).toContain("<mfrac>");
    });

    it("have at least 20 exercises, each with a folded solution", () => {
      const exercises = pageNames.flatMap(
        (name) => html(name).match(/<section class="exercise"[^]*?<\/section>/g) ?? [],
      );
      expect(exercises.length).toBeGreaterThanOrEqual(20);
      const lacking = exercises.filter((exercise) => !exercise.includes('<details class="solution">'));
      expect(lacking.map((exercise) => exercise.slice(0, 80))).toEqual([]);
      const computed = exercises.filter((exercise) => /class="solution"[^]*<observablehq-loading>/.test(exercise));
      expect(computed.length).toBeGreaterThanOrEqual(20);
    });
  });
}
