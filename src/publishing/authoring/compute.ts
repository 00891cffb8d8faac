// The part of an author's pages that has to be computed: their cells, the numbers in their text, and their measurements.
import { InputError } from "../../numerics/errors.js";
import { PageError } from "../../site/cells.js";
import { measuredView } from "./measured.js";
import type { OwnPage } from "./page.js";
import type { Mistake, Project } from "./project.js";
import type { RenderFacts } from "./render.js";
import { type CellRunOptions, runCells } from "./run-cells.js";

export interface Computed {
  values: NonNullable<RenderFacts["values"]>;
  /** The files that cells read, which the site must have. */
  files: Set<string>;
  problems: Mistake[];
  doubts: Mistake[];
}

/** Reads and fits each page's measurements. This runs none of the author's code. */
export async function computeMeasurements(
  project: Project,
  pages: OwnPage[],
  runs?: RenderFacts["runs"],
): Promise<Computed> {
  const computed: Computed = { values: new Map(), files: new Set(), problems: [], doubts: [] };
  for (const { file, embeds } of pages) {
    const values = new Map<string, unknown>();
    computed.values.set(file, values);
    for (const embed of embeds.filter(({ kind }) => kind === "measurements")) {
      try {
        const view = await measuredView(project, embed, runs);
        values.set(embed.id, view);
        computed.doubts.push(...view.warnings.map((message) => ({ file, line: embed.line, message })));
      } catch (error) {
        if (!(error instanceof InputError || error instanceof PageError)) throw error;
        const [line, message] = error instanceof PageError ? [error.line, error.reason] : [embed.line, error.message];
        // The reader's advice is worded for the command line.
        computed.problems.push({
          file,
          line,
          message: message.replace(/--(column|set) "([^"]*)"/g, "the setting $1 = $2"),
        });
      }
    }
  }
  return computed;
}

export async function computePages(
  project: Project,
  pages: OwnPage[],
  options: CellRunOptions & Pick<RenderFacts, "runs">,
): Promise<Computed> {
  const computed = await computeMeasurements(project, pages, options.runs);
  (await runCells(pages, options)).forEach((findings, i) => {
    const { file, cells } = pages[i];
    const at = (name: string, line = 0): number => (cells.find((cell) => cell.name === name)?.line ?? 0) + line;
    findings?.values.forEach((value, name) => computed.values.get(file)?.set(name, value));
    findings?.reads.forEach((digest, path) => digest && computed.files.add(path));
    for (const { name, line, message } of findings?.failures ?? []) {
      const inText = name.startsWith("value_");
      const subject = inText ? "a ${…} in the text" : `the cell "${name}"`;
      const reason = message.replace(/^InputError: /, "");
      computed.problems.push({ file, line: at(name, inText ? 1 : line), message: `${subject} failed: ${reason}` });
    }
    for (const name of findings?.unsolved ?? [])
      computed.doubts.push({
        file,
        line: at(name),
        message: "the solution, put in the starter's place, does not pass this check",
      });
  });
  return computed;
}
