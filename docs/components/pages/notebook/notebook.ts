import { decodeText } from "../../../lib/files/text.js";
import { type NotebookCell, readNotebook, writeNotebook } from "../../../lib/notebook/markdown.js";
import { button } from "../../cells/cell-view.js";
import { copyLinkButton, watchCodeLink } from "../../cells/links.js";
import { el } from "../../kit/dom.js";
import { save } from "../../kit/download.js";
import { imported } from "../../kit/retry.js";
import { CellList } from "./cell-list.js";
import { starters } from "./starters.js";

const blank: NotebookCell[] = [{ kind: "code", name: "cell-1", source: "" }];
/** More than this would hold up the page while it is laid out. */
const most = { bytes: 500_000, cells: 200 };

function requireSmall(blocks: NotebookCell[]): NotebookCell[] {
  if (blocks.length > most.cells)
    throw new Error(`it has ${blocks.length} cells, and a notebook may have ${most.cells}`);
  return blocks;
}

/** The reader's own notebook, with the buttons that add to it, save it and open another. */
export function notebook(): HTMLElement {
  const notice = el("p", { class: "figure-notice", role: "alert" });
  const list: CellList = new CellList((kept) => {
    const from = list.entries.find((entry) => entry.from)?.from;
    [offer.hidden, discard.hidden, undo.disabled] = [!from, from !== "link", !list.canUndo];
    origin.textContent = `Some cells came in a ${from}. Read their code before you run it.`;
    notice.textContent = kept ? "" : "This browser will not keep the notebook. Save it before you leave.";
  });
  const explain = (failure: string, act: () => Promise<void>): Promise<void> =>
    act().catch((error: Error) => void (notice.textContent = `${failure}: ${error.message.replace(/\.$/, "")}.`));

  const picker = el("input", { type: "file", accept: ".md,.markdown,text/markdown", hidden: true });
  picker.addEventListener("change", () =>
    explain("The file was not opened", async () => {
      const [file] = picker.files ?? [];
      picker.value = "";
      if (!file) return;
      if (file.size > most.bytes) throw new Error(`${file.name} is larger than ${most.bytes / 1000} kB`);
      const blocks = requireSmall(readNotebook(decodeText(new Uint8Array(await file.arrayBuffer()), file.name)));
      if (!blocks.length) throw new Error(`${file.name} is empty`);
      list.replaceAll(blocks.map((block) => (block.kind === "code" ? { ...block, from: "file" } : block)));
    }),
  );
  const undo = button("Undo", "Bring back what Delete, New or Open took away", () => list.undo());
  const files = el(
    "div",
    { class: "notebook-bar", role: "group", "aria-label": "The notebook" },
    button("New", "Start a blank notebook", () => list.replaceAll(blank)),
    button("Open", "Open a Markdown file in place of this notebook", () => picker.click()),
    button("Save", "Download the notebook as Markdown", () =>
      save("notebook.md", new Blob([writeNotebook(list.entries)], { type: "text/markdown" })),
    ),
    button("Export script", "Download the notebook as a script for Node", () =>
      explain("No script was made", async () => {
        const { notebookScript } = await imported(import("../../../lib/notebook/script.js"));
        save("notebook.mjs", new Blob([notebookScript(list.entries)], { type: "text/javascript" }));
      }),
    ),
    copyLinkButton("Copy a link that holds the whole notebook", () => list.entries),
    undo,
    picker,
  );

  const origin = el("span");
  const discard = button("Discard them", "Remove the cells that came in the link", () =>
    list.removeIf(({ from }) => from === "link", { save: true }),
  );
  const accept = button("Run them all", "Run these cells, and keep them in the notebook", () => list.accept());
  const offer = el("div", { class: "notebook-bar notebook-offer" }, origin, accept, discard);

  /** A notebook that is one empty cell gives way to what is added. */
  const clearBlank = (): void => list.removeIf(({ source }) => !source && list.entries.length === 1);
  const start = (source: string): void => {
    clearBlank();
    list.add([{ kind: "code", name: "cell-1", source }])?.element.scrollIntoView({ block: "nearest" });
  };
  const add = (kind: NotebookCell["kind"], name: string): void => void list.add([{ kind, name, source: "" }])?.edit();
  const additions = el(
    "div",
    { class: "notebook-bar", role: "group", "aria-label": "Add a cell" },
    button("Add code", "Add an empty code cell", () => add("code", "cell-1")),
    button("Add text", "Add a cell of Markdown", () => add("text", "text-1")),
    el("span", {}, "or start from"),
    ...Object.entries(starters).map(([title, source]) =>
      button(title, "Add a cell with this code", () => start(source)),
    ),
  );

  list.start(blank);
  watchCodeLink((blocks) => {
    list.removeIf(({ from }) => from === "link");
    if (writeNotebook(requireSmall(blocks)) === writeNotebook(list.entries)) return;
    clearBlank();
    const first = list.add(blocks.map((block) => ({ ...block, from: "link" })));
    requestAnimationFrame(() => first?.element.scrollIntoView({ block: "center" }));
  });
  return el("div", { class: "notebook" }, files, notice, offer, list.element, additions);
}
