// The polynomial space in the kernels' memory, and the linear operators on it.
import type { Doubles, Indices } from "../engine/arena.js";
import { Engine } from "../engine/engine.js";
import type { Team } from "../engine/team.js";
import type { Axes } from "../model/ellipsoid.js";
import { fillCouplings, tableLength } from "./couplings.js";
import { GalerkinFrame } from "./frame.js";
import { gridSize } from "./grid.js";
import { type Layout, layOut, type Truncation } from "./layout.js";
import { kernels, type Signatures } from "./wasm.generated.js";

/** Kernels read a few entries past the ends of a row, and multiply them by zero. This many doubles keep them finite. */
const margin = 64;
const mostTerms = 8;
/** With fewer pairs in a state, handing the light kernels to other threads costs more than it saves. */
const fewestSharedPairs = 4000;

type Arguments = Signatures["expand"] &
  Signatures["collect"] &
  Signatures["inertiaAndFriction"] &
  Signatures["combine"] &
  Signatures["dot"];

function scratchBytes(layout: Layout): number {
  const { latitudes, longitudes } = gridSize(layout);
  const { degree, widest, slab } = layout;
  const rings = 96 * (widest + 1) * (2 * latitudes + 1) + 384 * longitudes;
  return (
    64 * Math.ceil(Math.max(rings, 144 * (slab + 8) + 48 * degree + 96, 16 * (degree + 2) * (widest + 2)) / 64 + 8)
  );
}

/** An upper bound on all that a simulation allocates. */
function memoryBytes(layout: Layout, threads: number): number {
  const { degree, harmonics, widest, slab, pairs } = layout;
  const { radii, latitudes, longitudes } = gridSize(layout);
  const shell = ((widest + 2) * (widest + 3)) / 2;
  const factors = 2 * pairs * (0.7 * harmonics + 8);
  const grid =
    shell * (12 * radii + latitudes + 29) + (widest + 1) * (degree + 2) * radii + 26 * latitudes * longitudes;
  return 8 * (48 * pairs + 24 * (degree + 3) * slab + factors + grid) + threads * scratchBytes(layout) + 2 ** 20;
}

export class GalerkinSpace {
  readonly engine: Engine<Signatures>;
  readonly layout: Layout;
  readonly frame: GalerkinFrame;
  /** Scratch, which any operation may overwrite. */
  readonly field: Doubles;
  readonly otherField: Doubles;
  readonly moments: Doubles;
  /** The arguments that kernels have in common. */
  readonly shared: Omit<Layout, "starts"> &
    Pick<Arguments, "starts" | "directions" | "zeros" | "scratch" | "scratchBytes" | "gx" | "gy" | "gz">;
  /** For `engine.run`, where rows are degrees or orders. */
  readonly rowsPerPiece: number;
  /** Kept from call to call, so that a step makes no objects. */
  private readonly named: Arguments;
  private readonly workArrays: Doubles[] = [];

  constructor(axes: Axes, truncation: Truncation, team?: Team) {
    const layout = (this.layout = layOut(truncation));
    const engine = (this.engine = new Engine(kernels, memoryBytes(layout, team?.size ?? 1), team));
    this.frame = new GalerkinFrame(axes);
    this.rowsPerPiece = layout.pairs < fewestSharedPairs ? Infinity : 1;
    const starts: Indices = engine.indices(layout.starts.length);
    starts.set(layout.starts);
    const [directions, expansion, collection] = [0, 1, 2].map(() => engine.doubles(tableLength(layout.widest)));
    fillCouplings({ directions, expansion, collection }, layout.widest);
    const [gx, gy, gz] = this.frame.axes.map((length) => length * length);
    const bytes = scratchBytes(layout);
    const [zeros, scratch] = [this.work(18 * (layout.widest + 2)), this.work((engine.threads * bytes) / 8)];
    this.shared = { ...layout, starts, directions, zeros, scratch, scratchBytes: bytes, gx, gy, gz };
    const [field, otherField, moments] = [this.newField(), this.newField(), this.newField()];
    [this.field, this.otherField, this.moments] = [field, otherField, moments];
    this.named = {
      ...this.shared,
      ...{ expansion, collection, field, moments, inert: field, strained: field, weight: 1, viscosity: 0 },
      ...{ state: zeros, out: zeros, left: zeros, right: zeros },
      ...{ sources: engine.indices(mostTerms), weights: engine.doubles(mostTerms), count: 0 },
    };
  }

  newState(): Doubles {
    return this.work(2 * this.layout.pairs);
  }

  /** It has two slabs of zeros above the last degree. */
  newField(): Doubles {
    return this.work(6 * (this.layout.degree + 3) * this.layout.slab);
  }

  /** Zeroes every state and field, so that nothing is left of a flow that diverged. */
  clear(): void {
    for (const array of this.workArrays) array.fill(0);
  }

  expand(state: Doubles, field: Doubles = this.field): Doubles {
    const { named } = this;
    named.state = state;
    named.field = field;
    this.engine.run("expand", named.degree + 1, named, this.rowsPerPiece);
    return field;
  }

  /** Adds a multiple of `moments` to a load. */
  collect(load: Doubles, weight: number): void {
    const { named } = this;
    named.state = load;
    named.weight = weight;
    this.engine.run("collect", named.degree + 1, named, this.rowsPerPiece);
  }

  /** Sets `moments` to ⟨v, inert⟩ + 2 viscosity ⟨e(v) : e(strained)⟩ for two fields, in a container of these axes. */
  resist(inert: Doubles, strained: Doubles, viscosity: number, axes: Axes = this.frame.axes): void {
    const { named } = this;
    named.inert = inert;
    named.strained = strained;
    named.viscosity = viscosity;
    named.gx = axes[0] * axes[0];
    named.gy = axes[1] * axes[1];
    named.gz = axes[2] * axes[2];
    this.engine.run("inertiaAndFriction", named.degree + 1, named, this.rowsPerPiece);
  }

  /** load −= M inert + viscosity K strained for two states, with M the mass matrix and K that of 2⟨e : e⟩. */
  subtract(load: Doubles, inert: Doubles, strained: Doubles, viscosity: number, axes?: Axes): void {
    const field = this.expand(inert);
    const alike = inert === strained || viscosity === 0;
    this.resist(field, alike ? field : this.expand(strained, this.otherField), viscosity, axes);
    this.collect(load, -1);
  }

  /** out = scale × Σ weights[j] states[j], over as many states as there are weights. `out` may be one of them. */
  combine(out: Doubles, weights: readonly number[], states: readonly Doubles[], scale: number = 1): void {
    const { named } = this;
    for (let j = 0; j < weights.length; j++) {
      named.sources[j] = states[j].byteOffset;
      named.weights[j] = scale * weights[j];
    }
    named.out = out;
    named.count = weights.length;
    this.engine.run("combine", this.layout.pairs, named, fewestSharedPairs);
  }

  /** On one thread, so that its rounding does not depend on their number. */
  dot(left: Doubles, right: Doubles): number {
    const { named } = this;
    named.left = left;
    named.right = right;
    return this.engine.run("dot", this.layout.pairs, named, Infinity);
  }

  private work(length: number): Doubles {
    const { engine } = this;
    engine.doubles(margin);
    const array = engine.doubles(length);
    engine.doubles(margin);
    this.workArrays.push(array);
    return array;
  }
}
