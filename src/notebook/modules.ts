// What a cell can import. Each is fetched when a cell first asks for it.
import type * as Plot from "@observablehq/plot";
import type { PlotOptions } from "@observablehq/plot";
import type { ModuleName } from "./cell.js";
import { inspect } from "./output.js";

export type Module = Record<string, unknown>;

/** Plot would label a logarithmic axis with prefixes: "10µ". */
function plainTicks(scale?: Plot.ScaleOptions): Plot.ScaleOptions | undefined {
  return scale?.type === "log" ? { tickFormat: (tick) => inspect(tick), ...scale } : scale;
}

/** Plot, drawing on a document of its own and at the reader's width. */
async function loadPlot(width: () => number): Promise<Module> {
  const [library, { createDocument }] = await Promise.all([import("@observablehq/plot"), import("./document.js")]);
  const document = createDocument();
  const plot = ({ x, y, ...options }: PlotOptions = {}): ReturnType<typeof Plot.plot> =>
    library.plot({
      document,
      width: width(),
      marginTop: 28,
      marginBottom: 40,
      marginLeft: 52,
      x: plainTicks(x),
      y: plainTicks(y),
      ...options,
    });
  library.Mark.prototype.plot = function ({ marks = [], ...options }: PlotOptions = {}) {
    return plot({ ...options, marks: [...marks, this as Plot.Markish] });
  };
  return {
    ...library,
    plot,
    legend: (options: object) => library.legend({ document, ...options } as Plot.LegendScales),
  };
}

export const moduleLoaders: Record<ModuleName, (width: () => number) => Promise<Module>> = {
  libration: () => import("../index.js"),
  "@observablehq/plot": loadPlot,
  d3: () => import("d3"),
  arquero: () => import("arquero"),
  "ml-matrix": () => import("ml-matrix"),
};
