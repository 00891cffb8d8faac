// The preconditioner of the pressure equation. Its finest level relaxes with the two-point part of the operator, but the
// residuals and the coarse levels come from all of it. Without that, skewed cells cost more cycles on finer meshes.
import { inverse, Matrix } from "ml-matrix";
import { aggregate, interpolation } from "./aggregation.js";
import { type Blocks, precedes, sweepBlocks } from "../../engine/blocks.js";
import type { Engine } from "../../engine/engine.js";
import { coarseLinks, laplacianProduct, type Product } from "./coarse-operator.js";
import type { Address, Rows } from "../kernels.js";
import { type Entries, entriesOf, type Sparse, storeSparse } from "./sparse.js";

/** The weights of a Laplacian's links. Each row has first those to the rows that a forward sweep takes before it. */
interface Laplacian extends Sparse {
  blocks: Blocks;
}

export interface Operator {
  twoPoint: Laplacian;
  /** The rest of the operator, for building the coarse levels. */
  rest: Product;
  /** Writes source − L x for the whole operator. A few digits are enough. */
  residual(source: Address, x: Address, result: Address): void;
}

interface Level {
  blocks: Blocks;
  matrix: [...Rows, splits: Address, inverseDiagonal: Address];
  /** To this level from the next, and back. */
  up: Rows;
  down: Rows;
  coarse: { rows: number; source: Address; solution: Address };
}

const coarsestRows = 100;

export class Multigrid {
  private readonly levels: Level[] = [];
  private readonly coarsest: { rows: number; inverse: Address };

  /** `scratch` has room for one double a row of the finest level. */
  constructor(
    private readonly engine: Engine,
    private readonly operator: Operator,
    private readonly scratch: Address,
  ) {
    for (let laplacian = operator.twoPoint, rest = [operator.rest]; ; rest = []) {
      const aggregates = aggregate(laplacian);
      const rows = aggregates.count;
      const up = storeSparse(engine, laplacian.rows, interpolation(laplacian, aggregates));
      const down = storeSparse(engine, rows, (emit) =>
        entriesOf(up)((row, column, weight) => emit(column, row, weight)),
      );
      const links = coarseLinks([laplacianProduct(laplacian), ...rest], up, down);
      this.levels.push({
        blocks: laplacian.blocks,
        matrix: [...addresses(laplacian), ...storeSweep(engine, laplacian)],
        up: addresses(up),
        down: addresses(down),
        coarse: { rows, source: engine.doubles(rows).byteOffset, solution: engine.doubles(rows).byteOffset },
      });
      if (rows <= coarsestRows) {
        this.coarsest = { rows, inverse: storeInverse(engine, rows, links) };
        return;
      }
      laplacian = storeLaplacian(engine, rows, links);
    }
  }

  /** Writes an approximate solution. Returns source · solution, and leaves other · solution in the engine's second sum. */
  cycle(source: Address, solution: Address, other: Address): number {
    const { engine, operator, scratch } = this;
    const { blocks, matrix, up, down, coarse } = this.levels[0];
    engine.sweep("relaxFromZero", blocks, false, ...matrix, source, solution);
    operator.residual(source, solution, scratch);
    engine.run("restrict", coarse.rows, ...down, scratch, coarse.source);
    // Solving the second level well keeps the count of cycles level. Repeating the deeper ones gains nothing.
    this.visit(1, coarse.source, coarse.solution, true);
    this.visit(1, coarse.source, coarse.solution, false);
    engine.run("prolong", blocks.rows, ...up, coarse.solution, solution);
    operator.residual(source, solution, scratch);
    return engine.sweep("relaxCorrection", blocks, true, ...matrix, source, solution, scratch, other);
  }

  /** A V-cycle from a coarse level down. */
  private visit(depth: number, source: Address, solution: Address, fromZero: boolean): void {
    const { engine, scratch, levels, coarsest } = this;
    if (depth === levels.length) {
      engine.run("denseSolve", coarsest.rows, coarsest.rows, coarsest.inverse, source, solution);
      return;
    }
    const { blocks, matrix, up, down, coarse } = levels[depth];
    engine.sweep(fromZero ? "relaxFromZero" : "relaxForward", blocks, false, ...matrix, source, solution);
    engine.run(fromZero ? "firstResidual" : "fullResidual", blocks.rows, ...matrix, source, solution, scratch);
    engine.run("restrict", coarse.rows, ...down, scratch, coarse.source);
    this.visit(depth + 1, coarse.source, coarse.solution, true);
    engine.run("prolong", blocks.rows, ...up, coarse.solution, solution);
    engine.sweep("relaxBackward", blocks, true, ...matrix, source, solution);
  }
}

function addresses({ starts, columns, weights, stride }: Sparse): Rows {
  return [starts.byteOffset, columns.byteOffset, weights.byteOffset, 4 * stride];
}

function storeLaplacian(engine: Engine, rows: number, links: Entries): Laplacian {
  const blocks = sweepBlocks(rows, links, engine.threads);
  const matrix = storeSparse(engine, rows, (emit) => {
    links((i, j, weight) => (precedes(blocks, j, i) ? emit(i, j, weight) : emit(j, i, weight)));
    links((i, j, weight) => (precedes(blocks, j, i) ? emit(j, i, weight) : emit(i, j, weight)));
  });
  return { ...matrix, blocks };
}

function storeSweep(engine: Engine, laplacian: Laplacian): [splits: Address, inverseDiagonal: Address] {
  const { rows, starts, blocks } = laplacian;
  const [splits, inverseDiagonal] = [engine.indices(rows), engine.doubles(rows)];
  splits.set(starts.subarray(0, rows));
  entriesOf(laplacian)((row, column, weight) => {
    inverseDiagonal[row] += weight;
    if (precedes(blocks, column, row)) splits[row]++;
  });
  for (let row = 0; row < rows; row++) inverseDiagonal[row] = 1 / inverseDiagonal[row];
  return [splits.byteOffset, inverseDiagonal.byteOffset];
}

function storeInverse(engine: Engine, rows: number, links: Entries): Address {
  const matrix = Matrix.zeros(rows, rows);
  links((i, j, weight) => {
    matrix.set(i, j, -weight).set(j, i, -weight);
    matrix.set(i, i, matrix.get(i, i) + weight).set(j, j, matrix.get(j, j) + weight);
  });
  const stored = engine.doubles(rows * rows);
  // Adding a constant to every entry fixes the mean, which the Laplacian leaves free.
  stored.set(inverse(matrix.add((matrix.get(0, 0) || 1) / rows)).to1DArray());
  return stored.byteOffset;
}
