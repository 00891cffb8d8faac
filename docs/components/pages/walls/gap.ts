import { type ShownCell, table } from "../../kit/table.js";
import type { StoredMode } from "../../../lib/paper/walls/analysis.js";
import { leadingDegree, type WallData } from "./data.js";

/** The Floquet mode that is made of the pair which the two-mode theory picks. */
export function pairMode({ analyses, gap }: WallData): StoredMode | undefined {
  const { degree } = gap.pair.modes[0];
  return analyses.gap.modes.find((mode) => mode.frequencies[0] > 0.1 && leadingDegree(mode.energyByDegree) === degree);
}

export function gapTable(data: WallData): HTMLElement {
  const { asymptotic, interior, exact } = data.gap.steps;
  const rate = (value?: number): ShownCell =>
    value === undefined ? undefined : { text: value.toFixed(4).replace("-", "−"), value };
  const steps = {
    "Two modes, damped by a thin layer": asymptotic,
    "Two modes, with interior friction too": interior,
    "Two modes, with their true eigenvalues": exact,
  };
  return table(
    ["Method", "d_A", "d_B", "σ"],
    [
      ...Object.entries(steps).map(([name, { dampings, growthRate }]) => [
        name,
        ...dampings.map(rate),
        rate(growthRate),
      ]),
      ["The full problem, for this pair", undefined, undefined, rate(pairMode(data)?.growthRate)],
    ],
  );
}
