// Solves with M + viscosity K by Chebyshev's iteration, preconditioned by the nearest spheroid. Unlike conjugate
// gradients it is linear: it serves a faint disturbance as well as the strong flow beneath, and needs no sums that
// would depend on the number of threads.
import type { Doubles } from "../engine/arena.js";
import { zeros } from "../numerics/dense.js";
import { eigenvalues } from "../numerics/factor.js";
import { fillAtRandom } from "./layout.js";
import type { GalerkinSpace } from "./space.js";
import { SpheroidInverse } from "./spheroid.js";

/** Lanczos's estimates lie inside the spectrum. They are moved out by this power of their ratio. */
const safety = 0.02;

export class ImplicitSolver {
  private readonly inverse: SpheroidInverse;
  private readonly direction: Doubles;
  /** Bounds on the spectrum of the preconditioned operator. */
  private readonly least: number;
  private readonly most: number;

  constructor(
    private readonly space: GalerkinSpace,
    slips: boolean,
    private readonly viscosity: number,
  ) {
    const [residual, preconditioned] = [space.newState(), space.newState()];
    this.direction = space.newState();
    this.inverse = new SpheroidInverse(space, slips, viscosity, residual, this.direction);
    const { unevenness } = space.frame;
    // For inertia alone, the bounds are the ratios of the squared axes to the spheroid's.
    [this.least, this.most] =
      viscosity === 0 || unevenness === 1 ? [1 / unevenness, unevenness] : this.spectrum(residual, preconditioned);
  }

  /**
   * Adds (M + viscosity K)⁻¹ residual to `solution`, with an error of at most `tolerance` times that change. The
   * viscosity may be a little above the solver's own. It overwrites `residual`.
   */
  solve(solution: Doubles, residual: Doubles, tolerance: number, viscosity: number = this.viscosity): void {
    const { space, inverse, direction, least } = this;
    const most = viscosity > this.viscosity ? (this.most * viscosity) / this.viscosity : this.most;
    const centre = (most + least) / 2;
    const spread = (most - least) / (most + least);
    inverse.advance(residual, solution, 0, 1 / centre);
    // After k iterations the error is 1/T_k(1/spread), and `ratio` is T_(k − 1)/T_k.
    for (let ratio = spread, error = spread; error > tolerance; error *= ratio) {
      space.subtract(residual, direction, direction, viscosity);
      const weight = 1 / (2 - spread * ratio);
      inverse.advance(residual, solution, spread * weight * ratio, (2 * weight) / centre);
      ratio = spread * weight;
    }
  }

  /** The extreme eigenvalues of the Lanczos matrix that conjugate gradients build from a random start. */
  private spectrum(residual: Doubles, preconditioned: Doubles): [number, number] {
    const { space, inverse, direction, viscosity } = this;
    const image = space.newState();
    fillAtRandom(space.layout, residual);
    const [lengths, keeps]: number[][] = [[], []];
    for (let first = 0, previous = Infinity; lengths.length < 16 * space.frame.unevenness ** 2;) {
      inverse.advance(residual, image, 0, 1);
      const size = space.dot(residual, direction);
      first ||= size;
      if (!(size > 1e-24 * first)) break;
      keeps.push(size / previous);
      space.combine(preconditioned, [1, size / previous], [direction, preconditioned]);
      image.fill(0);
      space.subtract(image, preconditioned, preconditioned, viscosity);
      const length = -size / space.dot(preconditioned, image);
      lengths.push(length);
      space.combine(residual, [1, length], [residual, image]);
      previous = size;
    }
    const count = lengths.length;
    const matrix = zeros(count);
    lengths.forEach((length, i) => {
      matrix.data[i * count + i] = 1 / length + (i > 0 ? keeps[i] / lengths[i - 1] : 0);
      if (i > 0)
        matrix.data[i * count + i - 1] = matrix.data[(i - 1) * count + i] = Math.sqrt(keeps[i]) / lengths[i - 1];
    });
    const { real } = eigenvalues(matrix);
    const [least, most] = [Math.min(...real), Math.max(...real)];
    return [least * (least / most) ** safety, most * (most / least) ** safety];
  }
}
