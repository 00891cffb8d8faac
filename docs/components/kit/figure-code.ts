// What a figure's Code button unfolds: the command or the cell that makes its numbers, to copy or to run.
import { notebookLink } from "../cells/links.js";
import { copyButton } from "./copy.js";
import { el } from "./dom.js";

export interface FigureCode {
  /** For a terminal. */
  shell?: string;
  /** For the notebook, or a script. */
  cell?: string;
}

/** A figure's `command` may be of either kind; one for a terminal starts with `libration`, `npm`, `npx` or a loop. */
export function sortCode(command: string, cell?: string): FigureCode {
  const shell = /^(#.*\n)*(libration |np[mx] |for \w+ in )/.test(command);
  return shell ? { shell: command, cell } : { cell: cell ?? command };
}

/** More would make a link that is slow to open and to edit. */
const mostCharacters = 200_000;

/** A browser cannot run a command, so the notebook gets what the command made. Nothing if that is too much. */
export function dataCell(shell: string, rows: readonly object[]): string | undefined {
  const names = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const literal = (value: unknown): string =>
    typeof value === "number" ? String(value) : JSON.stringify(value ?? null);
  const columns = names.map(
    (name) => `  ${JSON.stringify(name)}: [${rows.map((row) => literal(Reflect.get(row, name))).join(", ")}],`,
  );
  const source = [
    'import * as aq from "arquero";',
    "",
    "// The figure's data. In a terminal it comes from",
    shell.replace(/^/gm, "//   "),
    "const table = aq.table({",
    ...columns,
    "});",
    "table;",
  ].join("\n");
  return rows.length > 0 && source.length <= mostCharacters ? source : undefined;
}

export interface CodePanel {
  element: HTMLElement;
  show(code: FigureCode): void;
  /** Folds or unfolds it, and says whether it is now open. */
  toggle(): boolean;
}

export function codePanel(rows: () => readonly object[]): CodePanel {
  const block = (language: keyof FigureCode, ...extras: Node[]): { box: HTMLElement; text: HTMLElement } => {
    const text = el("pre", { class: "figure-code", "data-language": language, tabindex: 0 });
    const copy = copyButton("Copy", `Copy the ${language === "shell" ? "command" : "code"}`, {
      text: () => text.textContent ?? "",
      fallback: () => (getSelection()?.selectAllChildren(text), "It is selected"),
    });
    return { box: el("div", {}, text, el("div", { class: "figure-buttons" }, copy, ...extras)), text };
  };
  const [openCode, openData] = ["Open in the notebook", "Open the data in the notebook"].map((text) =>
    el("a", {}, text),
  );
  const blocks = { shell: block("shell", openData), cell: block("cell", openCode) };
  const element = el("div", { hidden: true });
  let [code, timer]: [FigureCode, number] = [{}, 0];

  const aim = (link: HTMLAnchorElement, source?: string): void => {
    const address = source && notebookLink(source);
    link.hidden = !address;
    if (address) link.href = address;
  };
  const aimLinks = (): void => {
    timer = 0;
    aim(openCode, code.cell);
    aim(openData, code.shell && !code.cell ? dataCell(code.shell, rows()) : undefined);
  };
  return {
    element,
    show(next) {
      code = next;
      for (const language of ["shell", "cell"] as const) {
        const [{ box, text }, source] = [blocks[language], next[language]];
        if (!source) box.remove();
        else if (!box.parentNode) element[language === "shell" ? "prepend" : "append"](box);
        // Writing the same text again would clear the reader's selection.
        if (text.textContent !== source) text.textContent = source ?? "";
      }
      if (element.hidden) return;
      // A running figure shows many views a second, and its rows may be costly.
      if (code.cell) aimLinks();
      else timer ||= window.setTimeout(aimLinks, 300);
    },
    toggle() {
      element.hidden = !element.hidden;
      if (!element.hidden) aimLinks();
      return !element.hidden;
    },
  };
}
