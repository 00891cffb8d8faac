// Words that drive a figure: a link such as ?resonance.axes=II#fig-resonance sets its controls without a reload.
import { mergeLinks } from "./link-state.js";
import { hold } from "./place.js";

/** Sent to the window, with the link's query string as its detail. */
export const wordEvent = "figure-word";

const pageOf = ({ origin, pathname }: URL | Location): string => origin + pathname.replace(/(index)?(\.html)?$/, "");

/** The figures of this page that a link sets. None if it leads elsewhere. */
function drivenFigures(link: URL): HTMLElement[] {
  if (pageOf(link) !== pageOf(location) || link.searchParams.has("figure")) return [];
  const names = [...link.searchParams.keys()].filter((key) => key.includes(".")).map((key) => key.split(".")[0]);
  return names.flatMap(
    (name) => document.getElementById(`fig-${name}`) ?? document.getElementById(`tab-${name}`) ?? [],
  );
}

/** Whether most of the picture, or a good part of a tall one, is in the window. */
function inView(figure: HTMLElement): boolean {
  const { top, bottom, height } = (figure.querySelector(".figure-picture") ?? figure).getBoundingClientRect();
  const seen = Math.min(bottom, innerHeight) - Math.max(top, 0);
  return height > 0 && seen >= Math.min(0.8 * height, 0.6 * innerHeight);
}

function follow(event: MouseEvent): void {
  const anchor = event.target instanceof Element ? event.target.closest("main a[href]") : null;
  const plain = !(event.defaultPrevented || event.button || event.ctrlKey || event.metaKey || event.shiftKey);
  if (!plain || !(anchor instanceof HTMLAnchorElement) || anchor.closest("live-figure")) return;
  // A bare "#name" inherits the page's query, and sets nothing.
  if (!anchor.getAttribute("href")?.includes("?")) return;
  const link = new URL(anchor.href);
  const figures = drivenFigures(link);
  if (!figures.length) return;
  event.preventDefault();
  const figure = figures.find(({ id }) => `#${id}` === link.hash) ?? figures[0];
  // A figure that has not started yet reads its values from the address.
  const address = location.pathname + mergeLinks(location.search, link.search);
  for (let fold = figure.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
    fold.open = true;
  if (inView(figure)) history.replaceState(null, "", address + location.hash);
  else {
    // So that Back returns to the words.
    history.pushState(null, "", `${address}#${figure.id}`);
    figure.scrollIntoView({ block: figure.offsetHeight < innerHeight ? "nearest" : "start" });
    hold(figure);
  }
  dispatchEvent(new CustomEvent(wordEvent, { detail: link.search }));
}

export function enableWordLinks(): void {
  addEventListener("click", follow);
}
