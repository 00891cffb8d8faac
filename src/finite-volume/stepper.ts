// The fractional-step scheme: predict with the old pressure, solve for the pressure's change, correct.
import { ComputationError } from "../numerics/errors.js";
import { add, type Matrix3, scale, type Vector3 } from "../numerics/vector.js";
import type { Grid } from "./grid.js";
import type { Address } from "./kernels.js";
import { gradientWeights } from "./metrics.js";
import { PressureSolver, pressureScratch } from "./pressure.js";

/** The terms of the momentum equation that are the same in every cell. */
export interface Drive {
  rotation: Vector3;
  /** dΩ/dt, for the Poincaré force. */
  acceleration: Vector3;
  /** ∇U of the base flow that carries a perturbation. Without it the flow carries itself. */
  baseGradient?: Matrix3;
}

export interface StepperOptions {
  ekman: number;
  slips: boolean;
  timeStep: number;
  pressureTolerance: number;
  drive(time: number): Drive;
}

const mostSweeps = 5000;
/** Of the last sweep's update, relative to δ. What is left after it is several times smaller. */
const sweepTolerance = 1e-4;
/**
 * The rate at which grid-scale pressure is forgotten. Collocated cells cannot feel a chequerboard, so without this it
 * could build up. Its error is of order Δt²h², where the usual full smoothing has Δt h² and damps inertial waves.
 */
const pressureLeak = 0.05;

function crossMatrix([x, y, z]: Vector3): Matrix3 {
  return [
    [0, -z, y],
    [z, 0, -x],
    [-y, x, 0],
  ];
}

export class Stepper {
  readonly velocity: Float64Array;
  readonly pressureSolver: PressureSolver;
  sweeps = 0;
  /** The Adams–Bashforth velocity half a step ahead. */
  private readonly ahead: Float64Array;
  /** δ of the last two steps and ∇p of the last three, newest first. */
  private readonly changes: Float64Array[];
  private readonly pushes: Float64Array[];
  /** Three 3 × 3 matrices by columns: Coriolis and shear, the Poincaré force, and the base flow. */
  private readonly matrices: Float64Array;
  private readonly work: Record<"weights" | "gradient" | "force" | "couplings" | "rows", Address>;

  constructor(
    private readonly grid: Grid,
    private readonly options: StepperOptions,
  ) {
    const { engine, cells } = grid;
    const field = (): Float64Array => engine.doubles(3 * cells);
    // The prediction's arrays are idle during the pressure solve, and the other way round.
    const scratch = engine.doubles(
      Math.max(pressureScratch * cells, 11 * cells + grid.neighbours.length / 2),
    ).byteOffset;
    this.pressureSolver = new PressureSolver(grid, scratch, options.pressureTolerance);
    this.velocity = field();
    this.ahead = field();
    this.changes = [field(), field()];
    this.pushes = [field(), field(), field()];
    this.matrices = engine.doubles(27);
    this.work = {
      weights: gradientWeights(grid).byteOffset,
      gradient: scratch,
      force: field().byteOffset,
      couplings: scratch + 88 * cells,
      rows: scratch + 72 * cells,
    };
  }

  /** Every array that the next step depends on. */
  get state(): Float64Array[] {
    return [this.velocity, this.ahead, ...this.changes, ...this.pushes, ...this.pressureSolver.state];
  }

  /** One step from `time`. Returns the sum of u² over the cells. */
  advance(time: number): number {
    this.assemble(this.options.drive(time + this.options.timeStep / 2));
    this.predict();
    return this.project(1 - Math.min(0.1, pressureLeak * this.options.timeStep));
  }

  /** After `velocity` has been set from outside: makes it solenoidal, and finds the pressure that goes with it. */
  restart(time: number): void {
    const { velocity } = this;
    const forget = (): void => this.state.forEach((array) => array === velocity || array.fill(0));
    // Each pass is only an approximate projection of the cell velocities.
    for (let pass = 0; pass < 3; pass++) {
      forget();
      this.project(0);
    }
    forget();
    const start = velocity.slice();
    for (let pass = 0; pass < 3; pass++) {
      this.ahead.set(start);
      this.advance(time);
      velocity.set(start);
      for (const push of this.pushes.slice(1)) push.set(this.pushes[0]);
      this.changes[1].set(this.changes[0]);
    }
    this.ahead.set(start);
  }

