import type { Axes } from "../../../lib/model/ellipsoid.js";
import { latitudinalBaseFlow, type Libration } from "../../../lib/model/latitudinal.js";
import { baseFlowWarnings } from "../../../lib/model/validity.js";
import type { Vector3 } from "../../../lib/numerics/vector.js";
import { energyBound } from "../../../lib/stability/energy-bound.js";
import { localGrowth } from "../../../lib/stability/local.js";
import { followWave } from "../../../lib/stability/plane-wave.js";
import { waveMap } from "../../../lib/stability/wave-map.js";
import { serve } from "../../kit/worker.js";

export interface WaveRequest extends Libration {
  axes: Axes;
  /** In degrees. */
  azimuth: number;
  /** cos ψ − ω_L/4. */
  offset: number;
}

export interface WaveReport {
  history: { time: number; logGain: number }[];
  /** Growth rates at the centres of a grid over azimuths 0 to 180° and `cosines`, the azimuth varying fastest. */
  map: { columns: number; rows: number; cosines: [number, number]; rates: number[] };
  cosine: number;
  rate: number;
  fastest: number;
  meanStrain: number;
  warnings: string[];
}

function direction(cosine: number, azimuth: number): Vector3 {
  const [sine, angle] = [Math.sqrt(1 - cosine * cosine), (azimuth * Math.PI) / 180];
  return [sine * Math.cos(angle), sine * Math.sin(angle), cosine];
}

let known: { key: string; survey: Pick<WaveReport, "map" | "fastest" | "meanStrain"> } | undefined;

serve(function* ({ axes, poincare, frequency, azimuth, offset }: WaveRequest): Generator<WaveReport> {
  const flow = latitudinalBaseFlow(axes, { poincare, frequency });
  const { respond } = waveMap(flow);
  const rateAt = (cosine: number, angle: number): number => Math.max(0, respond(direction(cosine, angle)).growth);
  const key = [axes, poincare, frequency].join();
  if (known?.key !== key) {
    const fastest = localGrowth(flow).growthRate;
    const [columns, rows] = [60, 120];
    const cosines: [number, number] = [Math.max(0.02, frequency / 4 - 0.15), Math.min(1, frequency / 4 + 0.15)];
    const rates = Array.from({ length: columns * rows }, (_, i) => {
      const [across, up] = [((i % columns) + 0.5) / columns, (Math.floor(i / columns) + 0.5) / rows];
      return rateAt(cosines[0] + up * (cosines[1] - cosines[0]), 180 * across);
    });
    known = {
      key,
      survey: { map: { columns, rows, cosines, rates }, fastest, meanStrain: energyBound(flow).meanStrain },
    };
  }
  const [least, most] = known.survey.map.cosines;
  const cosine = Math.max(least, Math.min(most, frequency / 4 + offset));
  const periods = Math.max(4, Math.min(150, Math.round((0.7 * frequency) / (known.survey.fastest || 1))));
  const history = followWave(flow, direction(cosine, azimuth), { periods, samplesPerPeriod: 16 });
  yield {
    ...known.survey,
    cosine,
    warnings: baseFlowWarnings(flow),
    rate: rateAt(cosine, azimuth),
    history: history.map(({ time, logGain }) => ({ time, logGain })),
  };
});
