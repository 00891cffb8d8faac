// Any figure of the paper's site, cut out of its chapter with just the statements that it needs.
import { join } from "node:path";
import { parse } from "acorn";
import { transform } from "sucrase";
import { nearest } from "../../files/nearest.js";
import { packageRoot } from "../../files/root.js";
import { compile, type Compiled } from "../../notebook/compile.js";
import { findFences } from "../../notebook/markdown.js";
import { InputError } from "../../numerics/errors.js";
import { readPages } from "../../site/outline.js";

/** The hidden cells of a chapter, each with the anchor of the figure that it stands in. */
type Chapter = { source: string; figure?: string }[];

function readChapter(markdown: string): Chapter {
  const lines = markdown.split("\n");
  const hidden = findFences(markdown).filter(({ info }) => /^[jt]s$/.test(info.trim()));
  return hidden.map(({ source, line }) => {
    const marker = lines.slice(0, line).findLast((text) => /^:::(?! *code\b)/.test(text));
    const [, kind, name] = /^::: *(figure|table) +(\S+)/.exec(marker ?? "") ?? [];
    return { source, figure: kind && `${kind.slice(0, 3)}-${name}` };
  });
}

let catalogue: Map<string, Chapter> | undefined;

/** The chapter of each figure and computed table, by anchor. The scorecard's tables are about the site itself. */
export function paperFigures(): Map<string, Chapter> {
  return (catalogue ??= new Map(
    readPages(join(packageRoot, "docs"))
      .filter(({ path }) => !path.startsWith("/manual/") && path !== "/scorecard")
      .map(({ source }) => readChapter(source))
      .flatMap((chapter) => chapter.flatMap(({ figure }) => (figure ? [[figure, chapter] as const] : []))),
  ));
}

/** The anchor that `name` means in a block whose own anchor is `within`: a figure and a table may share a name. */
export function paperAnchor(name: string, within: string): string {
  const anchors = [...paperFigures().keys()];
  const spellings = [name, `${within.slice(0, 4)}${name}`, `fig-${name}`, `tab-${name}`];
  const found = spellings.find((anchor) => anchors.includes(anchor));
  if (found) return found;
  const names = anchors.map((anchor) => anchor.slice(4));
  throw new InputError(
    `the paper's site has no figure "${name}"; the nearest name is ${nearest(name, names)}. A name is what follows #fig- in a figure's link`,
  );
}

type Statement = Compiled & { text: string; figure?: string };

function statementsOf(chapter: Chapter): Statement[] {
  return chapter.flatMap(({ source, figure }) => {
    const { code } = transform(source, {
      transforms: ["typescript"],
      disableESTransforms: true,
      keepUnusedImports: true,
    });
    return parse(code, { ecmaVersion: "latest", sourceType: "module" }).body.map(({ start, end }) => {
      const text = code.slice(start, end);
      return { ...compile(text), text, figure };
    });
  });
}

/**
 * A module for the top of a site's pages, whose default export hands the figure to `display`. As between Framework's
 * cells, what another statement defines is awaited. Another figure that it leans on is made, and not shown.
 */
export function figureModule(anchor: string): string {
  const statements = statementsOf(paperFigures().get(anchor) ?? []);
  const own = statements.filter(({ figure, imports }) => figure === anchor && imports.length === 0);
  const [head, body] = [new Set<string>(), [] as string[]];
  const taken = new Set(own);
  function provide(name: string): void {
    if (name === "FileAttachment") head.add('import { FileAttachment } from "observablehq:stdlib";');
    const statement = statements.find(({ defines }) => defines.includes(name));
    const imported = statement?.imports.find(({ local }) => local === name);
    if (imported) {
      const clause = imported.name === "*" ? `* as ${name}` : `{ ${imported.name} as ${name} }`;
      head.add(`import ${clause} from ${JSON.stringify(imported.from)};`);
    } else if (statement && !taken.has(statement)) {
      taken.add(statement);
      statement.needs.forEach(provide);
      const names = `[${statement.defines.join(", ")}]`;
      body.push(
        `const ${names} = await (async (display) => { ${statement.text}; return Promise.all(${names}); })((x) => x);`,
      );
    }
  }
  own.flatMap(({ needs }) => needs).forEach(provide);
  const lines = [...body, ...own.map(({ text }) => text)];
  return `${[...head].join("\n")}\nexport default async function (display) {\n${lines.join("\n")}\n}\n`;
}
