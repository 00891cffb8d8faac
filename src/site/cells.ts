// Visible cells in Markdown: a fence of `ts cell`, `ts starter`, `ts check` or `ts solution`.
import type { default as MarkdownIt, StateCore } from "markdown-it";
import { type Cell, type CellError, cellsOf, type Fence, requireModule } from "../notebook/cell.js";
import { compile } from "../notebook/compile.js";
import { escapeHtml, type PageContext } from "./context.js";

/** The module that brings a page's cells to life. */
export const cellsModule = "/components/cells/page.js";

/** A mistake at a line of a file. */
export class PageError extends Error {
  constructor(
    file: string,
    readonly line: number,
    readonly reason: string,
  ) {
    super(`${file}:${line}: ${reason}`);
  }
}

/** Fails the build. `line` counts from 1 in the Markdown that `state` has, which lacks any front matter. */
export function refuseAt({ src, env }: { src: string; env: PageContext }, line: number, message: string): never {
  const whole = env.site.pages.find(({ path }) => path === env.path)?.source ?? src;
  const skipped = Math.max(0, whole.split("\n").length - src.split("\n").length);
  throw new PageError(`${env.path.slice(1)}.md`, line + skipped, message);
}

/** Framework highlights it. */
export function codeBlock(source: string): string {
  return `<pre data-copy="none"><code class="language-ts">${escapeHtml(source)}</code></pre>`;
}

const sound = new Set<string>();

function checkCode({ source, line }: Fence, refuse: (line: number, message: string) => never): void {
  if (sound.has(source)) return;
  try {
    for (const item of compile(source).imports) requireModule(item.from, item.line);
    sound.add(source);
  } catch (error) {
    refuse(line + ((error as CellError).line ?? 0), (error as Error).message);
  }
}

function findCells(state: StateCore): void {
  // Framework also reads each page for its title alone.
  if (state.inlineMode || !state.env.path) return;
  const refuse = (line: number, message: string): never => refuseAt(state, line, message);
  const tokens = new Map(
    state.tokens.filter(({ type }) => type === "fence").map((token) => [(token.map?.[0] ?? 0) + 1, token]),
  );
  const fences = [...tokens].map(([line, { info, content }]) => ({ info, source: content.trimEnd(), line }));
  const cells = cellsOf(fences, refuse);
  for (const cell of cells) {
    checkCode(cell, refuse);
    Object.assign(tokens.get(cell.line) ?? {}, { type: "cell", meta: cell });
  }
  if (cells.length) state.tokens.push(new state.Token("cells_script", "", 0));
}

function renderCell({ name, kind, source }: Cell): string {
  const code = `<div class="cell-code">${codeBlock(source)}</div>`;
  const body = kind === "check" ? `<details><summary>How it is checked</summary>${code}</details>` : code;
  return `<div class="code-cell" id="cell-${name}" data-kind="${kind}" data-state="waiting">${body}</div>\n`;
}

export function cellsPlugin(md: MarkdownIt): void {
  md.core.ruler.after("block", "find_cells", findCells);
  md.renderer.rules.cell = (tokens, i) => renderCell(tokens[i].meta);
  md.renderer.rules.cells_script = () => `<script type="module" src="${cellsModule}"></script>\n`;
}
