import type { Locator } from "playwright-core";

/** Shows the controls that are folded away. */
export const unfold = (figure: Locator) =>
  figure.evaluate((root) => root.querySelector<HTMLElement>(".more-controls[aria-expanded=false]")?.click());

/**
 * Takes each control of a figure to both ends (with `first`, only until the picture changes), and lists what is wrong.
 * It runs in the page, since a round trip for each step would take most of the time.
 */
export function tryControls(figure: Locator, { first = false } = {}): Promise<string[]> {
  return figure.evaluate(async (root: HTMLElement, first) => {
    const id = root.closest("figure")?.id;
    const faults: string[] = [];
    const picture = root.querySelector(".figure-picture")!;
    const text = (selector: string) => root.querySelector(selector)?.textContent ?? "";
    const markup = () =>
      picture.innerHTML.replace(/(plot-clip|section|scale)-\d+/g, "") + text(".figure-note") + text(".figure-message");
    const signature = () =>
      markup() + [...picture.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL()).join();
    const settle = async () => {
      const deadline = performance.now() + 60_000;
      while (root.dataset.state === "busy" && performance.now() < deadline)
        await new Promise((resolve) => setTimeout(resolve, 4));
    };
    const inspect = (move: string) => {
      const complain = (what: string) => faults.push(`${id}, ${move}: ${what}`);
      const { state } = root.dataset;
      const word = /.{0,50}(NaN|undefined|Infinity).{0,20}/.exec(markup().replace(/data:image[^"]*/g, ""));
      if (state === "busy") return complain("no picture after a minute");
      if (state === "failed") return complain(text(".figure-message"));
      if (word) return complain(word[0]);
      if (state !== "done" || text(".figure-note")) return;
      const drawn =
        "canvas, table, image, [data-mark]:not([data-mark*=axis], [data-mark*=grid], [data-mark=rule]) > *, svg:not(:has([data-mark])) path";
      if (!picture.querySelector(drawn)) complain("an empty plot, and no explanation");
    };

    const moves: [string, () => void][] = [];
    for (const input of root.querySelectorAll<HTMLInputElement>(".figure-controls :is(input, select)")) {
      if (input.closest("[hidden]")) continue;
      const name = input.getAttribute("aria-label") ?? input.closest<HTMLElement>(".control")?.dataset.control;
      const setTo = (value: string, event: string) => () => {
        input.value = value;
        input.dispatchEvent(new Event(event, { bubbles: true }));
      };
      if (input.type === "range" && first) {
        const nudged = input.valueAsNumber + (input.value === input.min ? 3 : -3) * Number(input.step);
        moves.push([`${name} nudged`, setTo(String(nudged), "input")]);
      }
      if (input.type === "range")
        moves.push([`${name} at most`, setTo(input.max, "input")], [`${name} at least`, setTo(input.min, "input")]);
      if (input.type === "checkbox") moves.push([`${name} flipped`, () => input.click()]);
      // Of the geometries only II is special, with no coupling; the sliders of the axes go further than the rest.
      const special = name !== "axes" || input.value === "II";
      if (input.type === "radio" && !input.checked && special)
        moves.push([`${name} at ${input.value}`, () => input.click()]);
      if (input instanceof HTMLSelectElement) {
        for (const { value } of [input.options[0], input.options[input.length - 1]])
          moves.push([`${name} at ${value}`, setTo(value, "change")]);
      }
    }

    const reset = [...root.querySelectorAll("button")].find((button) => button.textContent === "Reset");
    const before = signature();
    let changed = moves.length === 0;
    for (const [name, move] of moves) {
      reset?.click();
      move();
      await settle();
      inspect(name);
      changed ||= signature() !== before;
      if (changed && first) break;
    }
    if (!first) reset?.click();
    return changed ? faults : [...faults, `${id}: no control changes the picture`];
  }, first);
}
