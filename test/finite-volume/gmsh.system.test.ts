import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseGmsh } from "../../src/finite-volume/mesh/gmsh.js";
import { vtu } from "../../src/runs/vtk.js";
import { gmsh, hasGmsh, hasVtk, readWithVtk, scratch } from "../support/tools.js";

const folder = scratch();
const ball = "test/finite-volume/layered-ball.geo";
const meshed = (geometry, ...flags) => parseGmsh(readFileSync(gmsh(geometry, join(folder, "m.msh"), ...flags), "utf8"));

const tetrahedron = `$MeshFormat
2.2 0 8
$EndMeshFormat
$Nodes
5
10 0 0 0
20 1 0 0
25 9 9 9
30 0 1 0
40 0 0 1
$EndNodes
$Elements
2
1 2 2 0 1 10 20 30
2 4 2 0 1 10 20 30 40
$EndElements
`;

test("keeps the solids and the points that they use, whatever the line ends", () => {
  const mesh = parseGmsh(tetrahedron);
  expect([...mesh.points]).toEqual([0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1]);
  expect([...mesh.corners]).toEqual([0, 1, 2, 3]);
  expect([...mesh.offsets]).toEqual([0, 4]);
  expect(parseGmsh("\ufeff" + tetrahedron.replaceAll("\n", " \r\n\r\n"))).toEqual(mesh);
});

test.each([
  ["$NOD\n0\n$ENDNOD", /got 1\. Save it/],
  ["solid cube", /no \$MeshFormat section/],
  [tetrahedron.replace("2.2 0", "4 0"), /must be 2.2 or 4.1; got 4\b/],
  [tetrahedron.replace("2.2 0", "2.2 1"), /got binary/],
  [tetrahedron.replace("20 1 0 0", "20 1,5 0 0"), /line 7 .* got "20 1,5 0 0"/],
  [tetrahedron.replace("30 40", "30 41"), /line 15 .* node 41 is not in/],
  [tetrahedron.replace("20 30 40", "20 40"), /must have 4 nodes; got 3/],
  [tetrahedron.replace("2 4 2", "2 11 2"), /type 11 is not first order/],
  [tetrahedron.replace("2 4 2", "2 3 2"), /no volume cells/],
  [tetrahedron.replace("$Nodes\n5", "$Nodes\n5000000000"), /ends early/],
  [tetrahedron.replace("$Nodes\n5", "$Nodes\n4"), /expected \$EndNodes/],
  [tetrahedron.slice(0, tetrahedron.indexOf("2 4 2")), /ends early/],
])("names what is wrong with a bad file (%#)", (text, message) => {
  expect(() => parseGmsh(text)).toThrow(message);
});

describe.skipIf(!hasGmsh)("meshes made by Gmsh", () => {
  test("formats 2.2 and 4.1 give the same cells, once each", () => {
    const cells = ({ points, offsets, corners }) =>
      Array.from({ length: offsets.length - 1 }, (_, i) =>
        [...corners.subarray(offsets[i], offsets[i + 1])]
          .map((k) => points.subarray(3 * k, 3 * k + 3).join())
          .join(";"),
      ).sort();
    expect(cells(meshed(ball, "-format", "msh22"))).toEqual(cells(meshed(ball, "-format", "msh41")));
  });

  test.each(["msh22", "msh41"])("parametric nodes in %s give the same mesh", (format) => {
    expect(meshed(ball, "-format", format, "-save_parametric")).toEqual(meshed(ball, "-format", format));
  });

  test("second-order and binary files are refused", () => {
    expect(() => meshed("data/meshes/ellipsoid.geo", "-setnumber", "size", "0.6", "-order", "2")).toThrow(/-order 1/);
    expect(() => meshed("data/meshes/ellipsoid.geo", "-setnumber", "size", "0.6", "-bin")).toThrow(/binary/);
  });

  test.skipIf(!hasVtk).each([1, -1])("VTK reads all four shapes of handedness %i the right way out", (sign) => {
    const listed = meshed(ball);
    const mesh = { ...listed, points: listed.points.map((x) => sign * x) };
    const points = mesh.points.length / 3;
    const velocity = new Float64Array(3 * points).map((_, i) => Math.sin(i));
    const pressure = new Float64Array(points).map((_, i) => i / 7);
    writeFileSync(join(folder, "ball.vtu"), vtu(mesh, { velocity, pressure }, 1.25));
    const read = readWithVtk(join(folder, "ball.vtu"));
    expect(new Set(read.types)).toEqual(new Set([10, 12, 14]));
    expect(Math.min(...read.volumes)).toBeGreaterThan(0);
    const filled = read.volumes.reduce((sum, volume) => sum + volume) / ((4 / 3) * Math.PI);
    expect(filled).toBeGreaterThan(0.93);
    expect(filled).toBeLessThan(1);
    expect(read.velocity.flat()).toEqual([...velocity]);
    expect(read.pressure).toEqual([...pressure]);
    expect(read.time).toBe(1.25);
  });
});
