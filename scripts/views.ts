// Measures a figure in the two views that are hardest to get right: on a phone, and alone on a projector.
import type { Locator } from "playwright-core";

export const phone = { width: 375, height: 667 };
export const projector = { width: 1280, height: 720 };

/**
 * With the top of the picture at the top of the screen, each control in turn must be reachable without scrolling the
 * page, and leave in view the whole picture or half a screen of it. The same holds with the picture's foot in view.
 */
export function phoneFaults(figure: Locator): Promise<string[]> {
  return figure.evaluate((root) => {
    const [picture, panel] = [".figure-picture", ".figure-controls"].map((part) => root.querySelector(part));
    if (!picture || !panel) return [];
    const faults: string[] = [];
    const more = root.querySelector<HTMLElement>(".more-controls[aria-expanded=false]:not([hidden])");
    more?.click();
    const inputs = [...panel.querySelectorAll<HTMLElement>("input, select, button")].filter(
      (input) => input.offsetWidth,
    );
    const needed = Math.min(picture.getBoundingClientRect().height, innerHeight / 2);
    for (const end of ["top", "bottom"] as const) {
      scrollBy(0, picture.getBoundingClientRect()[end] - (end === "top" ? 0 : needed));
      for (const input of inputs) {
        panel.scrollTop += input.getBoundingClientRect().top - panel.getBoundingClientRect().top - 8;
        const [box, drawn] = [input.getBoundingClientRect(), picture.getBoundingClientRect()];
        const name = input.closest<HTMLElement>(".control")?.dataset.control ?? input.textContent;
        const hit = document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2);
        const seen = Math.min(drawn.bottom, panel.getBoundingClientRect().top) - Math.max(drawn.top, 0);
        if (!input.contains(hit) || box.bottom > innerHeight + 1)
          faults.push(`"${name}" is out of reach of the picture`);
        if (seen < needed - 2) faults.push(`"${name}" leaves ${Math.round(seen)} px of the picture in view`);
      }
    }
    more?.click();
    panel.scrollTop = 0;
    scrollBy(0, picture.getBoundingClientRect().top - 8);
    return [...new Set(faults)].map((fault) => `${root.closest("figure")?.id}: ${fault}`);
  });
}

export interface AloneView {
  faults: string[];
  /** The share of its room that the picture takes, and how much it is enlarged. */
  fill: number;
  scale: number;
}

/** Nothing may be off the screen or need scrolling to, and the picture must fill its room and stay legible. */
export function measureAlone(figure: Locator): Promise<AloneView> {
  return figure.evaluate((root) => {
    const frame = root.closest("figure") ?? root;
    const faults: string[] = [];
    const parts = ".figure-picture > *, .figure-note, .figure-buttons, .figure-controls, figcaption";
    for (const part of frame.querySelectorAll(parts)) {
      const { top, left, right, bottom, height } = part.getBoundingClientRect();
      const over = Math.max(-top, -left, right - innerWidth, bottom - innerHeight);
      if (height && over > 1)
        faults.push(`${part.getAttribute("class") ?? part.localName} is ${Math.round(over)} px off the screen`);
    }
    for (const part of [document.documentElement, frame, ...root.querySelectorAll(".figure-controls, .scroll")]) {
      const over = Math.max(part.scrollHeight - part.clientHeight, part.scrollWidth - part.clientWidth);
      if (over > 1) faults.push(`${part.getAttribute("class")} scrolls by ${over} px`);
    }
    const picture = root.querySelector(".figure-picture") as HTMLElement;
    const [box, room] = [picture, picture.parentElement ?? picture].map((part) => part.getBoundingClientRect());
    const [fill, scale] = [(box.width * box.height) / (room.width * room.height), box.width / picture.offsetWidth];
    if (!(fill >= 0.6)) faults.push(`the picture fills ${Math.round(100 * fill)}% of its room`);
    if (room.height < 0.45 * innerHeight) faults.push(`the words leave the picture ${Math.round(room.height)} px`);
    if (scale < 0.75) faults.push(`the picture is shrunk to ${Math.round(100 * scale)}%`);
    return { faults: faults.map((fault) => `${frame.id}: ${fault}`), fill, scale };
  });
}
