// The notebook's cells in order, and what is kept of them.
import { isBlockList } from "../../../lib/notebook/link.js";
import { type NotebookCell, freeName } from "../../../lib/notebook/markdown.js";
import { button, CellView } from "../../cells/cell-view.js";
import { dropCodeLink } from "../../cells/links.js";
import { Runner } from "../../cells/runner.js";
import { keep, recall, watchKept } from "../../cells/storage.js";
import { el } from "../../kit/dom.js";
import { TextView } from "./text-view.js";

type View = CellView | TextView;

/** Code from a link or a file waits for Run. A link's cells are not kept until then. */
export type ListedCell = NotebookCell & { from?: "link" | "file" };

const storageName = "notebook";

function recallEntries(): ListedCell[] | undefined {
  try {
    const kept: unknown = JSON.parse(recall(storageName) ?? "");
    return isBlockList(kept) ? kept : undefined;
  } catch {
    return undefined;
  }
}

export class CellList {
  readonly element = el("div", { class: "notebook-cells" });
  private views: View[] = [];
  private readonly origins = new Map<View, ListedCell["from"]>();
  private readonly runner = new Runner();
  /** Each puts back what a deletion or a replacement took away. */
  private readonly undoing: (() => void)[] = [];

  /** `onChange` is told whether the browser has kept the notebook. */
  constructor(private readonly onChange: (kept: boolean) => void) {}

  /** Shows what the browser has kept, or else `blank`, and follows the changes made in other tabs. */
  start(blank: NotebookCell[]): void {
    this.arrange(
      (recallEntries() ?? blank).map((entry) => this.create(entry)),
      false,
    );
    watchKept(storageName, () => {
      const linked = this.views.filter((view) => this.origins.get(view) === "link");
      const same = ({ name, source, from }: ListedCell): View | undefined =>
        this.views.find((view) => view.name === name && view.source === source && this.origins.get(view) === from);
      const own = (recallEntries() ?? []).map((entry) => same(entry) ?? this.create(entry));
      this.arrange([...own, ...this.withFreeNames(linked, own)], false);
    });
  }

  get entries(): ListedCell[] {
    return this.views.map((view) => this.entryOf(view));
  }

  get canUndo(): boolean {
    return this.undoing.length > 0;
  }

  /** Adds cells at the end, and returns the first. */
  add(entries: ListedCell[]): View | undefined {
    const views = [...this.views];
    for (const entry of entries) views.push(this.create({ ...entry, name: freeName(views, entry.name) }));
    const first = views[this.views.length];
    this.arrange(
      views,
      entries.some(({ from }) => from !== "link"),
    );
    return first;
  }

  replaceAll(entries: ListedCell[]): void {
    const before = this.entries;
    this.undoing.push(() => this.arrange(before.map((entry) => this.create(entry))));
    this.arrange(entries.map((entry) => this.create(entry)));
  }

  undo(): void {
    this.undoing.pop()?.();
  }

  /** Runs the cells that came from a link or a file, and makes them the reader's own. */
  accept(): void {
    const waiting = [...this.views].filter((view) => this.origins.get(view));
    this.origins.clear();
    for (const view of waiting) if (view instanceof CellView) view.run();
    this.changed();
  }

  /** For cells that hold nothing of the reader's, so it cannot be undone. */
  removeIf(unwanted: (entry: ListedCell) => boolean, { save = false } = {}): void {
    this.arrange(
      this.views.filter((view) => !unwanted(this.entryOf(view))),
      save,
    );
  }

  private entryOf(view: View): ListedCell {
    const { name, source } = view;
    return { kind: view instanceof CellView ? "code" : "text", name, source, from: this.origins.get(view) };
  }

  private withFreeNames(views: View[], others: View[]): View[] {
    return views.map((view) =>
      others.some(({ name }) => name === view.name)
        ? this.create({ ...this.entryOf(view), name: freeName([...others, ...views], view.name) })
        : view,
    );
  }

  private create({ kind, name, source, from }: ListedCell): View {
    const buttons = [
      button("Up", "Move this cell up", () => this.move(view, -1)),
      button("Down", "Move this cell down", () => this.move(view, 1)),
      button("Delete", "Delete this cell", () => this.remove(view)),
    ];
    const onChange = (): void => {
      if (view instanceof CellView && view.state !== "held") this.origins.delete(view);
      this.changed();
    };
    const code = (): HTMLElement => el("div", { class: "cell-code" }, el("pre", {}, el("code")));
    const element = (): HTMLElement => el("div", { class: "code-cell", id: `cell-${name}` }, code());
    const view: View =
      kind === "text"
        ? new TextView(name, source, buttons, onChange)
        : new CellView({ name, kind: "cell", source, element: element(), runner: this.runner, buttons, onChange });
    if (view instanceof CellView) view.replace(source, from && `This code came in a ${from}, and has not run.`);
    this.origins.set(view, from);
    return view;
  }

  private move(view: View, step: number): void {
    const [views, index, focused] = [[...this.views], this.views.indexOf(view), document.activeElement as HTMLElement];
    if (!views[index + step]) return;
    [views[index], views[index + step]] = [views[index + step], view];
    this.arrange(views);
    focused.focus();
  }

  private remove(view: View): void {
    const [index, entry] = [this.views.indexOf(view), this.entryOf(view)];
    this.undoing.push(() => {
      const back = this.create({ ...entry, name: freeName(this.views, entry.name) });
      this.arrange([...this.views.slice(0, index), back, ...this.views.slice(index)]);
    });
    this.arrange(this.views.filter((other) => other !== view));
    (this.views[index] ?? this.views.at(-1))?.element.querySelector<HTMLElement>(".cell-buttons button")?.focus();
  }

  private arrange(views: View[], save = true): void {
    for (const old of this.views) if (!views.includes(old)) old.element.remove();
    this.views = views;
    const { children } = this.element;
    views.forEach(
      ({ element }, i) => element === children[i] || this.element.insertBefore(element, children[i] ?? null),
    );
    this.runner.setViews(views.filter((view) => view instanceof CellView));
    if (save) this.changed();
    else this.onChange(true);
  }

  private changed(): void {
    const own = this.entries.filter(({ from }) => from !== "link");
    if (own.length === this.views.length) dropCodeLink();
    this.onChange(keep(storageName, JSON.stringify(own)));
  }
}
