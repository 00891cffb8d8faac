// What the live run's figure says in words.
import { period } from "../../../lib/model/forcing.js";
import type { Libration } from "../../../lib/model/latitudinal.js";
import { fitGrowth } from "../../../lib/simulation/growth-fit.js";
import type { Accuracy } from "../../../lib/solver-interface/types.js";
import { formatNumber } from "../../kit/text.js";
import type { Track } from "../../live/lane.js";

/** The stretch of time over which the run's own rate is fitted. */
const stretch = 20;

function ownRate({ history }: Track, libration: Libration): string {
  const to = history[history.length - 1].time;
  if (to < stretch) return "";
  const [times, energies] = [history.map(({ time }) => time), history.map((row) => row.remainderEnergy)];
  const { rate } = fitGrowth(times, energies, { from: to - stretch, to, period: period(libration) });
  return ` Over the last ${stretch} units of time the remainder has σ = ${rate.toFixed(3).replace("-", "−")}.`;
}

/** The solver's own measure, which leaves out the laminar flow: that would make any run look well resolved. */
function resolution({ tail = 0, warnings }: Accuracy): string {
  const verdict =
    warnings.length === 0
      ? "the flow is well resolved"
      : tail < 0.01
        ? "the large eddies are resolved, and the finest only roughly"
        : "the finest eddies are not resolved, so take the level as approximate";
  return `The last degrees hold up to ${formatNumber(100 * tail, 2)}% of the remainder's energy: ${verdict}.`;
}

export function breakdownNote(track: Track, libration: Libration): string {
  const { time, size, accuracy, steered } = track.frame;
  const steering = steered
    ? ` You steered this run from t = ${steered.first.toFixed(1)}, so its command repeats it only that far.`
    : "";
  return `t = ${time.toFixed(1)}; ${size}.${ownRate(track, libration)} ${resolution(accuracy)}${steering}`;
}