  private assemble({ rotation, acceleration, baseGradient }: Drive): void {
    const { engine, cells, starts, neighbours, faces, positions, volumes, wallAddresses } = this.grid;
    const { ekman, slips, timeStep } = this.options;
    const { weights, gradient, force, couplings, rows } = this.work;
    const [velocity, ahead, matrices] = [this.velocity.byteOffset, this.ahead.byteOffset, this.matrices.byteOffset];
    const mesh = [starts.byteOffset, neighbours.byteOffset, faces.byteOffset] as const;
    const [coriolis, poincare] = [crossMatrix(scale(rotation, 2)), crossMatrix(acceleration)];
    for (let row = 0; row < 3; row++) {
      const local = baseGradient ? add(coriolis[row], baseGradient[row]) : coriolis[row];
      for (let column = 0; column < 3; column++) {
        this.matrices[3 * column + row] = local[column];
        this.matrices[9 + 3 * column + row] = poincare[row][column];
        this.matrices[18 + 3 * column + row] = baseGradient?.[row][column] ?? 0;
      }
    }
    engine.run("velocityGradient", cells, ...mesh, weights, ahead, gradient);
    // The gradient was the last use of the extrapolated perturbation, so the base flow can take its place.
    if (baseGradient) engine.run("linearField", cells, matrices + 144, positions.byteOffset, ahead);
    engine.run(
      "faceForces",
      cells,
      ...mesh,
      positions.byteOffset,
      ahead,
      velocity,
      gradient,
      ekman,
      force,
      couplings,
      rows,
    );
    const [push, oldPush, olderPush] = this.pushes.map((array) => array.byteOffset);
    engine.run(
      "cellForces",
      cells,
      volumes.byteOffset,
      positions.byteOffset,
      wallAddresses.byteOffset,
      Number(slips),
      matrices,
      ekman,
      timeStep,
      velocity,
      gradient,
      push,
      oldPush,
      olderPush,
      this.changes[0].byteOffset,
      this.changes[1].byteOffset,
      force,
      rows,
    );
    this.changes.reverse();
  }

  private predict(): void {
    const { engine, blocks, starts, neighbours, volumes, wallAddresses } = this.grid;
    const { force, couplings, rows } = this.work;
    for (let sweep = 0; sweep < mostSweeps; sweep++) {
      this.sweeps++;
      const update = engine.sweep(
        "momentumSweep",
        blocks,
        false,
        starts.byteOffset,
        neighbours.byteOffset,
        couplings,
        rows,
        volumes.byteOffset,
        wallAddresses.byteOffset,
        this.matrices.byteOffset,
        force,
        this.changes[0].byteOffset,
      );
      if (!Number.isFinite(update)) break;
      if (update <= sweepTolerance ** 2 * engine.sums[1]) return;
    }
    throw new ComputationError("the momentum equation did not converge");
  }

  /** Keeps a share of the old pressure, solves for the rest, and corrects the velocity. */
  private project(kept: number): number {
    const { engine, cells, starts, neighbours, faces, volumes, wallAddresses } = this.grid;
    const { slips, timeStep } = this.options;
    const [velocity, change, predicted] = [this.velocity.byteOffset, this.changes[0].byteOffset, this.work.force];
    const [push, oldPush, olderPush] = this.pushes;
    engine.run("predictVelocity", cells, velocity, change, (1 - kept) * timeStep, push.byteOffset, predicted);
    this.pressureSolver.update(predicted, timeStep, kept);
    this.pushes.splice(0, 3, olderPush, push, oldPush);
    return engine.run(
      "correctVelocity",
      cells,
      starts.byteOffset,
      neighbours.byteOffset,
      faces.byteOffset,
      volumes.byteOffset,
      wallAddresses.byteOffset,
      Number(slips),
      timeStep,
      this.pressureSolver.pressure.byteOffset,
      change,
      push.byteOffset,
      olderPush.byteOffset,
      velocity,
      this.ahead.byteOffset,
    );
  }
}
