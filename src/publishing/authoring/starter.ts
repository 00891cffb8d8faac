import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { packageRoot } from "../../files/root.js";
import { decodeText } from "../../files/text.js";
import { InputError } from "../../numerics/errors.js";

export const starterFiles = {
  "cases.toml": "the title, the authors and the runs",
  "index.md": "the page",
  "references.bib": "the works that it cites",
};

/**
 * Writes a small project that `buildSupplement` can build as it is: a case file in the paper's units, a Markdown page
 * and a BibTeX file. If the folder has a file of one of their names, it writes nothing and throws an InputError.
 *
 * @example
 * ```ts
 * import { createProject } from "libration/node";
 *
 * const { caseFile, files } = createProject("my-project");
 * console.log(caseFile, files);
 * ```
 */
export function createProject(folder: string): { folder: string; caseFile: string; files: string[] } {
  if (!folder.trim()) throw new InputError("a project needs the name of a folder");
  if (existsSync(folder) && !statSync(folder).isDirectory()) throw new InputError(`${folder} is a file; name a folder`);
  const names = Object.keys(starterFiles);
  const taken = names.filter((name) => lstatSync(join(folder, name), { throwIfNoEntry: false }));
  if (taken.length > 0)
    throw new InputError(`${folder} already has ${taken.join(", ")}, so nothing was written; choose another folder`);
  // Someone's notes must not be published for lying in the same folder.
  const shared = existsSync(folder) && readdirSync(folder).some((name) => /^(?!readme\.md$).*\.md$/i.test(name));
  mkdirSync(folder, { recursive: true });
  for (const name of names) {
    const text = decodeText(readFileSync(join(packageRoot, "data", "examples", "starter", name)));
    writeFileSync(join(folder, name), shared ? text.replace('pages = "*.md"', 'pages = ["index.md"]') : text, {
      flag: "wx",
    });
  }
  return { folder: resolve(folder), caseFile: resolve(folder, names[0]), files: names };
}
