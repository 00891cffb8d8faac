import katex from "katex";
import type { default as MarkdownIt, StateBlock, StateInline } from "markdown-it";
import { authoringError, type PageContext } from "./context.js";
import { findSymbol } from "./notation.js";
import { labelPattern } from "./targets.js";

const typesetCache = new Map<string, string>();

/** TeX as HTML for the eye and MathML for screen readers. */
export function typeset(context: PageContext, tex: string, displayMode = false): string {
  const key = `${displayMode} ${tex}`;
  try {
    const html = typesetCache.get(key) ?? katex.renderToString(tex, { displayMode, strict: "ignore" });
    typesetCache.set(key, html);
    return html;
  } catch (error) {
    const mislabelled = /Undefined control sequence: \\label\b/.test((error as Error).message);
    const advice = "a label is written \\label{eq-name}, once in a formula between $$ and $$";
    return authoringError(context, mislabelled ? advice : (error as Error).message);
  }
}

function inlineRule(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== "$") return false;
  // `${` opens one of Framework's expressions, and "$5 or $6" is no formula.
  const match = /^\$(?![\s{$])((?:\\[^]|[^\\$`])+?)(?<!\s)\$(?!\d)/.exec(state.src.slice(state.pos, state.posMax));
  if (!match) return false;
  state.pos += match[0].length;
  // A line must not break between a short formula and its comma.
  const stop = match[1].length < 30 && state.pos < state.posMax ? (/[,.;:]/.exec(state.src[state.pos])?.[0] ?? "") : "";
  if (!silent) Object.assign(state.push("math_inline", "", 0), { content: match[1], info: stop });
  state.pos += stop.length;
  return true;
}

function blockRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const line = (i: number): string => state.src.slice(state.bMarks[i] + state.tShift[i], state.eMarks[i]).trimEnd();
  if (!line(start).startsWith("$$")) return false;
  let tex = line(start).slice(2);
  let last = start;
  while (!tex.endsWith("$$")) {
    if (++last >= end) return false;
    tex += `\n${line(last)}`;
  }
  if (silent) return true;
  Object.assign(state.push("math_block", "", 0), { content: tex.slice(0, -2), map: [start, last + 1] });
  state.line = last + 1;
  return true;
}

/** A formula that is one symbol of the notation page previews its meaning. Only its first use is a tab stop. */
function renderInline(md: MarkdownIt, context: PageContext, tex: string): string {
  const html = context.site.seal(typeset(context, tex));
  const symbol = !context.site.ownSymbols && findSymbol(tex);
  if (!symbol) return html;
  const key = `symbol-${symbol.id}`;
  const first = !context.previews.has(key);
  if (first) {
    const text = symbol.meaning.replace(/\$([^$]+)\$|[^$]+/g, (all, formula?: string) =>
      formula ? typeset(context, formula) : md.utils.escapeHtml(all),
    );
    context.previews.set(key, `${typeset(context, symbol.tex)}: ${text}`);
  }
  return `<span class="symbol" data-preview="${key}"${first ? ' tabindex="0"' : ""}>${html}</span>`;
}

function renderBlock(context: PageContext, tex: string): string {
  const target = context.site.targets.get(labelPattern.exec(tex)?.[1] ?? "");
  const html = context.site.seal(typeset(context, tex.replace(labelPattern, ""), true));
  const number = target ? `<a class="equation-number" href="#${target.id}">(${target.number})</a>` : "";
  return `<div class="equation"${target ? ` id="${target.id}"` : ""}><div class="equation-body">${html}</div>${number}</div>\n`;
}

/** `$…$` and `$$…$$`, typeset at build time. A display with `\label{eq-name}` is numbered. */
export function mathPlugin(md: MarkdownIt): void {
  md.inline.ruler.after("escape", "math_inline", inlineRule);
  md.block.ruler.before("fence", "math_block", blockRule, { alt: ["paragraph", "blockquote", "list"] });
  md.renderer.rules.math_inline = (tokens, i, _, context) => {
    const [html, stop] = [renderInline(md, context, tokens[i].content), tokens[i].info];
    return stop ? `<span class="unbroken">${html}${stop}</span>` : html;
  };
  md.renderer.rules.math_block = (tokens, i, _, context) => renderBlock(context, tokens[i].content);
}
