import { expect } from "vitest";
import { fitResonance } from "../../src/tanks/fit-resonance.js";
import { energyAt, lambda, modelCurve, peak, setting } from "./model-curve.js";
import { seededNormal } from "./synthetic.js";

const truth = { lambda: lambda.real, peakFrequency: peak, peakValue: energyAt(peak) };

export const noises = {
  stated: ({ frequency, value }, normal) => ({
    frequency,
    value: value * (1 + 0.04 * normal()),
    uncertainty: 0.04 * value,
  }),
  "stated for the frequencies too": ({ frequency, value }, normal) => ({
    frequency: frequency + 0.002 * normal(),
    frequencyUncertainty: 0.002,
    value: value * (1 + 0.02 * normal()),
    uncertainty: 0.02 * value,
  }),
  "unstated and proportional": ({ frequency, value }, normal) => ({ frequency, value: value * (1 + 0.04 * normal()) }),
  "unstated and even": ({ frequency, value }, normal) => ({
    frequency,
    value: value + 0.01 * truth.peakValue * normal(),
  }),
};

/** The truth must lie within one and two uncertainties as often as for a normal error, to three deviations of the count. */
export function expectCoverage(kind, trials) {
  const normal = seededNormal(7);
  const curves = Array.from({ length: trials }, () => modelCurve(21, (point) => noises[kind](point, normal)));
  const fits = curves.map((curve) => fitResonance(curve, setting));
  for (const [key, value] of Object.entries(truth)) {
    const shares = [1, 2].map(
      (times) => fits.filter((fit) => Math.abs(fit[key].value - value) < times * fit[key].uncertainty).length / trials,
    );
    console.log(`${kind}: ${key} is covered in ${shares.join(" and ")} of ${trials} trials`);
    [0.683, 0.954].forEach((share, i) =>
      expect.soft(Math.abs(shares[i] - share)).toBeLessThan(3 * Math.sqrt((share * (1 - share)) / trials)),
    );
  }
  expect(fits.filter(({ warnings }) => warnings.length > 0).length).toBeLessThan(0.03 * trials);
}
