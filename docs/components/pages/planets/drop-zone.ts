import { el } from "../../kit/dom.js";
import { save } from "../../kit/download.js";

/** Takes a file, dropped or chosen, or pasted text. `take` says what it made of it, or throws the reason it cannot. */
export function dropZone(example: string, take: (source: File | string) => Promise<string | undefined>): HTMLElement {
  const status = el("p", { class: "drop-status", role: "status" });
  async function offer(source: File | string | undefined): Promise<void> {
    if (source === undefined) return;
    status.classList.remove("control-error");
    status.textContent = "Reading…";
    try {
      status.textContent = (await take(source)) ?? status.textContent;
    } catch (error) {
      status.classList.add("control-error");
      status.textContent = `${(error as Error).message}. The figure still shows the last good table.`;
    }
  }

  const picker = el("input", { type: "file", accept: ".csv,.tsv,.txt,.dat,.xlsx,.xlsm", hidden: true });
  // Clearing it lets the same file be chosen again once it has been mended.
  picker.addEventListener("change", () => void offer(picker.files?.[0]).then(() => (picker.value = "")));
  const editor = el(
    "textarea",
    { rows: 5, wrap: "off", spellcheck: "false", "aria-label": "Table of bodies" },
    example,
  );
  const button = (text: string, onclick: () => void): HTMLElement => el("button", { type: "button", onclick }, text);
  const zone = el(
    "div",
    { class: "drop-zone" },
    el(
      "div",
      { class: "figure-buttons" },
      el("span", {}, "Drop a CSV or .xlsx file here. It stays on your computer."),
      button("Choose a file", () => picker.click()),
      button("Save the example", () => save("bodies.csv", new Blob([example], { type: "text/csv" }))),
    ),
    el(
      "details",
      {},
      el("summary", {}, "Or edit the example, or paste cells from a spreadsheet"),
      editor,
      el(
        "div",
        { class: "figure-buttons" },
        button("Use this table", () => void offer(editor.value)),
      ),
    ),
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
    void offer(event.dataTransfer?.files[0] ?? (event.dataTransfer?.getData("text/plain") || undefined));
  });
  return zone;
}
