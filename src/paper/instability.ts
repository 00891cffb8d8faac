import { Matrix, solve } from "ml-matrix";
import { geometries } from "../model/ellipsoid.js";
import { period } from "../model/forcing.js";
import type { RunResult } from "../runs/result.js";
import { meanBetween } from "../simulation/series.js";
import { fitGrowth, type Growth } from "../simulation/growth-fit.js";
import type { StoredRuns } from "./site-runs.js";
import { type Component, packField, unpackField } from "../simulation/slices.js";
import { facts, film, history, select } from "./facts.js";
import { floquet, floquetSlices, inviscidCurves, localSlope } from "./instability-theory.js";
import type { Drawn, Film, GrowthRun, InstabilityData, ModeFilm, Slope } from "./types.js";

function growthRun(run: RunResult): GrowthRun[] {
  const { axes, poincare, frequency, ekman } = facts(run);
  const { growth, spectra } = run;
  if (!growth) return [];
  return [{ ...history(run), growth, spectrum: spectra[0], spectral: floquet({ axes, poincare, frequency, ekman }) }];
}

/** The paper's Δσ/Δε, from which the viscous damping drops out. */
function slopes(runs: GrowthRun[]): Slope[] {
  return runs.flatMap((strong) => {
    const { axes, frequency } = strong;
    const weak = runs.find((run) => run.frequency === frequency && run.poincare < strong.poincare);
    if (!weak) return [];
    const slope = (rate: (run: GrowthRun) => number): number =>
      (rate(strong) - rate(weak)) / (strong.poincare - weak.poincare);
    const [finiteVolume, spectral] = [slope((run) => run.growth.rate), slope((run) => run.spectral.growthRate)];
    return { frequency, finiteVolume, spectral, local: localSlope({ axes, frequency }) };
  });
}

/**
 * The growth of the remainder in a non-linear run, from ten times the laminar flow's own remainder to a thirtieth of
 * the highest period mean. That laminar part does not grow, so it is taken away before the fit.
 */
export function growthPhase(run: Pick<RunResult, "case" | "series" | "time">): Growth {
  const { time, remainderEnergy } = run.series;
  const cycle = period(run.case);
  const means = Array.from({ length: Math.floor(run.time / cycle) }, (_, n) =>
    meanBetween(time, remainderEnergy, n * cycle, (n + 1) * cycle),
  );
  const laminar = Math.min(...means.slice(2));
  const levels = [10 * laminar, Math.max(...means) / 30];
  const [from, to] = levels.map((level) => cycle * means.findIndex((mean) => mean > level));
  const growing = remainderEnergy.map((energy) => energy - laminar);
  return fitGrowth(time, growing, { from, to, period: cycle });
}

/** For the runs of `data/cases/instability.toml`. */
export function instabilityData(stored: StoredRuns): InstabilityData {
  const growth = select(stored, /^growth_/, growthRun);
  return {
    growth,
    meshes: select(stored, /^meshes_/, growthRun),
    slopes: slopes(growth.runs).sort((p, q) => p.frequency - q.frequency),
    curves: inviscidCurves(geometries.triaxial),
    saturation: select(stored, /^saturation/, (run) => ({ ...history(run), growth: growthPhase(run) })),
  };
}

/** The run ends on a whole period, where its last frame should be a combination of the Floquet mode's two fields. */
function modeFilm(run: RunResult, index: number, component: Component): ModeFilm {
  const { axes, poincare, frequency, ekman } = facts(run);
  const { plane, resolution } = run.case.slices[index];
  const simulated = film(run, index, component);
  const last = unpackField({ ...simulated.frames[simulated.frames.length - 1], scale: 1 });
  const fields = floquetSlices({ axes, poincare, frequency, ekman, plane, component, resolution }).map(unpackField);
  const offset = (i: number): number => (2 * i + 1) / resolution - 1;
  const inside = [...last.keys()].filter(
    (n) => Math.hypot(offset(n % resolution), offset(Math.floor(n / resolution))) < 1,
  );
  const basis = new Matrix(inside.map((n) => fields.map((field) => field[n])));
  const target = Matrix.columnVector(inside.map((n) => last[n]));
  const weights = solve(basis, target, true);
  const nearest = last.map((_, n) => weights.get(0, 0) * fields[0][n] + weights.get(1, 0) * fields[1][n]);
  return {
    ...simulated,
    floquet: { field: packField(nearest), correlation: basis.mmul(weights).norm() / target.norm() },
  };
}

export function instabilityFilms(stored: StoredRuns): Record<"structure" | "modes" | "saturation", Drawn<Film>> {
  return {
    structure: select(stored, /^meshes_fine/, (run) => [modeFilm(run, 0, "y"), modeFilm(run, 1, "y")]),
    modes: select(stored, /^growth_(2\.7|3\.3)_poincare0\.3/, (run) => modeFilm(run, 0, "z")),
    saturation: select(stored, /^saturation/, (run) => [film(run, 0, "y"), film(run, 1, "y"), film(run, 2, "z")]),
  };
}
