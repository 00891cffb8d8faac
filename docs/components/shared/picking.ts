import type * as Plot from "@observablehq/plot";
import { pointer } from "d3";

/** Calls `pick` with the data coordinates of a click or tap on a chart. Sliders do the same for the keyboard. */
export function onPick(drawing: SVGSVGElement, pick: (x: number, y: number) => void): SVGSVGElement {
  drawing.style.cursor = "pointer";
  drawing.addEventListener("click", (event) => {
    const [x, y] = pointer(event, drawing).map((pixel, i) => {
      const scale = (drawing as SVGSVGElement & Plot.Plot).scale(i === 0 ? "x" : "y");
      return Number(scale?.invert?.(pixel));
    });
    pick(x, y);
  });
  return drawing;
}

/** A whole set of vertical strokes as the points of one broken line, which draws far faster than one mark each. */
export function strokes(places: number[], from: number, to: number): [number, number][] {
  return places.flatMap((x): [number, number][] => [
    [x, from],
    [x, to],
    [NaN, NaN],
  ]);
}
