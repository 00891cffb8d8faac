import type { Axes } from "../../../lib/model/ellipsoid.js";
import { latitudinalBaseFlow, type Libration } from "../../../lib/model/latitudinal.js";
import { InputError } from "../../../lib/numerics/errors.js";
import { localGrowth } from "../../../lib/stability/local.js";
import { type LongTimeGrowth, longTimeGrowth } from "../../../lib/stability/long-time.js";
import { followWave } from "../../../lib/stability/plane-wave.js";
import { serve } from "../../kit/worker.js";

export interface DriftReport {
  onePeriod: number;
  longTime: LongTimeGrowth;
  /** The azimuth of k is in degrees, from 0 to 360. */
  history: { time: number; logGain: number; azimuth: number }[];
}

serve(function* ({ axes, ...libration }: Libration & { axes: Axes }): Generator<DriftReport> {
  const flow = latitudinalBaseFlow(axes, libration);
  const longTime = longTimeGrowth(flow);
  if (!longTime.waveVector) throw new InputError("no short wave grows in this flow, so there is none to follow");
  const periods = Math.min(20000, Math.ceil((3 * Math.PI) / longTime.drift));
  const history = followWave(flow, longTime.waveVector, { periods }).map(({ time, logGain, waveVector: [x, y] }) => ({
    time,
    logGain,
    azimuth: 180 + (Math.atan2(-y, -x) * 180) / Math.PI,
  }));
  yield { onePeriod: localGrowth(flow).growthRate, longTime, history };
});
