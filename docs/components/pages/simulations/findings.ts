// The numbers that the chapter's text quotes. One whose run is damaged is NaN, which prints as a dash.
import { extent, max } from "d3";
import type { GrowthData, SaturatedRun, SaturationData } from "../../../lib/paper/instability-types.js";
import { findRun, floquetGap } from "./growth.js";
import { runsAt } from "./saturation.js";

export function findings(
  data: GrowthData & SaturationData,
): Record<string, number | number[] | Record<string, number>> {
  const { runs } = data.runs;
  const worst = (galerkin: boolean): number => {
    const unstable = runs.filter((run) => Boolean(run.degree) === galerkin && run.spectral.growthRate > 0);
    return 100 * (max(unstable, (run) => Math.abs(floquetGap(run))) ?? NaN);
  };
  const tied = findRun(data, 0.3, 2.1, false);
  const peakGaps = (ours?: number[]): number[] =>
    data.printedPeaks.map((peak, i) => 100 * (peak / (ours?.[i] ?? NaN) - 1));
  const stronger = findRun(data, 0.3, 2.4);
  const oddPair = [stronger?.spectral, stronger?.rival].find((mode) => mode?.parity === "odd")?.frequencies;
  const [weak, strong] = [0.2, 0.3].map((poincare) => findRun(data, poincare, 3.3)?.growth.rate ?? NaN);
  const slope = (strong - weak) / 0.1;
  const saturated = (id: string): SaturatedRun | undefined =>
    data.saturated.runs.find((run) => run.id === `saturation${id}`);
  const ratio = (name: "dissipation" | "remainderEnergy", id: string, other = "_galerkin"): number =>
    (saturated(id)?.[name]?.mean ?? NaN) / (saturated(other)?.[name]?.mean ?? NaN);
  const excess = (id: string): number => 100 * Math.abs(ratio("dissipation", id) - 1);
  const [slowest = NaN, fastest = NaN] = extent(runsAt(data), ({ zonal }) => Math.abs(zonal[0].rate));
  const finest = saturated("_galerkin");
  const error = (id: string): number => {
    const { mean = NaN, error = NaN } = saturated(id)?.dissipation ?? {};
    return (100 * error) / mean;
  };
  return {
    dissipation: {
      lastTwo: excess("_degree32"),
      coarsest: excess("_degree24"),
      mesh: excess(""),
      error: Math.hypot(error("_degree32"), error("_galerkin")),
    },
    remainderShare: finest ? (100 * finest.remainderEnergy.mean) / finest.energy.mean : NaN,
    zonalSpread: fastest / slowest,
    doubling: {
      energy: ratio("remainderEnergy", "_degree32", "_poincare0.15"),
      dissipation: ratio("dissipation", "_degree32", "_poincare0.15"),
    },
    earlyShortfall: 100 * (1 - (tied?.earlyRate ?? NaN) / (tied?.spectral.growthRate ?? NaN)),
    worstMesh: worst(false),
    worstGalerkin: worst(true),
    tie: Object.fromEntries(
      [tied?.spectral, tied?.rival].flatMap((mode) => (mode ? [[mode.parity, mode.growthRate]] : [])),
    ),
    shortfall: data.shortfall ?? { mean: NaN, least: NaN, most: NaN },
    modeDegrees: [2.7, 3.3].map((frequency) => findRun(data, 0.3, frequency)?.spectral.degree ?? NaN),
    peakGaps: peakGaps(findRun(data, 0.2, 2.4)?.peaks),
    oddPairGap: Math.max(...peakGaps(oddPair).map(Math.abs)),
    ...{ weak, strong, slope, damping: 0.2 * slope - weak },
  };
}
