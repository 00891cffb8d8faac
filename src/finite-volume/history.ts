import type { Doubles, Scalars } from "../engine/arena.js";
import type { Grid } from "./grid.js";

/** Fixed by the kernels' layout. */
const slots = 8;

/** The last few pressure increments. A flow that varies smoothly in time needs little beyond their best combination. */
export class History {
  private readonly solutions: Doubles;
  /** xᵢ · L xⱼ. */
  private readonly gram = new Float64Array(slots * slots);
  private readonly newest = new Float64Array(1);
  private readonly weights: Doubles;
  private readonly factor = new Float64Array(slots * slots);

  constructor(
    private readonly engine: Grid["engine"],
    private readonly cells: number,
  ) {
    this.solutions = engine.doubles(slots * cells);
    this.weights = engine.doubles(slots);
  }

  get state(): Float64Array[] {
    return [this.solutions, this.gram, this.newest];
  }

  /** Writes the combination whose error has the least energy. */
  guess(source: Scalars, solution: Scalars): void {
    const { engine, cells, gram, factor, weights } = this;
    engine.run("projectOnHistory", cells, { history: this.solutions, vector: source });
    // Cholesky from the newest solution back, leaving out any that adds nothing beyond round-off to the newer ones.
    const slotOf = (age: number): number => (this.newest[0] + slots - age) % slots;
    for (let i = 0; i < slots; i++) {
      let weight = engine.sums[slotOf(i)];
      for (let j = 0; j <= i; j++) {
        let entry = gram[slotOf(i) * slots + slotOf(j)];
        for (let k = 0; k < j; k++) entry -= factor[i * slots + k] * factor[j * slots + k];
        if (j < i) weight -= (factor[i * slots + j] = entry * factor[j * slots + j]) * weights[slotOf(j)];
        else factor[i * slots + i] = entry > 1e-13 * gram[slotOf(i) * (slots + 1)] ? 1 / Math.sqrt(entry) : 0;
      }
      weights[slotOf(i)] = weight * factor[i * slots + i];
    }
    for (let i = slots - 1; i >= 0; i--) {
      for (let j = i + 1; j < slots; j++) weights[slotOf(i)] -= factor[j * slots + i] * weights[slotOf(j)];
      weights[slotOf(i)] *= factor[i * slots + i];
    }
    engine.run("combineHistory", cells, { history: this.solutions, weights, result: solution });
  }

  /** `image` is L × `solution`. The mean goes, since nothing else would stop it from growing. */
  add(solution: Scalars, mean: number, image: Scalars): void {
    const { engine, cells, gram } = this;
    const slot = (this.newest[0] = (this.newest[0] + 1) % slots);
    engine.run("remember", cells, { solution, mean, history: this.solutions, slot });
    engine.run("projectOnHistory", cells, { history: this.solutions, vector: image });
    for (let other = 0; other < slots; other++)
      gram[slot * slots + other] = gram[other * slots + slot] = engine.sums[other];
  }
}
