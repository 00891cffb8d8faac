// A fetch that fails must not leave the page broken for good.
import { el } from "./dom.js";

const notice = el("div", { class: "retry-notice", role: "alert" });

function offer(text: string, label: string, act: () => void): void {
  const onclick = (): void => (notice.remove(), act());
  notice.replaceChildren(el("span", {}, text), el("button", { type: "button", class: "primary", onclick }, label));
  document.body.append(notice);
}

/** For a module, which a browser may refuse to fetch twice. The address and the browser's storage outlast a reload. */
function offerReload(): void {
  const text = "Part of this page could not be loaded. Your place, controls and cells are kept if you reload it.";
  offer(text, "Reload", () => location.reload());
}

let failedImports = 0;

/** For an `import()` that the reader can ask for again. If that fails too, a reload is offered. */
export function imported<Module>(loading: Promise<Module>): Promise<Module> {
  loading.catch(() => failedImports++ > 0 && offerReload());
  return loading;
}

/**
 * Holds a failed request for a page's data until the reader, or a connection that comes back, tries again. Whatever
 * waits for the data then only sees it come late; a hidden cell that had failed could not be run again.
 */
function holdFailedData(): void {
  const plainFetch = window.fetch;
  const waiting: (() => void)[] = [];
  const resume = (): void => waiting.splice(0).forEach((go) => go());
  addEventListener("online", () => waiting.length > 0 && (notice.remove(), resume()));
  window.fetch = async (input, init) => {
    if (init || !String(input).includes("/_file/")) return plainFetch(input, init);
    for (;;) {
      try {
        const response = await plainFetch(input);
        // A site that is still being built explains its own failures.
        if (response.status < 500 || document.getElementById("build-notice")) {
          // The connection may also break in the middle of a file.
          await response.clone().arrayBuffer();
          return response;
        }
      } catch (error) {
        if (document.getElementById("build-notice")) throw error;
      }
      offer("Some of this page's data could not be fetched.", "Try again", resume);
      await new Promise<void>((go) => waiting.push(go));
    }
  };
}

/** Framework shows the error of a hidden cell in its place. These are the browsers' words for a failed import or file. */
const loadFailure = /dynamically imported module|module script|Unable to load file/i;

export function offerRetries(): void {
  holdFailedData();
  const inspect = (changes: MutationRecord[]): void => {
    const added = changes.flatMap(({ addedNodes }) => [...addedNodes]);
    const failed = (node: Node): boolean =>
      node instanceof Element && node.matches(".observablehq--error") && loadFailure.test(node.textContent ?? "");
    if (added.some(failed)) offerReload();
  };
  const cells = new MutationObserver(inspect);
  for (const block of document.querySelectorAll(".observablehq--block")) cells.observe(block, { childList: true });
}
