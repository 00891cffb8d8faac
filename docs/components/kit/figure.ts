import { el } from "./dom.js";
import { sortCode } from "./figure-code.js";
import { controlPanel } from "./figure-panel.js";
import { figureTools } from "./figure-tools.js";
import {
  changedKeys,
  type Controls,
  initialValues,
  ownPart,
  readLink,
  type Values,
  withDefaults,
  writeLink,
} from "./link-state.js";
import { keepPlace } from "./place.js";
import { watchSight } from "./sight.js";
import { rich, typesetLabels } from "./text.js";
import { wordEvent } from "./word-links.js";

export interface View {
  /** Drawings, side by side where they fit and then in rows. */
  picture: Node | Node[];
  /** The rows of the CSV download; a function if they are costly. */
  data?: readonly object[] | (() => readonly object[]);
  /** A line of text under the picture, for computed numbers or progress. */
  note?: string;
}

export interface DrawContext<V> {
  /** The room for the picture, in pixels. */
  width: number;
  /** Aborts when the values change, or the figure leaves the page. */
  signal: AbortSignal;
  /** Changes controls, for instance after a click in the picture. */
  set(changes: Partial<V>): void;
  /** Replaces the view after `draw` has returned, as a running simulation does. */
  update(view: View): void;
}

export interface FigureOptions<C extends Controls> {
  /** The keys are part of shared links, so they must not be renamed. */
  controls?: C;
  /** The one or two controls that the caption uses; the rest are folded away. By default the first two that apply. */
  main?: readonly NoInfer<keyof C>[];
  /** An InputError or ComputationError is shown in place of the picture. Yield views to stream a long computation. */
  draw(values: Values<C>, context: DrawContext<Values<C>>): View | Promise<View> | AsyncIterable<View>;
  /** A `libration` command that prints the figure's numbers, or a cell whose last expression is the rows of its CSV. */
  command(values: Values<C>): string;
  /** Such a cell, for a figure whose `command` is for a terminal. Both are shown. */
  cell?(values: Values<C>): string;
  /** Buttons that set controls, such as `{ "Go to resonance": ({ axes }) => ({ frequency: … }) }`. */
  actions?: Record<string, (values: Values<C>) => Partial<Values<C>>>;
  /** The controls that do not apply to these values. */
  hidden?(values: Values<C>): (keyof C)[];
}

/** "waiting" is out of view, "partial" is streaming, "refused" has explained its input and "failed" is a bug. */
type State = "waiting" | "busy" | "partial" | "done" | "refused" | "failed";

class LiveFigure extends HTMLElement {
  start?: () => void;
  stop?: () => void;
  connectedCallback(): void {
    this.start?.();
    this.start = undefined;
  }
  disconnectedCallback(): void {
    queueMicrotask(() => this.isConnected || this.stop?.());
  }
}
customElements.define("live-figure", LiveFigure);

/** Leaves in place the nodes that stay, so that a button or a viewer among them keeps the focus. */
function replaceChanged(parent: HTMLElement, nodes: Node[]): void {
  for (const child of [...parent.childNodes]) if (!nodes.includes(child)) child.remove();
  nodes.forEach((node, i) => node === parent.childNodes[i] || parent.insertBefore(node, parent.childNodes[i] ?? null));
}

/** Plot labels its groups in a way that ARIA forbids; a screen reader gets the caption instead. */
function polish(picture: HTMLElement, label: string): void {
  for (const group of picture.querySelectorAll("svg [aria-label]:not([role], [tabindex], a)")) {
    group.setAttribute("data-mark", group.getAttribute("aria-label") ?? "");
    group.removeAttribute("aria-label");
  }
  for (const drawing of picture.querySelectorAll("svg:not([role]), canvas:not([role])")) {
    drawing.setAttribute("role", drawing.querySelector("[tabindex], a") ? "group" : "img");
    if (!drawing.hasAttribute("aria-label")) drawing.setAttribute("aria-label", label);
  }
  typesetLabels(picture);
}

/**
 * A figure with its controls and tools, for a cell inside `::: figure name`. It starts when it scrolls into view and
 * keeps its state in the address. `view(figure(…))` gives other cells its values.
 */
export function figure<C extends Controls>(options: FigureOptions<C>): HTMLElement & { value: Values<C> } {
  const element = Object.assign(new LiveFigure(), { value: initialValues(options.controls ?? ({} as C)) });
  element.dataset.state = "waiting";
  element.start = () => run(element, options);
  return element;
}

