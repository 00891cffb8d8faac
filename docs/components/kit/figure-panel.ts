import { el } from "./dom.js";
import type { Controls, Values } from "./link-state.js";
import { rich } from "./text.js";

export interface Panel<C extends Controls> {
  element: HTMLElement;
  show(values: Values<C>, hidden: readonly (keyof C)[]): void;
}

/** The controls beside a figure. A value that a control refuses is explained under it, and changes nothing. */
export function controlPanel<C extends Controls>(
  controls: C,
  actions: Record<string, () => void>,
  set: (changes: Partial<Values<C>>) => void,
): Panel<C> {
  const mounted = Object.entries(controls).map(([key, control]) => {
    const complaint = el("p", { class: "control-error", role: "alert" });
    const { element, show } = control.mount((text) => {
      let value: unknown;
      try {
        value = control.parse(text);
      } catch (error) {
        return complaint.replaceChildren(rich(`${(error as Error).message}.`));
      }
      set({ [key]: value } as Partial<Values<C>>);
    });
    return { key, show, complaint, box: el("div", { class: "control", "data-control": key }, element, complaint) };
  });
  const buttons = Object.entries(actions).map(([text, onclick]) =>
    el("button", { type: "button", onclick }, rich(text)),
  );
  const element = el(
    "div",
    { class: "figure-controls" },
    ...mounted.map(({ box }) => box),
    buttons.length > 0 && el("div", { class: "figure-actions" }, ...buttons),
  );
  // The figure announces a change itself, once it has taken the value.
  element.addEventListener("input", (event) => event.stopPropagation());
  return {
    element,
    show(values, hidden) {
      for (const { key, show, complaint, box } of mounted) {
        show(values[key]);
        complaint.replaceChildren();
        box.hidden = hidden.includes(key);
      }
    },
  };
}
