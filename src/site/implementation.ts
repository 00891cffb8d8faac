// `::: code FILE NAME…` under an equation: a fold with the functions that implement it, read from the source.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parser } from "@lezer/javascript";
import type { default as MarkdownIt, StateBlock } from "markdown-it";
import { packageRoot } from "../files/root.js";
import { decodeText } from "../files/text.js";
import { codeBlock, refuseAt } from "./cells.js";
import { escapeHtml } from "./context.js";

const declarations = ["FunctionDeclaration", "ClassDeclaration", "VariableDeclaration", "MethodDeclaration"];

/** The declaration of `name` with the comment above it. Of several, the least indented. */
export function findDeclaration(source: string, name: string): string | undefined {
  const found: { start: number; end: number; indent: number }[] = [];
  parser
    .configure({ dialect: "ts" })
    .parse(source)
    .iterate({
      enter({ name: type, from, to, node: { parent } }) {
        if (!type.endsWith("Definition") || source.slice(from, to) !== name) return;
        if (!parent || !declarations.includes(parent.name)) return;
        const start = source.lastIndexOf("\n", parent.from) + 1;
        found.push({ start, end: parent.to, indent: source.slice(start).search(/\S/) });
      },
    });
  if (!found.length) return undefined;
  // Of a function's overloads, the last has the body.
  const { start, end, indent } = found.reduce((best, next) => (next.indent <= best.indent ? next : best));
  const above = source.slice(0, start).split("\n").slice(0, -1);
  const comment = above.slice(above.findLastIndex((line) => !/^\s*(\/\/|\/\*|\*)/.test(line)) + 1);
  return [...comment, source.slice(start, end)].join("\n").replace(new RegExp(`^ {0,${indent}}`, "gm"), "");
}

function implementationRule(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  const line = state.src.slice(state.bMarks[start] + state.tShift[start], state.eMarks[start]);
  const match = /^::: *code\b(.*)$/.exec(line);
  if (!match) return false;
  if (silent) return true;
  const refuse = (message: string): never => refuseAt(state, start + 1, message);
  const [file, ...names] = match[1].trim().split(/\s+/);
  if (!/^src(\/[\w-]+)+\.ts$/.test(file) || !names.length)
    refuse(`"::: code" takes a file of the library and names in it, as in "::: code src/model/primer.ts swingGrowth"`);
  const path = join(packageRoot, file);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) refuse(`the library has no file ${file}`);
  const source = decodeText(readFileSync(path), path);
  const parts = names.map((name) => findDeclaration(source, name) ?? refuse(`${file} has no function ${name}`));
  const title = `${names.map((name) => `<code>${escapeHtml(name)}</code>`).join(", ")} in ${file}`;
  state.push("implementation", "", 0).content =
    `<details class="implementation"><summary><b>The code</b> ${title}</summary>${codeBlock(parts.join("\n\n"))}</details>\n`;
  state.line = start + 1;
  return true;
}

/** Goes after `blocksPlugin`. */
export function implementationPlugin(md: MarkdownIt): void {
  md.block.ruler.before("block_marker", "implementation", implementationRule, {
    alt: ["paragraph", "blockquote", "list"],
  });
  md.renderer.rules.implementation = (tokens, i) => tokens[i].content;
}