function run<C extends Controls>(element: LiveFigure & { value: Values<C> }, options: FigureOptions<C>): void {
  const frame = element.closest("figure");
  const { controls, problem: refusal } = withDefaults(options.controls ?? ({} as C), frame?.dataset.defaults);
  element.value = initialValues(controls);
  const name = frame?.id.replace(/^(fig|tab)-/, "") ?? "figure";
  const label = `Figure ${frame?.dataset.number ?? ""}, described in its caption`;
  const [picture, note] = [el("div", { class: "figure-picture" }), el("p", { class: "figure-note" })];
  const message = el("p", { class: "figure-message", role: "status" });
  const stage = el("div", { class: "figure-stage" }, picture, note, message);
  /** This figure's part of the address, when the two last agreed. */
  let agreed = ownPart(location.search, name);
  const notice = el("p", { class: "figure-notice", role: "alert" });
  const query = (): string => writeLink(location.search, name, controls, element.value);
  let view: View | undefined;
  let drawing = new AbortController();
  let [stale, queued, drawnWidth, linkTimer] = [true, false, 0, 0];
  const sight = watchSight(element, () => stale && redraw());

  const adjustable = Object.keys(controls).length > 0;
  const tools = figureTools({
    name,
    picture,
    query,
    rows: () => (typeof view?.data === "function" ? view.data() : (view?.data ?? [])),
    reset: adjustable ? () => set(initialValues(controls)) : undefined,
  });
  const actions = Object.entries(options.actions ?? {}).map(([text, act]) => [text, () => set(act(element.value))]);
  const unused = options.hidden?.(element.value) ?? [];
  const main =
    options.main ??
    Object.keys(controls)
      .filter((key) => !unused.includes(key))
      .slice(0, 2);
  const panel = controlPanel({ controls, main, actions: Object.fromEntries(actions), set });

  function show(state: State, next?: View, text = ""): void {
    view = next;
    const nodes = [next?.picture ?? []].flat();
    replaceChanged(picture, nodes);
    polish(picture, label);
    note.replaceChildren(next?.note ? rich(next.note) : "");
    message.replaceChildren(text && rich(text));
    const source = sortCode(options.command(element.value), options.cell?.(element.value));
    tools.update({ drawn: Boolean(next), hasData: Boolean(next?.data), source });
    element.dataset.state = state;
    if (state !== "waiting") keepPlace();
  }

  async function draw(): Promise<void> {
    const { signal } = (drawing = new AbortController());
    [stale, queued, drawnWidth] = [false, false, stage.clientWidth];
    try {
      const update = (next: View): void => void (signal.aborted || show("done", next));
      const result = await options.draw(element.value, { width: drawnWidth || 640, signal, set, update });
      if (signal.aborted) return;
      if (!(Symbol.asyncIterator in result)) return show("done", result);
      for await (const next of result) {
        if (signal.aborted) return;
        show("partial", next);
        // A figure that the reader has scrolled past leaves the processor to the one in view.
        await sight.seen();
      }
      if (!signal.aborted) element.dataset.state = "done";
    } catch (error) {
      if (signal.aborted) return;
      const { name: kind, message: reason } = error as Error;
      const expected = kind === "InputError" || kind === "ComputationError";
      if (!expected) console.error(error);
      show(
        expected ? "refused" : "failed",
        undefined,
        `${expected ? "No figure for these values" : "This figure failed"}: ${reason}.`,
      );
    }
  }

  function redraw(): void {
    stale = false;
    drawing.abort();
    element.dataset.state = "busy";
    if (!queued) requestAnimationFrame(draw);
    queued = true;
  }

  function take(values: Values<C>): void {
    element.value = values;
    panel.show(values, options.hidden?.(values) ?? []);
    element.dispatchEvent(new Event("input"));
  }

  function set(changes: Partial<Values<C>>): void {
    take({ ...element.value, ...changes });
    notice.replaceChildren();
    redraw();
    // Browsers limit how often a page may rewrite its address.
    clearTimeout(linkTimer);
    linkTimer = window.setTimeout(() => {
      history.replaceState(null, "", `${location.pathname}${query()}${location.hash}`);
      agreed = ownPart(location.search, name);
    }, 200);
  }

  /** Takes the values of a link, and shows the controls that it has changed. */
  function follow(link: string, base?: Values<C>): boolean {
    const { values, problem } = readLink(link, name, controls, base);
    const changed = changedKeys(controls, element.value, values);
    agreed = ownPart(location.search, name);
    take(values);
    panel.unfold(changed);
    notice.textContent = problem ?? refusal ?? "";
    return changed.length > 0;
  }

  function onWord(event: Event): void {
    const link = (event as CustomEvent<string>).detail;
    if (!ownPart(link, name) || !follow(link, element.value)) return;
    if (notice.textContent !== (refusal ?? "")) invalidate();
    else set({});
  }

  function onHistory(): void {
    if (ownPart(location.search, name) === agreed) return;
    clearTimeout(linkTimer);
    if (follow(location.search)) invalidate();
  }

  /** Draws again, now if the figure is in view and else when it next is. */
  function invalidate(): void {
    if (sight.visible) return redraw();
    drawing.abort();
    [stale, element.dataset.state] = [true, "waiting"];
  }

  follow(location.search);
  show("waiting");
  element.classList.toggle("adjustable", adjustable);
  element.append(notice, stage, ...(adjustable ? [panel.element] : []), tools.element);
  const size = new ResizeObserver(() => {
    stage.classList.toggle("tall", stage.clientHeight > innerHeight);
    if (drawnWidth && stage.clientWidth && Math.abs(stage.clientWidth - drawnWidth) > 20) invalidate();
  });
  const prepare = (): void => void (stale && draw());
  size.observe(stage);
  const listening = new AbortController();
  addEventListener("beforeprint", prepare, listening);
  addEventListener(wordEvent, onWord, listening);
  addEventListener("popstate", onHistory, listening);
  element.stop = () => {
    for (const observer of [sight, size]) observer.disconnect();
    listening.abort();
    drawing.abort();
  };
}
