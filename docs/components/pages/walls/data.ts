import type { DisturbanceHistory } from "../../../lib/paper/walls/disturbance.js";
import type { OnsetSearch } from "../../../lib/paper/walls/onset-search.js";
import type { WallStudy } from "../../../lib/paper/walls/study.js";
import type { PairEstimate, GapAccount } from "../../../lib/paper/walls/two-modes.js";

/** What `data/walls.json` holds. */
export interface WallData extends WallStudy {
  estimates: PairEstimate[];
  gap: GapAccount;
  histories: DisturbanceHistory[];
  /** The ids of stored runs that could not be read. */
  damaged: string[];
}

export interface OnsetRow {
  ekman: number;
  frequency: number;
  poincare: number;
  /** The onset by the finer resolution. */
  finer: number | null;
  twoModes: number | null;
  /** K = χ/√E. */
  constant: number;
  reynolds: number;
  lowFrequency: number;
  highFrequency: number;
  /** The degree that holds most of the mode's energy. */
  degree: number;
  wallShare: number;
  layerVolume: number;
}

export function leadingDegree(energyByDegree: number[]): number {
  return 1 + energyByDegree.indexOf(Math.max(...energyByDegree));
}

/** The mode and the laminar flow are those of the trial nearest to the onset, at the finest resolution that it has. */
export function onsetRows({ onsets, estimates }: WallData): OnsetRow[] {
  const row = ({ ekman, frequency, poincare, slope, trials, check }: OnsetSearch): OnsetRow => {
    const { chi, reynolds, layerVolume, modes } = check ?? trials[0];
    const [{ frequencies, energyByDegree, wallShare, growthRate }] = modes;
    return {
      ...{ ekman, frequency, poincare },
      finer: check ? poincare - (growthRate - trials[0].modes[0].growthRate) / slope : null,
      twoModes: estimates.find((each) => each.ekman === ekman && each.frequency === frequency)?.poincare ?? null,
      ...{ constant: chi / Math.sqrt(ekman), reynolds, lowFrequency: frequencies[0], highFrequency: frequencies[1] },
      ...{ degree: leadingDegree(energyByDegree), wallShare, layerVolume },
    };
  };
  return onsets.map(row).sort((p, q) => q.ekman - p.ekman || p.frequency - q.frequency);
}
