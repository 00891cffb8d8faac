import { el } from "../kit/dom.js";
import { type DrawContext, figure, type FigureOptions, type View } from "../kit/figure.js";
import type { Controls, Values } from "../kit/link-state.js";
import { warningList } from "../kit/warning-list.js";

export interface ResultsView extends View {
  warnings: string[];
  tables: Node[];
}

/** A figure whose tables and warnings stand below its controls, where they cannot push those away from the picture. */
export function figureWithResults<C extends Controls>(
  options: Omit<FigureOptions<C>, "draw"> & {
    draw(values: Values<C>, context: DrawContext<Values<C>>): ResultsView | Promise<ResultsView>;
  },
): { element: HTMLElement; values(): Values<C> } {
  const results = el("div", { class: "figure-results" });
  const live = figure<C>({
    ...options,
    async draw(values, context) {
      try {
        const { warnings, tables, note = "", ...view } = await options.draw(values, context);
        if (!context.signal.aborted) results.replaceChildren(...warningList(warnings), ...tables);
        const pointer = warnings.length > 1 ? " See the warnings below." : " See the warning below.";
        return { ...view, note: (note + (warnings.length > 0 ? pointer : "")).trim() };
      } catch (error) {
        if (!context.signal.aborted) results.replaceChildren();
        throw error;
      }
    },
  });
  return { element: el("div", {}, live, results), values: () => live.value };
}
