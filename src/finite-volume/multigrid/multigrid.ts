// The preconditioner of the pressure equation. Its finest level relaxes with the two-point part of the operator, but the
// residuals and the coarse levels come from all of it. Without that, skewed cells cost more cycles on finer meshes.
import { inverse, Matrix } from "ml-matrix";
import { aggregate, interpolation } from "./aggregation.js";
import { type Blocks, precedes, sweepBlocks } from "../../engine/blocks.js";
import type { Arena, Doubles, Indices, Scalars } from "../../engine/arena.js";
import { coarseLinks, laplacianProduct, type Product } from "./coarse-operator.js";
import type { Grid } from "../grid.js";
import type { Signatures } from "../wasm.generated.js";
import { type Entries, entriesOf, type Sparse, storeSparse } from "./sparse.js";

/** The weights of a Laplacian's links. Each row has first those to the rows that a forward sweep takes before it. */
interface Laplacian extends Sparse {
  blocks: Blocks;
}

export interface PoissonOperator {
  twoPoint: Laplacian;
  /** The rest of the operator, for building the coarse levels. */
  rest: Product;
  /** Writes source − L x for the whole operator. A few digits are enough. */
  residual(source: Scalars, x: Scalars, result: Scalars): void;
}

/** A Laplacian with what a sweep needs: where each row's links to later rows begin, and one over its diagonal. */
type Relaxation = Laplacian & { splits: Indices; inverseDiagonal: Scalars };

/** A level's matrix and vectors, which its kernels pick by name. */
type Equation = Relaxation & Record<"source" | "solution" | "residual", Scalars>;

interface Level {
  equation: Equation;
  /** To the next level, and back. */
  down: Signatures["restrict"] & Sparse;
  up: Signatures["prolong"] & Sparse;
}

/** The finest level's arrays. `residual` is scratch, for every level. */
export type CycleArrays = Record<"source" | "solution" | "residual" | "other", Scalars>;

const coarsestRows = 100;

export class Multigrid {
  private readonly levels: Level[] = [];
  private readonly finest: Equation & CycleArrays;
  private readonly coarsest: Signatures["denseSolve"];

  constructor(
    private readonly engine: Grid["engine"],
    private readonly operator: PoissonOperator,
    arrays: CycleArrays,
  ) {
    const { residual } = arrays;
    let equation: Equation = (this.finest = { ...prepareSweeps(engine, operator.twoPoint), ...arrays });
    for (let rest = [operator.rest]; ; rest = []) {
      const aggregates = aggregate(equation);
      const rows = aggregates.count;
      const up = storeSparse(engine, equation.rows, interpolation(equation, aggregates));
      const down = storeSparse(engine, rows, (emit) =>
        entriesOf(up)((row, column, weight) => emit(column, row, weight)),
      );
      const links = coarseLinks([laplacianProduct(equation), ...rest], up, down);
      const [source, solution] = [engine.scalars(rows), engine.scalars(rows)];
      this.levels.push({
        equation,
        down: { ...down, residual, coarse: source },
        up: { ...up, coarse: solution, solution: equation.solution },
      });
      if (rows <= coarsestRows) {
        this.coarsest = { size: rows, inverse: storeInverse(engine, rows, links), source, solution };
        return;
      }
      equation = { ...prepareSweeps(engine, storeLaplacian(engine, rows, links)), source, solution, residual };
    }
  }

  /** Writes an approximate solution. Returns source · solution, and leaves other · solution in the engine's second sum. */
  cycle(): number {
    const { engine, operator, finest } = this;
    const { blocks, source, solution, residual } = finest;
    const { up, down } = this.levels[0];
    engine.sweep("relaxFromZero", blocks, finest);
    operator.residual(source, solution, residual);
    engine.run("restrict", down.rows, down);
    // Solving the second level well keeps the count of cycles level. Repeating the deeper ones gains nothing.
    this.visit(1, true);
    this.visit(1, false);
    engine.run("prolong", up.rows, up);
    operator.residual(source, solution, residual);
    return engine.sweep("relaxCorrection", blocks, finest, "backward");
  }

  /** A V-cycle from a coarse level down. */
  private visit(depth: number, fromZero: boolean): void {
    const { engine, levels, coarsest } = this;
    if (depth === levels.length) return void engine.run("denseSolve", coarsest.size, coarsest);
    const { equation, up, down } = levels[depth];
    engine.sweep(fromZero ? "relaxFromZero" : "relaxForward", equation.blocks, equation);
    engine.run(fromZero ? "firstResidual" : "fullResidual", equation.rows, equation);
    engine.run("restrict", down.rows, down);
    this.visit(depth + 1, true);
    engine.run("prolong", up.rows, up);
    engine.sweep("relaxBackward", equation.blocks, equation, "backward");
  }
}

function storeLaplacian(engine: Grid["engine"], rows: number, links: Entries): Laplacian {
  const blocks = sweepBlocks(rows, links, engine.threads);
  const matrix = storeSparse(engine, rows, (emit) => {
    links((i, j, weight) => (precedes(blocks, j, i) ? emit(i, j, weight) : emit(j, i, weight)));
    links((i, j, weight) => (precedes(blocks, j, i) ? emit(j, i, weight) : emit(i, j, weight)));
  });
  return { ...matrix, blocks };
}

function prepareSweeps(arena: Arena, laplacian: Laplacian): Relaxation {
  const { rows, starts, blocks } = laplacian;
  const [splits, inverseDiagonal] = [arena.indices(rows), arena.scalars(rows)];
  splits.set(starts.subarray(0, rows));
  entriesOf(laplacian)((row, column, weight) => {
    inverseDiagonal[row] += weight;
    if (precedes(blocks, column, row)) splits[row]++;
  });
  for (let row = 0; row < rows; row++) inverseDiagonal[row] = 1 / inverseDiagonal[row];
  return { ...laplacian, splits, inverseDiagonal };
}

function storeInverse(arena: Arena, rows: number, links: Entries): Doubles {
  const matrix = Matrix.zeros(rows, rows);
  links((i, j, weight) => {
    matrix.set(i, j, -weight).set(j, i, -weight);
    matrix.set(i, i, matrix.get(i, i) + weight).set(j, j, matrix.get(j, j) + weight);
  });
  const stored = arena.doubles(rows * rows);
  // Adding a constant to every entry fixes the mean, which the Laplacian leaves free.
  stored.set(inverse(matrix.add((matrix.get(0, 0) || 1) / rows)).to1DArray());
  return stored;
}
