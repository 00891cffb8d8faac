import { expect, test } from "vitest";
import { parseGmsh } from "../../src/finite-volume/mesh/gmsh.js";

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
  ["solid cube", /got an STL surface/],
  ["x,y,z", /no \$MeshFormat section/],
  [" \n", /is empty/],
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
