// The Markdown of an author's page: that of the paper's site, with no raw HTML and no hidden cells, so that every line
// of it can be checked when it is built.
import { createRequire } from "node:module";
import { parseExpressionAt } from "acorn";
import MarkdownIt, { type StateBlock, type StateCore, type StateInline } from "markdown-it";
import { authoringError, escapeHtml, type Site } from "../../site/context.js";
import { paperMarkdown } from "../../site/markdown.js";
import { unescapeHtml } from "../../site/search-index.js";
import { citingPlugin } from "./citing.js";
import { embedKind, frameEmbeds, renderEmbed } from "./embeds.js";
import { linksPlugin } from "./links.js";
import { type OwnContext, reporting } from "./page.js";

interface Highlighter {
  getLanguage(name: string): unknown;
  highlight(code: string, options: { language: string }): { value: string };
}

/** The copy that Framework brings, which colours the paper's own pages. */
const highlighter = (): Highlighter =>
  createRequire(createRequire(import.meta.url).resolve("@observablehq/framework/package.json"))("highlight.js");

/** Colours each block of code in a known language. */
export function highlightCode(html: string): string {
  return html.replace(/(<code class="language-([\w-]+)">)([^<]*)/g, (all, tag, language, code) =>
    highlighter().getLanguage(language) ? tag + highlighter().highlight(unescapeHtml(code), { language }).value : all,
  );
}

function commentRule(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  const comment = /^<!--(?:(?!-->)[^])*-->[ \t]*(?=\n|$)/.exec(
    state.src.slice(state.bMarks[start] + state.tShift[start]),
  );
  if (comment && !silent) state.line = start + comment[0].split("\n").length;
  return comment !== null;
}

/** A comment, a line break, or plain words in the few tags that Markdown has no sign for. */
function tagRule(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== "<") return false;
  const tags = /^(?:<!--[^]*?-->|(<br ?\/?>)|<(sub|sup|b(?= ))((?<=<b) data-color="\w+")?>([^<>\n]*)<\/\2>)/;
  const match = tags.exec(state.src.slice(state.pos, state.posMax));
  if (!match) return false;
  const [all, lineBreak, tag, color = "", words] = match;
  const html = tag ? `<${tag}${color}>${escapeHtml(words)}</${tag}>` : (lineBreak ?? "");
  if (!silent) Object.assign(state.push("own_tag", "", 0), { content: all, info: html });
  state.pos += all.length;
  return true;
}

function valueRule(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith("${", state.pos)) return false;
  const text = state.src.slice(state.pos + 2, state.posMax);
  let end = -1;
  try {
    const options = { ecmaVersion: "latest", preserveParens: true, allowAwaitOutsideFunction: true } as const;
    const after = parseExpressionAt(text, 0, options).end;
    if (/^\s*\}/.test(text.slice(after))) end = text.indexOf("}", after);
  } catch {
    // It is reported when it is rendered, with its line.
  }
  if (!silent) state.push("own_value", "", 0).content = text.slice(0, Math.max(0, end));
  state.pos += end + 3;
  return true;
}

/** A count in full, and any other number to four digits. */
function numberHtml(value: number): string {
  const [digits, power] = value.toExponential(3).split("e").map(Number);
  const rounded = power >= -3 && power < 5 ? `${Number(value.toPrecision(4))}` : `${digits}×10<sup>${power}</sup>`;
  return (Number.isInteger(value) && power < 7 ? `${value}` : rounded).replaceAll("-", "−");
}

function renderValue(context: OwnContext, expression: string): string {
  if (!expression)
    return authoringError(context, "${ must be followed by an expression and }; write \\${ for the signs");
  // No cell's name has an underscore, and no other cell sees what a solution defines.
  const name = `value_${context.cells.length}`;
  context.cells.push({ name, kind: "solution", source: `keepValue((${expression}));`, line: (context.line ?? 1) - 1 });
  const value = context.values?.get(name) ?? "…";
  return `<span class="computed">${typeof value === "number" ? numberHtml(value) : escapeHtml(String(value))}</span>`;
}

/** Gives every token its line, as the first number of its `map`. */
function placeTokens({ tokens, inlineMode }: StateCore): void {
  let line = 0;
  for (const token of inlineMode ? [] : tokens) {
    line = (token.map ??= [line, line])[0];
    let within = line;
    for (const child of token.children ?? []) {
      child.map = [within, within];
      within += child.type.endsWith("break") ? 1 : child.content.split("\n").length - 1;
    }
  }
}

/** The words of a heading, with a formula as its TeX. */
export function headingText({
  children,
}: {
  children: { type: string; content: string; info: string }[] | null;
}): string {
  const shown = (children ?? []).filter(({ type }) => ["text", "code_inline", "math_inline"].includes(type));
  return shown.map(({ type, content, info }) => content + (type === "math_inline" ? info : "")).join("");
}

/** An anchor from a heading's words, which no other heading of the page has. */
export function headingAnchor({ anchors }: OwnContext, text: string): string {
  const letters = text
    .normalize("NFD")
    .replace(/\p{M}|['’]/gu, "")
    .toLowerCase();
  const stem = letters.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "section";
  let id = stem;
  for (let count = 1; anchors.has(id); count++) id = `${stem}-${count}`;
  anchors.add(id);
  return id;
}

/** `site` gives what the rules know of the page that is parsed next. */
export function ownMarkdown(site: () => Site): MarkdownIt {
  const md = new MarkdownIt({ html: false, linkify: true, typographer: true }).disable("replacements");
  md.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  paperMarkdown(md, site).disable("link_to_pages").use(citingPlugin).use(linksPlugin);
  md.block.ruler.before("paragraph", "comment", commentRule, { alt: ["paragraph"] });
  md.inline.ruler.push("own_tag", tagRule);
  md.inline.ruler.push("own_value", valueRule);
  md.core.ruler.push("frame_embeds", frameEmbeds);
  md.core.ruler.push("place_tokens", placeTokens);

  const { rules } = md.renderer;
  const { fence, cell } = rules;
  rules.own_tag = (tokens, i) => tokens[i].info;
  rules.own_value = (tokens, i, _, context) => renderValue(context, tokens[i].content);
  rules.cells_script = () => "";
  rules.cell = (tokens, i, options, context: OwnContext, self) => {
    context.cells.push(tokens[i].meta);
    return cell?.(tokens, i, options, context, self) ?? "";
  };
  rules.fence = (tokens, i, options, context: OwnContext, self) => {
    const kind = embedKind(tokens[i]);
    if (kind) return reporting(context, () => renderEmbed(context, tokens[i], kind));
    if (/^(js|javascript|typescript) +(cell|starter)\b/.test(tokens[i].info))
      return authoringError(context, `a cell opens with "ts cell NAME"; got "${tokens[i].info}"`);
    return fence?.(tokens, i, options, context, self) ?? "";
  };
  rules.heading_open = (tokens, i, _, context) =>
    `<${tokens[i].tag} id="${headingAnchor(context, headingText(tokens[i + 1]))}" tabindex="-1">`;
  rules.paragraph_open = (tokens, i, options, context, self) => {
    if (/^\$\$/m.test(tokens[i + 1].content))
      authoringError(context, "a formula that opens with $$ must close with $$ at the end of a line");
    return self.renderToken(tokens, i, options);
  };
  for (const [name, rule] of Object.entries(rules)) {
    rules[name] = (tokens, i, options, context: OwnContext, self) => {
      const { map } = tokens[i];
      if (map) context.line = map[0] + 1;
      return rule?.(tokens, i, options, context, self) ?? "";
    };
  }
  return md;
}
