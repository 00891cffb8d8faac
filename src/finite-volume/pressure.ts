import type { Arena, Doubles, Scalars, Singles, Vectors } from "../engine/arena.js";
import { ComputationError } from "../numerics/errors.js";
import type { Grid } from "./grid.js";
import { History } from "./history.js";
import { slantProduct, slantTensors } from "./metrics.js";
import { Multigrid } from "./multigrid/multigrid.js";

const mostCycles = 300;
/** A flow that has decayed this far is at rest, and the squares of its residual would soon underflow. */
const leastResidual = 1e-140;

type Work = "source" | "increment" | "residual" | "smoothed" | "direction" | "product" | "spare";

/** What the solver needs while it runs, and others may use in between. */
export type PressureScratch = Record<Work, Scalars> & { flux: Doubles };

export function pressureScratch(arena: Arena, cells: number): PressureScratch {
  const flux = arena.doubles(4 * cells);
  const [source, increment, residual, smoothed, direction, product, spare] = Array.from({ length: 7 }, () =>
    arena.scalars(cells),
  );
  return { flux, source, increment, residual, smoothed, direction, product, spare };
}

/** The pressure and its Poisson equation, solved by flexible conjugate gradients with a multigrid preconditioner. */
export class PressureSolver {
  readonly pressure: Scalars;
  cycles = 0;
  /** L p and the sum of its size, against which the residual is judged. */
  private readonly image: Scalars;
  private readonly imageSize = new Float64Array(1);
  /** The size of the residual that the multigrid is given. */
  private unit = 1;
  private readonly slants: Singles;
  private readonly history: History;
  private readonly multigrid: Multigrid;

  constructor(
    private readonly grid: Grid,
    private readonly work: PressureScratch,
    private readonly tolerance: number,
  ) {
    const { engine, cells, blocks, starts, neighbours, faces } = grid;
    const { flux } = work;
    this.pressure = engine.scalars(cells);
    this.image = engine.scalars(cells);
    const slants = (this.slants = slantTensors(grid));
    this.history = new History(engine, cells);
    this.multigrid = new Multigrid(
      engine,
      {
        twoPoint: { rows: cells, blocks, starts, columns: neighbours, weights: faces.subarray(3), stride: 4 },
        rest: slantProduct(grid, slants),
        residual: (source, pressure, residual) => {
          const { unit } = this;
          engine.run("roughFlux", cells, { starts, neighbours, faces, slants, unit, pressure, flux });
          engine.run("roughResidual", cells, { starts, neighbours, faces, unit, flux, source, residual });
        },
      },
      { source: work.residual, solution: work.smoothed, residual: work.spare, other: work.product },
    );
  }

  get state(): Float64Array[] {
    return [this.pressure, this.image, this.imageSize, ...this.history.state];
  }

  /** p ← kept × p + φ, where Δt ∇φ takes the divergence out of `velocity`. */
  update(velocity: Vectors, timeStep: number, kept: number): void {
    const { engine, cells, starts, neighbours, faces } = this.grid;
    const { source, increment, residual, smoothed, direction, product } = this.work;
    const factor = -1 / timeStep;
    const size = engine.run("divergence", cells, { starts, neighbours, faces, velocity, factor, result: source });
    const target = Math.max(leastResidual, this.tolerance * Math.max(size, this.imageSize[0]));

    this.history.guess(source, increment);
    this.apply(increment, product);
    let left = engine.run("combine", cells, { a: 1, x: source, b: -1, y: product, result: residual });
    // direction · L direction. It starts infinite, so that the first direction owes nothing to an earlier one.
    let [stiffness, mean] = [Infinity, 0];
    for (let cycle = 0; !(left <= target); cycle++, this.cycles++) {
      if (cycle === mostCycles || !Number.isFinite(left))
        throw new ComputationError("the pressure equation did not converge");
      this.unit = left;
      const slope = this.multigrid.cycle();
      // Made conjugate to the last direction explicitly, a step lowers the error even where the cycle is not definite.
      const b = -engine.sums[1] / stiffness;
      engine.run("combine", cells, { a: 1, x: smoothed, b, y: cycle ? direction : smoothed, result: direction });
      stiffness = this.apply(direction, product);
      const length = slope / stiffness;
      left = engine.run("descend", cells, { length, direction, image: product, solution: increment, residual });
      mean = engine.sums[1] / cells;
    }

    engine.run("combine", cells, { a: 1, x: source, b: -1, y: residual, result: product });
    // A solution that is itself a combination of the earlier ones would only push a useful one out.
    if (stiffness < Infinity) this.history.add(increment, mean, product);
    engine.run("combine", cells, { a: kept, x: this.pressure, b: 1, y: increment, result: this.pressure });
    this.imageSize[0] = engine.run("combine", cells, { a: kept, x: this.image, b: 1, y: product, result: this.image });
  }

  /** Writes L x, and returns x · L x. */
  private apply(x: Scalars, result: Scalars): number {
    const { engine, cells, starts, neighbours, faces } = this.grid;
    const { flux } = this.work;
    engine.run("slantFlux", cells, { starts, neighbours, faces, slants: this.slants, pressure: x, flux });
    return engine.run("pressureOperator", cells, { starts, neighbours, faces, flux, result });
  }
}
