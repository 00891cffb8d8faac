// Keeps a figure and the page's address in step: as controls move, as words are clicked, and on Back and Forward.
import { type Controls, ownPart, readLink, type Values, writeLink } from "./link-state.js";
import { wordEvent } from "./word-links.js";

export interface AddressOptions<C extends Controls> {
  name: string;
  controls: C;
  values(): Values<C>;
  /** Gets the values that a link asks for, and what is wrong with it. */
  follow(link: { values: Values<C>; problem?: string }): void;
  signal: AbortSignal;
}

export interface FigureAddress {
  /** The query string that reproduces the view. */
  query(): string;
  /** Puts the figure's values in the address, soon. */
  write(): void;
}

export function figureAddress<C extends Controls>(options: AddressOptions<C>): FigureAddress {
  const { name, controls, values, follow, signal } = options;
  const query = (): string => writeLink(location.search, name, controls, values());
  /** This figure's part of the address, when the two last agreed. */
  let agreed = ownPart(location.search, name);
  let timer = 0;

  function writeNow(): void {
    clearTimeout(timer);
    timer = 0;
    history.replaceState(null, "", `${location.pathname}${query()}${location.hash}`);
    agreed = ownPart(location.search, name);
  }

  function onWord(event: Event): void {
    const link = (event as CustomEvent<string>).detail;
    if (!ownPart(link, name)) return;
    follow(readLink(link, name, controls, values()));
    writeNow();
  }

  function onHistory(): void {
    if (ownPart(location.search, name) === agreed) return;
    clearTimeout(timer);
    [timer, agreed] = [0, ownPart(location.search, name)];
    follow(readLink(location.search, name, controls));
  }

  addEventListener(wordEvent, onWord, { signal });
  addEventListener("popstate", onHistory, { signal });
  // Before a link is followed, so that Back finds the figure as it was left.
  addEventListener("click", () => timer && writeNow(), { signal, capture: true });
  return {
    query,
    write() {
      // Browsers limit how often a page may rewrite its address.
      clearTimeout(timer);
      timer = window.setTimeout(writeNow, 200);
    },
  };
}
