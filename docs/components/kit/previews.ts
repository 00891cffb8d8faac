import { el } from "./dom.js";
import { hold } from "./place.js";

/** Shows an equation, symbol or citation in a card on hover, focus or tap. A second tap follows the link. */
export function enablePreviews(): void {
  const card = el("div", { class: "preview", id: "preview", role: "tooltip", hidden: true });
  document.body.append(card);
  let anchor: HTMLElement | undefined;
  let hovered: EventTarget | null = null;
  let [timer, firstTap] = [0, false];

  const hide = (): void => {
    clearTimeout(timer);
    anchor?.removeAttribute("aria-describedby");
    [anchor, card.hidden] = [undefined, true];
  };
  const position = (): void => {
    if (!anchor) return;
    card.style.left = "0";
    const [word, { width, height }] = [anchor.getBoundingClientRect(), card.getBoundingClientRect()];
    const left = Math.min(word.left + word.width / 2 - width / 2, document.documentElement.clientWidth - width - 8);
    card.style.left = `${scrollX + Math.max(8, left)}px`;
    card.style.top = `${scrollY + (word.top > height + 16 ? word.top - height - 6 : word.bottom + 6)}px`;
  };
  const show = (target: HTMLElement): void => {
    const template = document.getElementById(`preview-${target.dataset.preview}`);
    if (!(template instanceof HTMLTemplateElement)) return;
    hide();
    [anchor, card.hidden] = [target, false];
    target.setAttribute("aria-describedby", card.id);
    card.replaceChildren(template.content.cloneNode(true));
    hold(target);
    position();
  };
  const previewed = (event: Event): HTMLElement | null =>
    event.target instanceof Element ? event.target.closest("[data-preview]") : null;
  const follow = (event: Event, delay: number): void => {
    clearTimeout(timer);
    const target = previewed(event);
    if (target === anchor || card.contains(event.target as Node)) return;
    timer = window.setTimeout(() => (target ? show(target) : hide()), delay);
  };

  // Not "pointerover", which also comes when the text moves under a resting mouse.
  addEventListener("pointermove", (event) => {
    if (event.pointerType === "touch" || event.target === hovered) return;
    hovered = event.target;
    follow(event, 150);
  });
  addEventListener("focusin", (event) => follow(event, 0));
  addEventListener("keydown", (event) => event.key === "Escape" && hide());
  addEventListener("pointerdown", (event) => {
    firstTap = event.pointerType === "touch" && previewed(event) !== anchor;
    if (firstTap && !previewed(event) && !card.contains(event.target as Node)) hide();
  });
  addEventListener("click", (event) => {
    const target = previewed(event);
    if (!target || !firstTap) return;
    firstTap = false;
    event.preventDefault();
    show(target);
  });
  new ResizeObserver(position).observe(document.querySelector("main") ?? document.body);

  // The reader may have been quicker than this script; src/site/early-tap.ts marks a tap.
  const early = ["[data-tapped]", "[data-preview]:focus-visible", "[data-preview]:hover"]
    .map((selector) => document.querySelector<HTMLElement>(selector))
    .find(Boolean);
  early?.removeAttribute("data-tapped");
  if (early) show(early);
}
