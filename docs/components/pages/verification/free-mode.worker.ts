import { createSimulation } from "../../../lib/finite-volume/simulation.js";
import { type Axes, spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { latitudinalLibration } from "../../../lib/model/latitudinal.js";
import { uniformVorticityVelocity } from "../../../lib/model/uniform-vorticity.js";
import { serve } from "../../kit/worker.js";

export interface Request {
  axes: Axes;
  cells: number;
  stepsPerPeriod: number;
  periods: number;
}

export interface FreeModeSample {
  time: number;
  /** q_x and e_k, each over its value at the start. */
  rotation: number;
  energy: number;
}

serve(function* ({ axes, cells, stepsPerPeriod, periods }: Request): Generator<FreeModeSample> {
  const frequency = spinOverFrequency(axes);
  const simulation = createSimulation({
    axes,
    cells,
    ekman: 0,
    wall: "stress-free",
    forcing: latitudinalLibration({ poincare: 0, frequency }),
    timeStep: (2 * Math.PI) / (frequency * stepsPerPeriod),
    initialVelocity: (position) => uniformVorticityVelocity(axes, [1e-3, 0, 0], position),
  });
  const start = simulation.diagnostics();
  for (; simulation.steps <= periods * stepsPerPeriod; simulation.step()) {
    const { time, fluidRotation, energy } = simulation.diagnostics();
    yield { time, rotation: fluidRotation[0] / start.fluidRotation[0], energy: energy / start.energy };
  }
});
