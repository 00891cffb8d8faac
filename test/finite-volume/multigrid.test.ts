import { expect, test } from "vitest";
import { laplacianProduct } from "../../src/finite-volume/multigrid/coarse-operator.js";
import { buildGrid } from "../../src/finite-volume/grid.js";
import { ellipsoidMesh } from "../../src/finite-volume/mesh/mesh.js";
import { slantProduct, slantTensors } from "../../src/finite-volume/metrics.js";
import { SparseVector, storeSparse } from "../../src/finite-volume/multigrid/sparse.js";
import { geometries } from "../../src/model/ellipsoid.js";
import { seededRandom } from "../../src/numerics/random.js";
import { coldCycles } from "./poisson.js";

test.each([
  ["a ball with a thin wall layer", [1, 1, 1], 0.01],
  ["skewed cells", geometries.triaxial, undefined],
])("a cycle gains over half a digit, on few cells and on many: %s", (_, axes, wallLayer) => {
  for (const cells of [3000, 48_000])
    expect(coldCycles(ellipsoidMesh(axes, { cells, wallLayer }), axes)).toBeLessThan(15);
});

test("the pressure converges on the flattest shapes and the thinnest layers", () => {
  const random = seededRandom(5);
  for (let trial = 0; trial < 8; trial++) {
    const axes = [0, 1, 2].map((axis) => [0.3, 3, 0.3 * 10 ** random()][(axis + trial) % 3]);
    const options = { cells: Math.round(300 * 20 ** random()), wallLayer: 10 ** (-1 - 3 * random()) };
    expect(coldCycles(ellipsoidMesh(axes, options), axes), JSON.stringify({ axes, options })).toBeLessThan(32);
  }
});

test("the coarse levels are built from the operator that the kernels apply", () => {
  const axes = geometries.triaxial;
  const grid = buildGrid(ellipsoidMesh(axes, { cells: 500, wallLayer: 0.05 }), axes);
  const { engine, cells, starts, neighbours, faces } = grid;
  const random = seededRandom(2);
  const vector = engine.doubles(cells).fill(0);
  for (let cell = 0; cell < cells; cell += 3) vector[cell] = Math.fround(random());
  const [slants, flux, expected] = [slantTensors(grid), engine.doubles(4 * cells), engine.doubles(cells)];
  engine.run("slantFlux", cells, { ...grid, slants, pressure: vector, flux });
  engine.run("pressureOperator", cells, { ...grid, flux, result: expected });

  const row = storeSparse(engine, 1, (emit) => vector.forEach((value, cell) => value && emit(0, cell, value)));
  const image = new SparseVector(cells);
  laplacianProduct({ rows: cells, starts, columns: neighbours, weights: faces.subarray(3), stride: 4 })(row, 0, image);
  slantProduct(grid, slants)(row, 0, image);
  for (let entry = 0; entry < image.count; entry++) expected[image.indices[entry]] -= image.values[entry];
  expect(Math.max(...expected.map(Math.abs))).toBeLessThan(1e-12);
});
