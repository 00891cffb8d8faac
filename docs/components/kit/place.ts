// Keeps the reader's place while figures load and change their height. A browser's own scroll anchoring holds the top
// of the window, so it lets the text under a figure slide away from a finger, and some browsers have none.

/** What must not move in the window, and where it was in the document when that was last true. */
let held: { element: Element; top: number; chosen: boolean } | undefined;
let lastScroll = 0;

const topOf = (element: Element): number => element.getBoundingClientRect().top + scrollY;

function inWindow(element: Element, shift = 0): boolean {
  const { top, bottom, height } = element.getBoundingClientRect();
  return height > 0 && bottom - shift > 0 && top - shift < innerHeight;
}

/** The paragraph, figure or other block in the middle of the window. */
function middleBlock(parent: Element | null): Element | undefined {
  const block = [...(parent?.children ?? [])].find((child) => child.getBoundingClientRect().bottom > innerHeight / 2);
  return (block?.matches("section, details[open], .aside") && middleBlock(block)) || block;
}

/** Scrolls by as much as the held element has moved, so that it stays where the reader sees it. */
export function keepPlace(): void {
  const shift = held ? topOf(held.element) - held.top : 0;
  if (held && inWindow(held.element, shift)) {
    // At the end of a page that has shrunk, the browser has scrolled already.
    const atEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    if (Math.abs(shift) >= 0.5) {
      scrollTo(scrollX, (atEnd ? Math.max(scrollY, lastScroll) : scrollY) + Math.round(shift));
      held.top += Math.round(shift);
    }
  } else held = undefined;
  lastScroll = scrollY;
  if (held?.chosen) return;
  // The top of the page is a place too.
  const element = scrollY > 0 ? middleBlock(document.querySelector("main")) : undefined;
  held = element && { element, top: topOf(element), chosen: false };
}

/** Keeps this element still for as long as it is in the window, or until the reader turns to another. */
export function hold(target: EventTarget | null): void {
  if (!(target instanceof Element) || !target.matches("main *")) return;
  const panel = target.closest(".figure-controls");
  // A picture is replaced as it is redrawn, and a sticky panel has no fixed place in the document.
  const unsteady = target.closest(".figure-stage") ?? (panel && getComputedStyle(panel).position === "sticky");
  // A panel under its picture moves with the buttons that follow it, unless it is stuck to the window's edge.
  const next = panel && getComputedStyle(panel).bottom !== "auto" ? panel.nextElementSibling : null;
  const element = next && inWindow(next) ? next : (unsteady && target.closest("figure")) || target;
  held = { element, top: topOf(element), chosen: true };
}

/** After a reload or Back, the figures above are not drawn, so the same scroll position would show other words. */
export function rememberPlace(): void {
  const key = (): string => `libration-place ${location.pathname}${location.hash}`;
  const blocks = [...document.querySelectorAll("main > *")];
  addEventListener("pagehide", () => {
    const index = blocks.findIndex((block) => block.contains(held?.element ?? null));
    sessionStorage.setItem(key(), JSON.stringify([index, blocks[index]?.getBoundingClientRect().top]));
    history.scrollRestoration = index < 0 ? "auto" : "manual";
  });
  // Back from a link within the page is left to the browser.
  addEventListener("click", () => (history.scrollRestoration = "auto"), true);
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const [index, top] = JSON.parse(sessionStorage.getItem(key()) ?? "[]") as number[];
  if (visit?.type === "navigate" || !blocks[index]) return;
  const restore = (): void => {
    scrollBy(0, blocks[index].getBoundingClientRect().top - top);
    hold(blocks[index]);
  };
  restore();
  // Firefox goes to the address's anchor once more as the page finishes loading.
  if (location.hash) addEventListener("load", () => setTimeout(restore));
}

export function watchPlace(): void {
  document.documentElement.style.overflowAnchor = "none";
  const sizes = new ResizeObserver(keepPlace);
  for (const block of document.querySelectorAll("main, figure")) sizes.observe(block);
  addEventListener("scroll", keepPlace, { passive: true });
  // The browser looks for what was tapped after the finger lifts, which may be before the next frame.
  addEventListener("pointerup", keepPlace, true);
  for (const type of ["pointerdown", "focusin"]) addEventListener(type, ({ target }) => hold(target), true);
  const holdTarget = (): void => hold(document.querySelector(":target"));
  addEventListener("hashchange", holdTarget);
  // A browser may go to the address's anchor as late as this.
  addEventListener("load", () => held?.chosen || holdTarget());
  holdTarget();
}
