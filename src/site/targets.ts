import type { Page } from "./outline.js";

/** Something numbered that a page can refer to. */
export interface Target {
  kind: "equation" | "figure" | "table" | "exercise";
  /** The anchor, such as "eq-momentum" or "fig-resonance". */
  id: string;
  /** "3.2" */
  number: string;
  /** The path of its page. */
  page: string;
  /** An equation's TeX, or an exercise's title. */
  text: string;
  /** The numbers of the paper's figures or tables to compare it with. */
  paper: string[];
  /** For a table that the paper prints inside figures, their numbers. */
  inside: string[];
}

export const idPrefixes = { figure: "fig", table: "tab", exercise: "ex" } as const;
export const labelPattern = /\\label\{(eq-[\w-]+)\}/;

/** Splits what follows `::: figure` into the name, the paper's numbers and the rest. */
export function parseOpening(line: string): { name: string; text: string; paper: string[]; inside: string[] } {
  const [name, ...words] = line.trim().split(/\s+/);
  const list = (key: string): string[] =>
    words
      .find((word) => word.startsWith(key))
      ?.slice(key.length)
      .split(",") ?? [];
  const text = words.filter((word) => !/^(paper|figure)=/.test(word)).join(" ");
  return { name, text, paper: list("paper="), inside: list("figure=") };
}

/** Numbers every labelled equation, figure, table and exercise, page by page. */
export function findTargets(pages: Page[]): Map<string, Target> {
  const targets = new Map<string, Target>();
  for (const { path, chapter, source } of pages) {
    const counts = { equation: 0, figure: 0, table: 0, exercise: 0 };
    const add = (kind: Target["kind"], id: string, details: Pick<Target, "text" | "paper" | "inside">): void => {
      const earlier = targets.get(id);
      if (earlier) throw new Error(`${id} is defined twice, in ${earlier.page}.md and ${path}.md; rename one`);
      const number = `${chapter ? `${chapter}.` : ""}${++counts[kind]}`;
      targets.set(id, { kind, id, number, page: path, ...details });
    };
    const prose = source.replace(/^(`{3,}).*\n[^]*?^\1$/gm, "").replace(/`[^`\n]*`/g, "");
    for (const [, tex] of prose.matchAll(/^\s*\$\$([^]+?)\$\$/gm)) {
      const label = labelPattern.exec(tex);
      if (label) add("equation", label[1], { text: tex.replace(labelPattern, ""), paper: [], inside: [] });
    }
    for (const [, word, rest] of prose.matchAll(/^::: *(figure|table|exercise) +(.+)$/gm)) {
      const kind = word as keyof typeof idPrefixes;
      const { name, ...details } = parseOpening(rest);
      add(kind, `${idPrefixes[kind]}-${name}`, details);
    }
  }
  return targets;
}
