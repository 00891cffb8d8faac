import { geometries, spinOverFrequency } from "../../src/model/ellipsoid.js";
import { linearEnergy } from "../../src/model/libration-response.js";

export const setting = { axes: geometries.IV, ekman: 1e-4, poincare: 0.005 };
export const lambda = { real: 2.9, imaginary: -0.6 };
export const peak = spinOverFrequency(setting.axes) + 0.006;
export const energyAt = (frequency) =>
  setting.poincare ** 2 * linearEnergy(setting.axes, frequency, setting.ekman, lambda);

/** Evenly spaced points of the model itself, from and to so many half-widths from the peak. */
export function modelCurve(count, change = (point) => point, [from, to] = [-4, 4]) {
  const points = Array.from({ length: count }, (_, i) => {
    const frequency = peak + 0.029 * (from + ((to - from) * i) / (count - 1));
    return change({ frequency, value: energyAt(frequency) }, i);
  });
  return { quantity: "meanEnergy", frequencyUnit: "spin", points };
}
