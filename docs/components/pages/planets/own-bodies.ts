import { assessBody, type Assessment, flatten, verdict } from "../../../lib/planets/assess.js";
import type { Body } from "../../../lib/planets/body.js";
import type { Ranges } from "../../../lib/planets/ranges.js";
import { el } from "../../kit/dom.js";
import { figure } from "../../kit/figure.js";
import { table } from "../../kit/table.js";
import { formatNumber, rich } from "../../kit/text.js";
import type { PlanetData } from "../../shared/planet-data.js";
import { stabilityDiagram, thresholdControl } from "./diagram.js";
import { dropZone } from "./drop-zone.js";
import { bodyWarnings } from "./warnings.js";

const mostRows = 50;

/** Pauses now and then, so that a long table cannot freeze the page. */
async function assessAll(bodies: Body[]): Promise<Assessment[]> {
  const results: Assessment[] = [];
  let pause = performance.now() + 30;
  for (const body of bodies) {
    results.push(assessBody(body));
    if (performance.now() < pause) continue;
    await new Promise((resolve) => setTimeout(resolve));
    pause = performance.now() + 30;
  }
  return results;
}

function resultTable(results: Assessment[]): HTMLElement {
  const cell = (result: Assessment, key: keyof Ranges): Node => {
    const ends = result.ranges?.[key].map((end) => formatNumber(end, 2));
    const range = ends && ends[0] !== ends[1] && el("small", {}, el("br"), rich(ends.join(" to ")));
    return el("span", {}, rich(formatNumber(result[key])), range);
  };
  const rows = results.map((result) => [
    el("span", {}, result.name),
    verdict(result),
    ...(["detuning", "onset", "speed"] as const).map((key) => cell(result, key)),
  ]);
  return table(["Body", "With K = 1", "|f − ω_L| / √E", "χ / √E", "Speed (m/s)"], rows);
}

/** The reader's own table on the stability diagram. It stays out of the address, since it may be long or private. */
export function ownBodiesFigure({ bodies, tidal, example }: PlanetData): HTMLElement {
  const background = bodies.map(assessBody);
  let results = tidal.map(assessBody);
  let redraw = (): void => undefined;
  let latest = 0;

  const zone = dropZone(example, async (source) => {
    const request = ++latest;
    // The parsers are fetched only when there is something to read.
    const { readDropped } = await import("./read-dropped.js");
    const { bodies: own, warnings } = await readDropped(source);
    const assessed = await assessAll(own);
    if (request !== latest) return undefined;
    results = assessed;
    redraw();
    // The bodies' own warnings come last, and stand beside the results.
    const doubts = assessed.flatMap((result) => result.warnings).length;
    const ofTheFile = warnings.slice(0, warnings.length - doubts);
    const pointer = doubts > 0 ? ["Some values are doubtful; see the warnings below"] : [];
    return [`Read ${own.length} ${own.length === 1 ? "body" : "bodies"}`, ...ofTheFile, ...pointer].join(". ") + ".";
  });
  const diagram = figure({
    controls: { damping: thresholdControl() },
    draw({ damping }, { width, set }) {
      redraw = () => set({});
      const others = background.filter(({ name }) => !results.some((result) => result.name === name));
      const picture = stabilityDiagram(results, { width, damping, background: others });
      return {
        picture: [picture, ...bodyWarnings(results), resultTable(results.slice(0, mostRows))],
        data: results.map(flatten),
        note: results.length > mostRows ? `The table shows ${mostRows} bodies; the CSV has all ${results.length}.` : "",
      };
    },
    command: () => "libration planets FILE --csv",
  });
  return el("div", {}, zone, diagram);
}
