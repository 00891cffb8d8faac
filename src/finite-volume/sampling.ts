import type { Axes } from "../model/ellipsoid.js";
import { uniformVorticityVelocity } from "../model/uniform-vorticity.js";
import { subtract, type Vector3 } from "../numerics/vector.js";
import { checkProbe, slicePlaces } from "../solver-interface/places.js";
import type { Grid } from "./grid.js";
import { locate, type Stencils } from "./mesh/locate.js";
import type { Mesh, Slice, SliceOptions } from "../solver-interface/types.js";

const remembered = 64;

/** Probes and slices of a velocity field. Finding the places is the slow part, so it is done once for each. */
export class Sampler {
  private readonly found = new Map<string, Stencils & { places: Vector3[] }>();

  constructor(
    private readonly mesh: Mesh,
    private readonly grid: Grid,
    private readonly axes: Axes,
    private readonly velocity: Float64Array,
  ) {}

  probe(position: Vector3): Vector3 {
    checkProbe(this.axes, position);
    return this.interpolate(
      this.find(position.join(), () => [position]),
      0,
    );
  }

  /** `fluidRotation` is the uniform-vorticity flow to take away. */
  slice({ plane, resolution = 64 }: SliceOptions, fluidRotation: Vector3): Slice["velocity"] {
    const stencils = this.find(`${plane} ${resolution}`, () => slicePlaces(this.axes, { plane, resolution }));
    const values = stencils.places.map((place, i) =>
      subtract(this.interpolate(stencils, i), uniformVorticityVelocity(this.axes, fluidRotation, place)),
    );
    const component = (axis: number): Float32Array => Float32Array.from(values, (value) => value[axis]);
    return [component(0), component(1), component(2)];
  }

  private find(key: string, list: () => Vector3[]): Stencils & { places: Vector3[] } {
    let stencils = this.found.get(key);
    if (!stencils) {
      if (this.found.size >= remembered) this.found.clear();
      const places = list();
      this.found.set(key, (stencils = { ...locate(this.mesh, places), places }));
    }
    return stencils;
  }

  private interpolate({ points, weights }: Stencils, place: number): Vector3 {
    const sum: [number, number, number] = [0, 0, 0];
    for (let k = 8 * place; k < 8 * place + 8; k++) {
      for (let axis = 0; axis < 3; axis++)
        sum[axis] += weights[k] * this.velocity[3 * this.grid.cellOfPoint[points[k]] + axis];
    }
    return sum;
  }
}
