import { ComputationError } from "../numerics/errors.js";
import type { Grid } from "./grid.js";
import { History } from "./history.js";
import type { Address } from "./kernels.js";
import { slantProduct, slantTensors } from "./metrics.js";
import { Multigrid } from "./multigrid/multigrid.js";

const mostCycles = 300;
/** A flow that has decayed this far is at rest, and the squares of its residual would soon underflow. */
const leastResidual = 1e-140;
/** Doubles a cell that the solver needs while it runs, and that others may use in between. */
export const pressureScratch = 11;

/** The pressure and its Poisson equation, solved by flexible conjugate gradients with a multigrid preconditioner. */
export class PressureSolver {
  readonly pressure: Float64Array;
  cycles = 0;
  /** L p and the sum of its size, against which the residual is judged. */
  private readonly image: Float64Array;
  private readonly imageSize = new Float64Array(1);
  /** The size of the residual that the multigrid is given. */
  private unit = 1;
  private readonly slants: Address;
  private readonly history: History;
  private readonly multigrid: Multigrid;
  private readonly work: Record<
    "source" | "increment" | "residual" | "smoothed" | "direction" | "product" | "flux",
    Address
  >;

  constructor(
    private readonly grid: Grid,
    scratch: Address,
    private readonly tolerance: number,
  ) {
    const { engine, cells, blocks, starts, neighbours, faces } = grid;
    const [flux, source, increment, residual, smoothed, direction, product, spare] = [0, 4, 5, 6, 7, 8, 9, 10].map(
      (i) => scratch + 8 * cells * i,
    );
    this.work = { source, increment, residual, smoothed, direction, product, flux };
    this.pressure = engine.doubles(cells);
    this.image = engine.doubles(cells);
    const slants = slantTensors(grid);
    this.slants = slants.byteOffset;
    this.history = new History(engine, cells);
    this.multigrid = new Multigrid(
      engine,
      {
        twoPoint: { rows: cells, blocks, starts, columns: neighbours, weights: faces.subarray(3), stride: 4 },
        rest: slantProduct(grid, slants),
        residual: (source, x, result) => {
          const mesh = [starts.byteOffset, neighbours.byteOffset, faces.byteOffset] as const;
          engine.run("roughFlux", cells, ...mesh, this.slants, this.unit, x, flux);
          engine.run("roughResidual", cells, ...mesh, this.unit, flux, source, result);
        },
      },
      spare,
    );
  }

  get state(): Float64Array[] {
    return [this.pressure, this.image, this.imageSize, ...this.history.state];
  }

  /** p ← kept × p + φ, where Δt ∇φ takes the divergence out of `velocity`. */
  update(velocity: Address, timeStep: number, kept: number): void {
    const { engine, cells, starts, neighbours, faces } = this.grid;
    const { source, increment, residual, smoothed, direction, product } = this.work;
    const size = engine.run(
      "divergence",
      cells,
      starts.byteOffset,
      neighbours.byteOffset,
      faces.byteOffset,
      velocity,
      -1 / timeStep,
      source,
    );
    const target = Math.max(leastResidual, this.tolerance * Math.max(size, this.imageSize[0]));

    this.history.guess(source, increment);
    this.apply(increment, product);
    let left = engine.run("combine", cells, 1, source, -1, product, residual);
    // direction · L direction. It starts infinite, so that the first direction owes nothing to an earlier one.
    let [stiffness, mean] = [Infinity, 0];
    for (let cycle = 0; !(left <= target); cycle++, this.cycles++) {
      if (cycle === mostCycles || !Number.isFinite(left))
        throw new ComputationError("the pressure equation did not converge");
      this.unit = left;
      const slope = this.multigrid.cycle(residual, smoothed, product);
      // Made conjugate to the last direction explicitly, a step lowers the error even where the cycle is not definite.
      engine.run("combine", cells, 1, smoothed, -engine.sums[1] / stiffness, cycle ? direction : smoothed, direction);
      stiffness = this.apply(direction, product);
      left = engine.run("descend", cells, slope / stiffness, direction, product, increment, residual);
      mean = engine.sums[1] / cells;
    }

    engine.run("combine", cells, 1, source, -1, residual, product);
    // A solution that is itself a combination of the earlier ones would only push a useful one out.
    if (stiffness < Infinity) this.history.add(increment, mean, product);
    engine.run("combine", cells, kept, this.pressure.byteOffset, 1, increment, this.pressure.byteOffset);
    this.imageSize[0] = engine.run("combine", cells, kept, this.image.byteOffset, 1, product, this.image.byteOffset);
  }

  /** Writes L x, and returns x · L x. */
  private apply(x: Address, result: Address): number {
    const { engine, cells, starts, neighbours, faces } = this.grid;
    const { flux } = this.work;
    engine.run("slantFlux", cells, starts.byteOffset, neighbours.byteOffset, faces.byteOffset, this.slants, x, flux);
    return engine.run(
      "pressureOperator",
      cells,
      starts.byteOffset,
      neighbours.byteOffset,
      faces.byteOffset,
      flux,
      result,
    );
  }
}
