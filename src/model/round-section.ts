// A container with b = c, seen from the frame of mean rotation. Its wall can drag the fluid, but cannot push it.
import { InputError } from "../numerics/errors.js";
import { type Axes, spinOverFrequency } from "./ellipsoid.js";

/** The period mean of e_k/ε² in that frame, in the linear model with the friction Γ = λ√E. */
export function draggedEnergy(axes: Axes, frequency: number, friction: number): number {
  const [, b, c] = axes;
  if (b !== c) throw new InputError(`the section across the libration axis must be round; got b = ${b} and c = ${c}`);
  const f = spinOverFrequency(axes);
  const share = (detuning: number): number => friction ** 2 / (friction ** 2 + detuning ** 2);
  return (c ** 2 / 20) * (share(frequency - f) + share(frequency + f));
}
