import { isCodeLink, readCodeLink, writeCodeLink } from "../../lib/notebook/link.js";
import type { NotebookCell } from "../../lib/notebook/markdown.js";
import { copyButton, showInAddressBar } from "../kit/copy.js";
import { el } from "../kit/dom.js";

/** The address that opens this code in the notebook, where it waits for Run. None if the site has no notebook. */
export function notebookLink(...sources: string[]): string | undefined {
  const page = document.querySelector<HTMLAnchorElement>(
    'html:not([data-own]) #observablehq-sidebar a[href$="/notebook.html"]',
  );
  const blocks = sources.map((source, i): NotebookCell => ({ kind: "code", name: `cell-${i + 1}`, source }));
  return page ? page.href + writeCodeLink(blocks) : undefined;
}

/** Gives `open` the cells in the address, now and whenever it changes. A damaged link is explained. */
export function watchCodeLink(open: (blocks: NotebookCell[]) => void): void {
  const notice = el("p", { class: "figure-notice", role: "alert" });
  const read = (): void => {
    notice.remove();
    try {
      if (isCodeLink(location.hash)) open(readCodeLink(location.hash));
    } catch (error) {
      notice.textContent = `The link is damaged: ${(error as Error).message}.`;
      document.querySelector("main")?.prepend(notice);
    }
  };
  addEventListener("hashchange", read);
  read();
}

/** Once the reader has taken or refused a link's code, a reload must not offer it again. */
export function dropCodeLink(): void {
  if (isCodeLink(location.hash)) history.replaceState(null, "", location.pathname + location.search);
}

/** A button that copies a link to this page, with its figures as they are and these cells. */
export function copyLinkButton(title: string, blocks: () => NotebookCell[]): HTMLButtonElement {
  const text = (): string => location.href.split("#")[0] + writeCodeLink(blocks());
  return copyButton("Copy link", title, { text, fallback: showInAddressBar });
}
