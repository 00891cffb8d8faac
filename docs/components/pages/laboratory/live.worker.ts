import { createSimulation } from "../../../lib/finite-volume/simulation.js";
import type { Slice } from "../../../lib/solver-interface/types.js";
import type { Axes } from "../../../lib/model/ellipsoid.js";
import { createForcing, type ForcingSpec } from "../../../lib/model/forcings.js";
import { reducedTimeSeries } from "../../../lib/model/reduced-model.js";
import { spinOverDecay } from "../../../lib/spectral/ekman-decay.js";
import { serve } from "../../kit/worker.js";

export interface LiveRequest {
  axes: Axes;
  spec: ForcingSpec;
  ekman: number;
  cells: number;
  until: number;
}

export interface Energy {
  time: number;
  energy: number;
}

export interface LiveFrame extends Energy {
  /** The flow on the three principal planes, whole and without its uniform-vorticity part. */
  slices: Slice[];
  remainders: Slice[];
  /** In the first frame only. */
  start?: { cells: number; warnings: readonly string[]; theory: Energy[] };
}

/** The simulated time between frames. */
const interval = 0.2;

serve(function* ({ axes, spec, ekman, cells, until }: LiveRequest): Generator<LiveFrame> {
  const forcing = createForcing(spec);
  const model = reducedTimeSeries({ axes, forcing, ekman, lambda: spinOverDecay(axes).real, until, samples: 600 });
  const simulation = createSimulation({ axes, forcing, ekman, cells });
  const start = {
    cells: simulation.cells,
    warnings: simulation.warnings,
    theory: model.map(({ time, energy }) => ({ time, energy })),
  };
  const cut = (remainder: boolean): Slice[] =>
    (["x", "y", "z"] as const).map((plane) => simulation.slice({ plane, remainder, resolution: 48 }));
  try {
    for (let frame = 1; simulation.time < until; frame++) {
      while (simulation.time < frame * interval) simulation.step();
      const { time, energy } = simulation.diagnostics();
      yield { time, energy, slices: cut(false), remainders: cut(true), start: frame === 1 ? start : undefined };
    }
  } finally {
    simulation.close();
  }
}, 0);
