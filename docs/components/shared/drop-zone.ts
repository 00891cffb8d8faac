import { parseAssignments, type TableOptions } from "../../lib/files/assignments.js";
import { el } from "../kit/dom.js";
import { save } from "../kit/download.js";

/** A table as the reader gave it. */
export interface DroppedTable {
  content: Uint8Array | string;
  name: string;
  options: TableOptions;
}

export interface DropZoneOptions<Result> {
  /** What the table holds, such as "bodies". It also names the example's file. */
  noun: string;
  example: string;
  /** Examples for the boxes that stand for `--column` and `--set`. */
  hints: [column: string, set: string];
  /** Throws the reason that it cannot. */
  read(table: DroppedTable): Promise<Result>;
  /** Shows the latest table, and returns what to say of it. */
  take(result: Result, table: DroppedTable): string[];
}

/** One assignment a line. A flag copied whole from a message will do too. */
function assignments(flag: string, box: HTMLTextAreaElement): Record<string, string> {
  const lines = box.value.split("\n").map((line) => line.trim().replace(/^--\w+\s+"?(.*?)"?$/, "$1"));
  return parseAssignments(flag, lines.filter(Boolean));
}

async function contentOf(source: File | string): Promise<Omit<DroppedTable, "options">> {
  if (typeof source === "string") return { content: source, name: "The table" };
  // The start of a huge file is enough to refuse it.
  return { content: new Uint8Array(await source.slice(0, 10_000_000).arrayBuffer()), name: source.name };
}

/** Takes a file, dropped or chosen, or pasted text. It stays out of the address, since it may be long or private. */
export function dropZone<Result>({ noun, example, hints, read, take }: DropZoneOptions<Result>): HTMLElement {
  const status = el("div", { class: "drop-status", role: "status" });
  const box = (rows: number, text: string, more: Record<string, string>): HTMLTextAreaElement =>
    el("textarea", { rows, wrap: "off", spellcheck: "false", ...more }, text);
  const button = (text: string, onclick: () => void): HTMLElement => el("button", { type: "button", onclick }, text);
  const buttons = (...children: Node[]): HTMLElement => el("div", { class: "figure-buttons" }, ...children);
  const editor = box(5, example, { "aria-label": `Table of ${noun}` });
  const [columns, set] = hints.map((placeholder) => box(2, "", { placeholder }));
  const told = el(
    "details",
    {},
    el("summary", {}, "Name a column, or give one value for all rows"),
    el("label", {}, "Which heading holds a column, one a line (--column)", columns),
    el("label", {}, "Values for all rows, one a line (--set)", set),
    buttons(button("Read the table again", () => void offer())),
  );
  let last = contentOf(example);
  let latest = 0;

  async function offer(source?: File | string): Promise<void> {
    const request = ++latest;
    const say = (lines: string[], failed = false): void => {
      status.classList.toggle("control-error", failed);
      status.replaceChildren(...lines.map((line) => el("div", {}, line)));
    };
    say(["Reading…"]);
    if (source !== undefined) last = contentOf(source);
    try {
      const options = { columns: assignments("--column", columns), set: assignments("--set", set) };
      const table = { ...(await last), options };
      const result = await read(table);
      if (request === latest) say(take(result, table).map((line) => `${line}.`));
    } catch (error) {
      if (request !== latest) return;
      const { message } = error as Error;
      if (/--(column|set)/.test(message)) told.open = true;
      say([`${message}. The figure still shows the last good table.`], true);
    }
  }

  const picker = el("input", { type: "file", accept: ".csv,.tsv,.txt,.dat,.xlsx,.xlsm", hidden: true });
  // Clearing it lets the same file be chosen again once it has been mended.
  picker.addEventListener(
    "change",
    () => picker.files?.[0] && void offer(picker.files[0]).then(() => (picker.value = "")),
  );
  const zone = el(
    "div",
    { class: "drop-zone" },
    buttons(
      el("span", {}, "Drop a CSV or .xlsx file here. It stays on your computer."),
      button("Choose a file", () => picker.click()),
      button("Save the example", () => save(`${noun}.csv`, new Blob([example], { type: "text/csv" }))),
    ),
    el(
      "details",
      {},
      el("summary", {}, "Or edit the example, or paste cells from a spreadsheet"),
      editor,
      buttons(button("Use this table", () => void offer(editor.value))),
    ),
    told,
    picker,
    status,
  );
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("dragging");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("dragging"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("dragging");
    const source = event.dataTransfer?.files[0] ?? event.dataTransfer?.getData("text/plain");
    if (source) void offer(source);
  });
  return zone;
}

/** The `--column` and `--set` flags that read this table in the same way. */
export function droppedFlags({ columns = {}, set = {} }: TableOptions = {}): string {
  const flags = (flag: string, pairs: object): string[] =>
    Object.entries(pairs).map(([name, value]) => ` ${flag} '${`${name}=${value}`.replaceAll("'", "'\\''")}'`);
  return [...flags("--column", columns), ...flags("--set", set)].join("");
}
