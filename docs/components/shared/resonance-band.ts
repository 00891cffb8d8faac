import * as Plot from "@observablehq/plot";
import { type Axes, spinOverFrequency } from "../../lib/model/ellipsoid.js";
import { excludedHalfWidth } from "../../lib/stability/scaling.js";
import type { LegendEntry } from "../kit/chart.js";

export const windowKey: LegendEntry = { label: "Left out, around f", color: "var(--grey)", mark: "area" };

export function windowShows(axes: Axes, from: number, to: number): boolean {
  const f = spinOverFrequency(axes);
  return f + excludedHalfWidth > from && f - excludedHalfWidth < to;
}

/** A grey band of frequencies about a resonance. */
export function resonanceBand(centre: number, halfWidth = excludedHalfWidth): Plot.Markish {
  return Plot.rect([centre], {
    x1: centre - halfWidth,
    x2: centre + halfWidth,
    fill: "var(--grey)",
    fillOpacity: 0.3,
    clip: true,
  });
}

/** The band that the paper leaves out, where the inviscid base flow is not small. */
export function excludedWindow(axes: Axes): Plot.Markish {
  return resonanceBand(spinOverFrequency(axes));
}
