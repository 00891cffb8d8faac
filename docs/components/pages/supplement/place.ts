// Fills the places that the build left for figures in an author's page.
import type { PublishedRun } from "../../../lib/publishing/pages.js";
import { el } from "../../kit/dom.js";

type Display = (node: Node) => Node;
type PaperFigures = Record<string, () => Promise<{ default(display: Display): Promise<void> }>>;

let runs: Promise<PublishedRun[] | null> | undefined;

async function fill(slot: HTMLElement, paper: PaperFigures): Promise<unknown> {
  const { embed, subject = "", given = "" } = slot.dataset;
  const display: Display = (node) => slot.appendChild(node);
  if (embed === "measurements") return display((await import("./measured.js")).measurementsFigure(JSON.parse(given)));
  slot.closest("figure")?.setAttribute("data-defaults", given);
  if (embed === "paper") return (await paper[subject]()).default(display);
  const { fetchJson, runFigure } = await import("./run-figures.js");
  const published = await (runs ??= fetchJson("runs.json"));
  // Only a preview shows pages before their runs.
  return display(published ? runFigure(subject, published) : el("p", {}, "The runs are being computed."));
}

/** `paper` loads each of the paper's figures that the page has, by anchor. */
export function placeFigures(paper: PaperFigures): void {
  for (const slot of document.querySelectorAll<HTMLElement>("[data-embed]")) {
    fill(slot, paper).catch((error: Error) => {
      const text = `This figure could not be loaded (${error.message}). Reload the page to try again.`;
      slot.append(el("p", { class: "figure-message observablehq--error", role: "alert" }, text));
    });
  }
}
