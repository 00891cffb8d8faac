// Brings to life the cells that the build wrote into a page.
import type { Cell } from "../../lib/notebook/cell.js";
import type { NotebookCell } from "../../lib/notebook/markdown.js";
import { hold } from "../kit/place.js";
import { button, CellView } from "./cell-view.js";
import { copyLinkButton, dropCodeLink, watchCodeLink } from "./links.js";
import { Runner } from "./runner.js";
import { keep, recall } from "./storage.js";

const runner = new Runner();
const cells = [...document.querySelectorAll<HTMLElement>(".code-cell[data-kind]")].map(enliven);

/** Every cell whose code is not the page's own. */
function edits(): NotebookCell[] {
  return cells.flatMap(({ view: { name, source }, original }) =>
    source === original ? [] : { kind: "code", name, source },
  );
}

function enliven(element: HTMLElement): { view: CellView; original: string; offer(source: string): void } {
  const [name, kind] = [element.id.replace(/^cell-/, ""), element.dataset.kind as Cell["kind"]];
  const original = element.querySelector("code")?.textContent ?? "";
  /** The reader's own code, while a link's is shown in its place. */
  let own: string | undefined;
  const reset = button("Reset", "Go back to the code that was here before", () => {
    view.replace(own ?? original);
    view.run();
    element.querySelector<HTMLElement>(".cell-buttons button")?.focus();
  });
  const copy = copyLinkButton("Copy a link to this page with your changes to its cells", edits);
  const showButtons = (): void => {
    reset.hidden = view.source === original && own === undefined;
    copy.hidden = view.source === original;
  };
  const onChange = (): void => {
    if (view.state !== "held") {
      own = undefined;
      if (!keep(name, view.source === original ? undefined : view.source))
        view.remark("This browser will not keep your changes. Copy a link to save them.");
      if (!runner.views.some(({ state }) => state === "held")) dropCodeLink();
    }
    showButtons();
  };
  const view = new CellView({ name, kind, source: original, element, runner, buttons: [reset, copy], onChange });
  const kept = recall(name);
  if (kept !== undefined && kept !== original && kind !== "check") view.replace(kept);
  showButtons();

  function offer(source: string): void {
    if (source === view.source) return;
    own ??= view.source;
    const run = own === original ? "press Run" : "press Run, which replaces your own changes,";
    view.replace(source, `This code came in a link, and has not run. Read it, then ${run} or Reset.`);
    showButtons();
    runner.restart(view);
  }
  return { view, original, offer };
}

function openLink(blocks: NotebookCell[]): void {
  const targets = blocks.map(({ name }) => cells.find(({ view }) => view.name === name && view.kind !== "check"));
  blocks.forEach(({ source }, i) => targets[i]?.offer(source));
  for (const target of targets)
    for (let fold = target?.view.element.closest("details"); fold; fold = fold.parentElement?.closest("details"))
      fold.open = true;
  const lost = blocks.find((_, i) => !targets[i]);
  if (lost) throw new Error(`this page has no cell "${lost.name.slice(0, 40)}"`);
  const first = targets[0]?.view.element;
  first?.scrollIntoView();
  hold(first ?? null);
}

runner.setViews(cells.map(({ view }) => view));
watchCodeLink(openLink);
