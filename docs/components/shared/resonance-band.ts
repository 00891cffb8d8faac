import * as Plot from "@observablehq/plot";
import { type Axes, spinOverFrequency } from "../../lib/model/ellipsoid.js";
import { excludedHalfWidth } from "../../lib/stability/scaling.js";
import type { LegendEntry } from "../kit/chart.js";

export const windowKey: LegendEntry = { label: "Left out, around f", color: "var(--grey)", mark: "area" };

export function windowShows(axes: Axes, from: number, to: number): boolean {
  const f = spinOverFrequency(axes);
  return f + excludedHalfWidth > from && f - excludedHalfWidth < to;
}

/** The band of frequencies about the spin-over resonance, where the inviscid base flow is not small. */
export function excludedWindow(axes: Axes): Plot.Markish {
  const f = spinOverFrequency(axes);
  return Plot.rect([f], {
    x1: f - excludedHalfWidth,
    x2: f + excludedHalfWidth,
    fill: "var(--grey)",
    fillOpacity: 0.3,
    clip: true,
  });
}
