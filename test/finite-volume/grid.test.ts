import { expect, test } from "vitest";
import { buildGrid } from "../../src/finite-volume/grid.js";
import { ellipsoidMesh } from "../../src/finite-volume/mesh/mesh.js";
import { volume } from "../../src/model/ellipsoid.js";
import { seededRandom } from "../../src/numerics/random.js";

const random = seededRandom(11);
const cases = Array.from({ length: 6 }, (_, i) => ({
  axes: [0.3 + random(), 0.3 + 2 * random(), 0.3 + random()] as const,
  cells: Math.round(2000 * 8 ** random()),
  wallLayer: i % 2 ? 10 ** (-1 - 2 * random()) : undefined,
}));

test.each(cases)("$cells cells fill their ellipsoid, with faces that match on both sides", ({ axes, ...options }) => {
  const { cells, volumes, starts, neighbours, faces, wallCells, positions } = buildGrid(
    ellipsoidMesh(axes, options),
    axes,
  );
  expect(Math.abs(cells / options.cells - 1)).toBeLessThan(0.1);
  const filled = volumes.reduce((sum, value) => sum + value) / volume(axes);
  expect(filled).toBeGreaterThan(0.95);
  expect(filled).toBeLessThan(1);

  let [mismatches, onWall] = [0, 0];
  for (let cell = 0; cell < cells; cell++) {
    if (Math.hypot(...axes.map((length, axis) => positions[3 * cell + axis] / length)) > 1 - 1e-12) onWall++;
    for (let k = starts[cell]; k < starts[cell + 1]; k++) {
      const back = neighbours.indexOf(cell, starts[neighbours[k]]);
      if ([-1, -1, -1, 1].some((sign, i) => faces[4 * k + i] !== sign * faces[4 * back + i])) mismatches++;
    }
  }
  expect(mismatches).toBe(0);
  expect(wallCells.length).toBe(onWall);
});

test("an element may be listed with either handedness", () => {
  const axes = [1, 1.5, 0.5] as const;
  const mesh = ellipsoidMesh(axes, { cells: 500 });
  const mirrored = { ...mesh, corners: mesh.corners.map((corner, k) => (k % 16 < 8 ? mesh.corners[k ^ 4] : corner)) };
  const [plain, mixed] = [mesh, mirrored].map((one) =>
    buildGrid(one, axes).volumes.reduce((sum, value) => sum + value),
  );
  expect(mixed).toBeCloseTo(plain, 6);
});
