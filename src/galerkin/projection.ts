// Brings flows that are given as formulae into the space, and keeps the wall's velocity.
import type { Doubles } from "../engine/arena.js";
import { InputError } from "../numerics/errors.js";
import { dot, scale, subtract, type Vector3 } from "../numerics/vector.js";
import type { VelocityField } from "../solver-interface/types.js";
import { ImplicitSolver } from "./implicit.js";
import { forEachRow, onWall, pairIndex } from "./layout.js";
import type { GalerkinSpace } from "./space.js";
import type { Transform } from "./transform.js";

const tolerance = 1e-14;

export function checkedVelocity(flow: VelocityField, position: Vector3): Vector3 {
  const value = flow(position);
  if (Number.isFinite(dot(value, value))) return value;
  throw new InputError(`a velocity must be three finite numbers; got ${String(value)} at ${position.join()}`);
}

export class Projection {
  /** For a wall that moves: the numbers of a state that it fixes, and their values. */
  readonly wall: { indices: number[]; values: number[] } = { indices: [], values: [] };
  private readonly load: Doubles;
  private inertia?: ImplicitSolver;

  constructor(
    private readonly space: GalerkinSpace,
    private readonly transform: Transform,
    private readonly slips: boolean,
    wallVelocity?: VelocityField,
  ) {
    this.load = space.newState();
    if (wallVelocity) this.measureWall(wallVelocity);
  }

  holdWall(state: Doubles): void {
    const { indices, values } = this.wall;
    for (let i = 0; i < indices.length; i++) state[indices[i]] = values[i];
  }

  /** Turns a state of zeros into the flow of least energy that moves with the wall. */
  rest(state: Doubles): void {
    if (this.wall.indices.length === 0) return;
    this.holdWall(state);
    this.load.fill(0);
    this.space.subtract(this.load, state, state, 0);
    this.accelerate(state, this.load);
  }

  /** Adds the nearest flow of the space, scaled first to `speed` if given. A flow that is refused changes nothing. */
  add(state: Doubles, flow: VelocityField, speed?: number): void {
    const { space, load } = this;
    const { axes, order } = space.frame;
    let meanSquare = 0;
    this.transform.analyse((x, y, z, weight) => {
      const u = checkedVelocity(flow, space.frame.fromBall(x, y, z));
      meanSquare += weight * dot(u, u);
      return [axes[0] * u[order[0]], axes[1] * u[order[1]], axes[2] * u[order[2]]];
    });
    load.fill(0);
    space.collect(load, speed === undefined ? 1 : speed / Math.sqrt(meanSquare));
    this.accelerate(state, load);
  }

  /** Adds M⁻¹ load to a state, and overwrites the load. */
  accelerate(state: Doubles, load: Doubles): void {
    (this.inertia ??= new ImplicitSolver(this.space, this.slips, 0)).solve(state, load, tolerance);
  }

  private measureWall(wallVelocity: VelocityField): void {
    const { space, load, wall } = this;
    const { frame, layout } = space;
    const [a, b, c] = frame.axes;
    this.transform.analyseWall((x, y, z) => {
      const u = checkedVelocity(wallVelocity, frame.fromBall(x, y, z));
      const normal = frame.outward([x / a, y / b, z / c]);
      return frame.toBall(subtract(u, scale(normal, dot(u, normal) / dot(normal, normal))));
    });
    space.collect(load, 1);
    forEachRow(layout, (n, l) => {
      for (let i = 0; onWall(n, l) && i < 2 * (l + 1); i++) wall.indices.push(2 * pairIndex(layout, n, l, 0) + i);
    });
    wall.values = wall.indices.map((index) => load[index]);
  }
}
