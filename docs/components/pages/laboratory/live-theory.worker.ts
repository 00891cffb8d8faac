import type { Axes } from "../../../lib/model/ellipsoid.js";
import { createForcing, type ForcingSpec } from "../../../lib/model/forcings.js";
import { reducedTimeSeries } from "../../../lib/model/reduced-model.js";
import { spinOverDecay } from "../../../lib/spectral/ekman-decay.js";
import { serve } from "../../kit/worker.js";

export interface TheoryRequest extends ForcingSpec {
  axes: Axes;
  ekman: number;
  until: number;
}

export interface Energy {
  time: number;
  energy: number;
}

serve(function* ({ axes, ekman, until, ...spec }: TheoryRequest): Generator<Energy[]> {
  const [forcing, lambda] = [createForcing(spec), spinOverDecay(axes).real];
  yield reducedTimeSeries({ axes, forcing, ekman, lambda, until, samples: 600 }).map(({ time, energy }) => ({
    time,
    energy,
  }));
});
