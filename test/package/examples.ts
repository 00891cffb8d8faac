import { readdirSync, readFileSync } from "node:fs";

/**
 * What can be run in a manual page, in order: `libration` lines of sh blocks, and ts blocks that import the library.
 * A block that starts with a comment holding only a file name is that file. `<!-- not run -->` before a block skips it.
 */
export function examples(markdown) {
  const blocks = markdown.matchAll(/(<!-- not run -->\s*)?^(`{3,})(\w*)[^\n]*\n([^]*?)^\2$/gm);
  return [...blocks].flatMap(([, skipped, , language, text], i) => {
    if (skipped) return [];
    const named = /^(?:#|\/\/|%|<!--) ([\w-]+\.\w+)(?: -->)?\n/.exec(text)?.[1];
    if (language === "ts" && /from "libration(\/node)?"/.test(text)) {
      const file = named ?? `example-${i}.ts`;
      return [{ file, text, command: `node ${file.replace(/\.ts$/, ".js")}` }];
    }
    if (named) return [{ file: named, text }];
    const lines = language === "sh" ? text.replace(/\\\n/g, " ").split("\n") : [];
    return lines.filter((line) => line.startsWith("libration ")).map((command) => ({ command }));
  });
}

export const manualPages = readdirSync("docs/manual")
  .map((name) => ({ name, steps: examples(readFileSync(`docs/manual/${name}`, "utf8")) }))
  .filter(({ steps }) => steps.some(({ command }) => command));

/** Many short scripts, each imported in turn, which spares their start-ups. */
export function inOneProcess(steps) {
  const scripts = steps.filter(({ file }) => file?.endsWith(".ts"));
  const text = scripts.map(({ file }) => `await import("./${file.replace(/\.ts$/, ".js")}");\n`).join("");
  return [...steps.filter((step) => !scripts.includes(step)), { file: "all.js", text, command: "node all.js" }];
}
