import { copyFileSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { RunResult } from "../runs/result.js";
import type { Material } from "./archive.js";
import { type SummaryRow, summaryRow } from "./columns.js";
import type { Heading } from "./heading.js";
import { displayName } from "./names.js";
import type { Theory } from "./theory.js";

/** A row of the supplement's runs.json. */
export type PublishedRun = SummaryRow & Theory & Pick<RunResult, "warnings"> & { cpuSeconds: number; has: RunPart[] };
export type RunPart = "slices" | "spectra";
/** The file of one run, fetched when a figure shows it. */
export type RunDetail = Pick<RunResult, "series" | "slices" | "spectra" | "growth" | "shots">;

/** Static hosts limit the size of a file, and a large archive belongs in a data repository anyway. */
const largestDownload = 25e6;

/** As character references, an author's words cannot be markup, Markdown, maths or a cell. */
function inert(text: string): string {
  return text.replace(/[^\p{L}\p{N} ,.]/gu, (character) => `&#${character.codePointAt(0)};`);
}

function masthead({ title, authors, description = "", license, doi }: Heading): string {
  const names = authors.map((author) => displayName(author) + (author.affiliation ? ` (${author.affiliation})` : ""));
  const terms = [license && `Licence: ${license}`, doi && `DOI: ${doi}`].filter(Boolean).join(". ");
  const paragraphs = [...description.split(/\n\s*\n/), terms].filter((text) => text.trim());
  return [
    `<h1>${inert(title)}</h1>`,
    `<p><strong>${inert(names.join(", "))}</strong></p>`,
    ...paragraphs.map((text) => `<p>${inert(text)}</p>`),
  ].join("\n");
}

function block(kind: string, name: string, call: string, caption: string): string {
  return `::: ${kind} ${name}\n\`\`\`ts\ndisplay(${call});\n\`\`\`\n${caption}\n:::`;
}

function methodsUsed(runs: PublishedRun[]): string {
  const [first, ...others] = new Set(runs.map(({ method }) => `“${method}”`));
  if (others.length === 0) return `The method is ${first}.`;
  return `The methods are ${new Intl.ListFormat("en-GB").format([first, ...others])}, as the table says for each run.`;
}

function page(heading: Heading, runs: PublishedRun[], download: boolean): string {
  const any = (part: RunPart): boolean => runs.some(({ has }) => has.includes(part));
  const archive = download
    ? '<a href="./archive.zip" download="archive.zip">The archive</a>'
    : "The archive that goes with this site";
  const sections = [
    masthead(heading),
    `\`\`\`ts
import { comparisonFigure, runTable } from "./components/pages/supplement/overview.js";
import { seriesFigure, slicesFigure, spectraFigure } from "./components/pages/supplement/details.js";
const runs = FileAttachment("./runs.json").json();
const files = [${runs.map((_, i) => `FileAttachment("./runs/${i}.json")`).join(", ")}];
\`\`\``,
    "## The runs",
    "Each run solves the Navier–Stokes equations in the frame of an ellipsoidal container with semi-axes $a, b, c$. " +
      `${methodsUsed(runs)} ` +
      "Times are in the inverse of the mean spin rate, and $e_k$ is the volume mean of $u^2/2$.",
    block("table", "runs", "runTable(runs)", "The parameters and the main result of each run."),
    block(
      "figure",
      "comparison",
      "comparisonFigure(runs)",
      "The simulations beside what other methods predict. The spectral energy is that of the linear flow, and the " +
        "reduced model keeps only a uniform vorticity. The local and global growth rates leave out viscosity, so a simulation should fall below the local one.",
    ),
    "## Each run in detail",
    block(
      "figure",
      "series",
      "seriesFigure(runs, files)",
      "A run through time. The remainder is what is left of the flow once the nearest flow of uniform vorticity $2\\boldsymbol q$ is taken away.",
    ),
    any("slices") &&
      block(
        "figure",
        "slices",
        "slicesFigure(runs, files)",
        "The velocity on planes through the centre. Press Play to watch it change; the colour scale is the same in every frame.",
      ),
    any("spectra") &&
      block(
        "figure",
        "spectra",
        "spectraFigure(runs, files)",
        "The spectrum of the velocity at each probe. A forced flow peaks at the forcing frequency, and a parametric instability at two frequencies that sum to it.",
      ),
    "## Data",
    `${archive} holds the case file, the series as CSV, the fields as VTK, a description of every column, checksums and a ` +
      "citation file. `libration verify archive.zip` checks it and computes the cheap results again.",
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

/** Writes the page and the data that `buildSite` makes a supplement's site from. */
export function writePages(folder: string, { heading, runs }: Material, zip?: string): void {
  mkdirSync(join(folder, "runs"), { recursive: true });
  const published = runs.map(({ result, theory, theoryWarnings = [] }, i): PublishedRun => {
    const { series, slices, spectra, growth, shots } = result;
    const warnings = [...result.warnings, ...theoryWarnings];
    const detail: RunDetail = { series, slices, spectra, growth, shots };
    writeFileSync(join(folder, "runs", `${i}.json`), JSON.stringify(detail));
    const has = (["slices", "spectra"] as const).filter((part) => detail[part].flat().length > 0);
    return { ...summaryRow(result), ...theory, warnings, has, cpuSeconds: result.provenance.cpuSeconds };
  });
  const download = zip !== undefined && statSync(zip).size <= largestDownload;
  if (download) copyFileSync(zip, join(folder, "archive.zip"));
  writeFileSync(join(folder, "runs.json"), JSON.stringify(published));
  writeFileSync(join(folder, "index.md"), page(heading, published, download));
}
