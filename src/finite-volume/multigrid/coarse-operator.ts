// The multigrid's coarse matrices, Pᵀ L P, built a row at a time so that L P is never stored.
import { type Entries, entriesOf, type Sparse, SparseVector } from "./sparse.js";

/** Adds to `image` what an operator makes of row `row` of `vectors`. */
export type Product = (vectors: Sparse, row: number, image: SparseVector) => void;

/**
 * A link is left out below `negligible` times the sixth strongest of both its rows. Measured against the diagonal instead,
 * the links along the wall would go, and they alone tie one column of thin cells to the next.
 */
const negligible = 0.05;
const rank = 6;

export function laplacianProduct({ starts, columns, weights, stride }: Sparse): Product {
  return (vectors, row, image) => {
    for (let entry = vectors.starts[row]; entry < vectors.starts[row + 1]; entry++) {
      const i = vectors.columns[entry];
      let diagonal = 0;
      for (let k = starts[i]; k < starts[i + 1]; k++) {
        image.add(columns[k], -weights[stride * k] * vectors.weights[entry]);
        diagonal += weights[stride * k];
      }
      image.add(i, diagonal * vectors.weights[entry]);
    }
  };
}

/** The `rank`-th largest of a vector's positive entries, or zero. `top` is scratch. */
function rankedWeight({ count, values }: SparseVector, top: Float64Array): number {
  top.fill(0);
  for (let i = 0; i < count; i++) {
    let place = rank;
    for (; place > 0 && top[place - 1] < values[i]; place--) top[place] = top[place - 1];
    top[place] = values[i];
  }
  return top[rank - 1];
}

/** Each link of the coarse Laplacian, once. The fine operator is the sum of `parts`, and `down` is `up` transposed. */
export function coarseLinks(parts: Product[], up: Sparse, down: Sparse): Entries {
  const [image, links] = [new SparseVector(up.rows), new SparseVector(down.rows)];
  const [floors, top] = [new Float32Array(down.rows), new Float64Array(rank + 1)];
  const starts = new Uint32Array(down.rows + 1);
  let [columns, weights] = [new Uint32Array(32 * down.rows), new Float32Array(32 * down.rows)];
  let filled = 0;
  for (let row = 0; row < down.rows; row++) {
    image.count = links.count = 0;
    for (const part of parts) part(down, row, image);
    for (let entry = 0; entry < image.count; entry++) {
      const i = image.indices[entry];
      for (let k = up.starts[i]; k < up.starts[i + 1]; k++)
        if (up.columns[k] !== row) links.add(up.columns[k], -up.weights[k] * image.values[entry]);
    }
    floors[row] = negligible * rankedWeight(links, top);
    if (filled + links.count > columns.length) {
      const full = { columns, weights };
      (columns = new Uint32Array(2 * (filled + links.count))).set(full.columns);
      (weights = new Float32Array(columns.length)).set(full.weights);
    }
    for (let entry = 0; entry < links.count; entry++) {
      const other = links.indices[entry];
      if (other > row || Math.abs(links.values[entry]) <= Math.min(floors[row], floors[other])) continue;
      columns[filled] = other;
      weights[filled++] = links.values[entry];
    }
    starts[row + 1] = filled;
  }
  return entriesOf({ rows: down.rows, starts, columns, weights, stride: 1 });
}
