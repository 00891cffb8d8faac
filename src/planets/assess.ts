import { ellipticities } from "../model/ellipsoid.js";
import { type Body, checkBody } from "./body.js";
import { bodyDoubts } from "./doubts.js";
import { type Estimate, estimateCore, resonantDetuning } from "./estimate.js";
import { bodyAxes, estimateRanges, type Ranges } from "./ranges.js";

export interface Assessment extends Estimate {
  name: string;
  betaAc: number;
  betaBc: number;
  /** Whether the core is so near resonance that `chi` and `speed` come from the viscous solution. */
  resonant: boolean;
  /** The paper's criterion χ > √E, which instability needs but which does not ensure it. */
  unstable: boolean;
  /** Present when an input has an uncertainty. */
  ranges?: Ranges;
  /** Values that no real body has, and results that lie beyond the theory. */
  warnings: string[];
}

/** How far a librating core is from resonance and from the onset of instability, and how fast it flows. */
export function assessBody(body: Body): Assessment {
  const axes = bodyAxes(checkBody(body));
  const estimate = estimateCore(body, axes);
  const beta = "betaAc" in body ? { ac: body.betaAc, bc: body.betaBc } : ellipticities(axes);
  const uncertain = Object.values(body.uncertainty ?? {}).some((spread) => spread > 0);
  return {
    name: body.name,
    betaAc: beta.ac,
    betaBc: beta.bc,
    ...estimate,
    resonant: estimate.detuning < resonantDetuning,
    unstable: estimate.onset > 1,
    ...(uncertain && { ranges: estimateRanges(body, estimate) }),
    warnings: bodyDoubts(body, estimate),
  };
}

/** A few words on resonance and onset that hold over the whole of the ranges. */
export function verdict({ detuning, onset, ranges }: Assessment): string {
  const [nearest, farthest] = ranges?.detuning ?? [detuning, detuning];
  const [least, most] = ranges?.onset ?? [onset, onset];
  const resonance = farthest < resonantDetuning ? "resonant" : nearest < resonantDetuning ? "may resonate" : "";
  const stability = least > 1 ? "above onset" : most > 1 ? "may reach onset" : "stable";
  return resonance ? `${stability}, ${resonance}` : stability;
}

/** One flat row for a table or a CSV file, with the ends of each range if there are any. */
export function flatten(assessment: Assessment): Record<string, string | number | boolean> {
  const { ranges, warnings, ...values } = assessment;
  const ends = Object.entries(ranges ?? {}).flatMap(([key, [least, most]]) => [
    [`${key}Least`, least],
    [`${key}Most`, most],
  ]);
  return { ...values, ...Object.fromEntries(ends), verdict: verdict(assessment), warnings: warnings.join(". ") };
}
