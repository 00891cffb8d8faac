export interface Sight {
  readonly visible: boolean;
  /** Resolves at once if the element is in view, and else when it next is. */
  seen(): Promise<void>;
  disconnect(): void;
}

/** Follows whether an element is in or near the window, and calls `enter` each time that it comes there. */
export function watchSight(element: Element, enter: () => void): Sight {
  let visible = false;
  const waiting: (() => void)[] = [];
  const update = (entries: IntersectionObserverEntry[]): void => {
    visible = entries[entries.length - 1].isIntersecting;
    if (visible) for (const call of [...waiting.splice(0), enter]) call();
  };
  const observer = new IntersectionObserver(update, { rootMargin: "150px" });
  observer.observe(element);
  return {
    get visible() {
      return visible;
    },
    seen: () => new Promise((resolve) => (visible ? resolve() : waiting.push(resolve))),
    disconnect: () => observer.disconnect(),
  };
}
