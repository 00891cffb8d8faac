// What a program or a link can lean on. record.ts takes it down from a release, and the tests from the present code.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import ts from "typescript";

export const release = join(import.meta.dirname, "0.1.0");
export const released = (name: string) => JSON.parse(readFileSync(join(release, `${name}.json`), "utf8"));
export const missing = (promised: string[], present: string[]) => promised.filter((item) => !present.includes(item));

export function compileModules(files: string[]) {
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: ["node"] };
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const exportsOf = (file: string) =>
    new Map(
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
        .map((symbol) => [
          symbol.name,
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        ]),
    );
  return { program, checker, exportsOf };
}

/** The flags in a command's help. One that takes a value ends in "=". */
export function flagsIn(help: string): string[] {
  const lines = help.split("Examples:")[0].matchAll(/^ {2}(?:-\w, )?(--[a-z-]+)( <)?/gm);
  return [...lines].map(([, flag, value]) => (value ? `${flag}=` : flag));
}

/** Each field of a JSON value with its type, such as "points[].frequency: number". */
export function fieldsIn(value: unknown, path = ""): string[] {
  if (Array.isArray(value)) {
    const objects = value.filter((item) => typeof item === "object");
    return [...new Set([`${path}: array`, ...objects.flatMap((item) => fieldsIn(item, `${path}[]`))])];
  }
  if (value === null) return [`${path}: null`];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsIn(item, path ? `${path}.${key}` : key));
}

/** Fills a folder with the files that the recorded command lines name, and returns what turns a line into words. */
export function commandFolder(folder: string) {
  cpSync(join(import.meta.dirname, "version-1"), folder, { recursive: true });
  const cases = readFileSync(join(folder, "cases.toml"), "utf8");
  writeFileSync(join(folder, "paper.toml"), `authors = ["Family, Given"]\n${cases}`);
  const header = "name,radius_km,beta_ac,beta_bc,spin_rate,amplitude,frequency,viscosity";
  writeFileSync(join(folder, "bodies.csv"), `${header}\nX,500 ± 50,0.01,0.04,4e-5,1e-3,1.01,1e-6\n`);
  return (line: string) => [...line.split(" ").map((word) => word.replace(/^\.\//, `${folder}/`)), "--json"];
}

/** The ids that a link can name, without those of Framework's frame and of the hidden previews. */
export function anchorsIn(html: string): string[] {
  const ids = [...html.matchAll(/<[a-z][^<>]* id="([^"]+)"/g)].map(([, id]) => id);
  return [...new Set(ids)].filter((id) => !/^(observablehq|preview)-/.test(id));
}

/** Each control of a page by its name in a link, with its default and its choices or its range. */
export function controlsOn(page: Page) {
  return page.evaluate(() => {
    const found = {};
    for (const control of document.querySelectorAll<HTMLElement>("live-figure [data-control]")) {
      const key = control.dataset.control!;
      const choices = [...control.querySelectorAll<HTMLInputElement>("[type=radio], option")].map(({ value }) => value);
      // A number that is too large changes nothing, and the complaint gives the range.
      const box = control.querySelector<HTMLInputElement>("[type=text]");
      const shown = box?.value;
      if (box) {
        box.value = "1e99";
        box.dispatchEvent(new Event("change"));
        box.value = shown;
      }
      const complaint = control.querySelector(".control-error")!;
      const range = /from (\S+) to (\S+);/.exec(complaint.textContent)?.slice(1);
      complaint.replaceChildren();
      found[`${control.closest("figure")!.id.slice(4)}.${key}`] = {
        initial: control.closest("live-figure")!.value[key],
        ...(choices.length > 0 && { choices }),
        ...(box && { range: range!.map((text) => Number(text.replace("−", "-"))) }),
      };
    }
    return found;
  });
}
