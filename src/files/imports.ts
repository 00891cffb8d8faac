import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

/** What follows `from`, `import`, `import(`, `import.meta.resolve(` or `new URL(`. */
const reference = /(\bfrom |\bimport[ (]|\bimport\.meta\.resolve\(|\bnew URL\()\s*["']([^"'\s]+)["']/g;

/** Imports of types, and the lines of a doc comment, whose examples import too. */
const inert = /^(import|export) type [^;]*? from .*|^ +\* .*/gm;

/**
 * The files that these reach by relative paths, themselves included, and the packages that they import. It reads the
 * text and does not parse it, so it may find too much.
 */
export function importGraph(entries: readonly string[]): { files: string[]; packages: string[] } {
  const [files, packages] = [new Set<string>(), new Set<string>()];
  const visit = (script: string): void => {
    const file = [script.replace(/\.js$/, ".ts"), script].find((path) =>
      statSync(path, { throwIfNoEntry: false })?.isFile(),
    );
    if (!file || files.has(file)) return;
    files.add(file);
    const source = readFileSync(file, "utf8").replace(inert, "");
    for (const [, opening, path] of source.matchAll(reference)) {
      if (path.startsWith(".") || opening === "new URL(") visit(resolve(dirname(file), path));
      else if (!path.includes(":")) packages.add(path);
    }
  };
  entries.forEach(visit);
  return { files: [...files], packages: [...packages] };
}

/** The name of the package that `specifier` is in: "three" for "three/addons/Addons.js". */
export function packageName(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/** The version of the package that an import of `specifier` in the file `importer` gets, if there is one. */
export function installedVersion(specifier: string, importer: string): string | undefined {
  const manifest = (createRequire(importer).resolve.paths(specifier) ?? [])
    .map((folder) => join(folder, packageName(specifier), "package.json"))
    .find(existsSync);
  return manifest && (JSON.parse(readFileSync(manifest, "utf8")) as { version: string }).version;
}
