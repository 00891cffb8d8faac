// Two solvers on one case: how fast each goes, and how far they agree.
import * as Plot from "@observablehq/plot";
import { period } from "../../../lib/model/forcing.js";
import { meanBetween } from "../../../lib/simulation/series.js";
import { chart } from "../../kit/chart.js";
import { solverColor } from "../../kit/solver-color.js";
import { formatNumber } from "../../kit/text.js";
import type { Track } from "../../live/lane.js";
import type { Sample } from "../../live/messages.js";
import { solverNameOf } from "./live-solvers.js";

const latest = ({ history }: Track): Sample => history[history.length - 1];

export function speedChart(tracks: Track[], until: number, width: number): SVGSVGElement {
  const place = { x: "seconds", y: "time" };
  return chart({
    width,
    height: 210,
    x: { label: "Seconds spent stepping", domain: [0, Math.max(1, ...tracks.map((t) => 1.05 * latest(t).seconds))] },
    y: { label: "Time t reached", domain: [0, until] },
    marks: tracks.flatMap((track) => {
      const color = solverColor[solverNameOf(track)];
      return [
        Plot.line(track.history, { ...place, stroke: color, strokeWidth: 2 }),
        Plot.dot([latest(track)], { ...place, fill: color, r: 4 }),
      ];
    }),
  });
}

/** The solvers sample at different times, so they are compared by their means over the last period that both have run. */
export function raceVerdict(tracks: Track[]): string {
  const paces = tracks.map((track) => {
    const { frame } = track;
    return `${frame.title}: t = ${frame.time.toFixed(1)} in ${latest(track).seconds.toFixed(1)} s, with ${frame.size}.`;
  });
  const to = Math.min(...tracks.map((track) => latest(track).time));
  const from = Math.max(0, to - period(tracks[0].frame.plan));
  const [one, other] = tracks.map(({ history }) =>
    meanBetween(
      history.map(({ time }) => time),
      history.map(({ energy }) => energy),
      from,
      to,
    ),
  );
  if (!(Math.max(one, other) > 1e-20)) return `${paces.join(" ")} There is no flow to compare.`;
  const gap = formatNumber((100 * Math.abs(one - other)) / Math.max(one, other), 2);
  return (
    `${paces.join(" ")} From t = ${from.toFixed(1)} to ${to.toFixed(1)} their mean energies are ` +
    `${formatNumber(one)} and ${formatNumber(other)}, which differ by ${gap}%.`
  );
}
