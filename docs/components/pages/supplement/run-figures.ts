import type { PublishedRun } from "../../../lib/publishing/pages.js";
import { siteAddress } from "../../site/data-file.js";
import { type RunFiles, seriesFigure, slicesFigure, spectraFigure } from "./details.js";
import { comparisonFigure, runTable } from "./overview.js";

export async function fetchJson<Data>(path: string): Promise<Data> {
  const response = await fetch(siteAddress(path));
  if (!response.ok) throw new Error(`${path} could not be fetched (${response.status})`);
  return response.json();
}

const views: Record<string, (runs: PublishedRun[], files: RunFiles) => HTMLElement> = {
  table: runTable,
  comparison: comparisonFigure,
  series: seriesFigure,
  slices: slicesFigure,
  spectra: spectraFigure,
};

let files: RunFiles | undefined;

/** One view of an author's runs. A run's own file is fetched when a figure first shows it. */
export function runFigure(view: string, runs: PublishedRun[]): HTMLElement {
  return views[view](runs, (files ??= runs.map((_, i) => ({ json: () => fetchJson(`runs/${i}.json`) }))));
}
