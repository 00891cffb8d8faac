import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseGmsh } from "../../src/finite-volume/mesh/gmsh.js";
import { loadMesh, meshFile } from "../../src/cases/mesh-file.js";
import { checkMeshShape } from "../../src/finite-volume/mesh/shape.js";
import { libration } from "../cli/run.js";
import { vtu } from "../../src/runs/vtk.js";
import { gmsh, hasGmsh, hasVtk, readWithVtk, scratch } from "../support/tools.js";

const folder = scratch();
const ball = "test/finite-volume/layered-ball.geo";
const meshed = (geometry, ...flags) => parseGmsh(readFileSync(gmsh(geometry, join(folder, "m.msh"), ...flags), "utf8"));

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

  const ellipsoid = "data/meshes/ellipsoid.geo";
  const coarse = (name, flags = "") =>
    gmsh(ellipsoid, join(folder, name), ...`-setnumber size 0.4 ${flags}`.trim().split(" "));
  const load = (path) => loadMesh(meshFile(path));

  test.each(["-save_all", "-part 3", "-part 3 -part_ghosts", "-part 3 -part_ghosts -format msh22"])(
    "%s gives the whole ball",
    (flags) => {
      const mesh = load(coarse("form.msh", flags));
      expect(mesh.offsets).toEqual(load(coarse("plain.msh")).offsets);
      expect(checkMeshShape(mesh, [1, 1, 1])).toEqual([]);
    },
  );

  test.each(["msh22", "msh41"])("periodic surfaces and overlapping physical groups in %s change nothing", (format) => {
    const box =
      'SetFactory("OpenCASCADE");\nBox(1) = {0, 0, 0, 1, 1, 1};\nPeriodic Surface{2} = {1} Translate{1, 0, 0};\n';
    const [grouped, plain] = ["Physical Volume(1) = {1};\nPhysical Volume(2) = {1};\n", ""].map((groups) => {
      writeFileSync(join(folder, "box.geo"), box + groups);
      return meshed(join(folder, "box.geo"), "-format", format);
    });
    expect(readFileSync(join(folder, "m.msh"), "utf8")).toContain("$Periodic");
    expect(grouped).toEqual(plain);
  });

  test.each([
    ["bad.msh", "-order 2", /-order 1/],
    ["bad.msh", "-bin", /got binary/],
    ["bad.msh", "-format msh1", /got 1\. Save it/],
    ["bad.msh", "-format msh40", /got 4\. Save it/],
    ["bad.msh", "-2", /no volume cells; mesh with gmsh -3/],
    ["bad.msh", "-0", /nothing was meshed/],
    ["bad.stl", "", /an STL surface/],
  ])("%s by gmsh %s is refused for its true cause", (name, flags, message) => {
    expect(() => load(coarse(name, flags))).toThrow(message);
  });

  test.each(["vtk", "mesh", "unv"])("a .%s file is refused with a cure that works", (extension) => {
    const other = coarse(`other.${extension}`);
    expect(() => load(other)).toThrow(/format\. Convert it with gmsh FILE -save -o mesh.msh/);
    execFileSync("gmsh", [other, "-save", "-v", "1", "-o", join(folder, "converted.msh")]);
    expect(checkMeshShape(load(join(folder, "converted.msh")), [1, 1, 1])).toEqual([]);
  });

  test("a script, or one partition, is refused for what it is", () => {
    expect(() => load(ellipsoid)).toThrow(/got a Gmsh script/);
    coarse("split.msh", "-part 2 -part_split");
    expect(() => checkMeshShape(load(join(folder, "split_1.msh")), [1, 1, 1])).toThrow(/every partition in one file/);
  });

  test("a ball does not pass for an ellipsoid, in a run or a sweep", async () => {
    const mesh = coarse("ball.msh");
    const cases = join(folder, "cases.toml");
    const toml = 'poincare = 0.1\nfrequency = 1.5\nekman = 0.1\nuntil = 0.2\nmesh = "ball.msh"\n';
    writeFileSync(cases, `${toml}[[case]]\naxes = [1, 1, 1]\n[[case]]\naxes = [1, 1.01, 0.99]\n`);
    const sweep = ["sweep", cases, "--out", join(folder, "sweep")];
    for (const line of [
      ["simulate", "--axes", "1,1.01,0.99", "--mesh", mesh, "--until", "0.2"],
      sweep,
      [...sweep, "--dry-run"],
    ]) {
      const { code, stderr } = await libration(line);
      expect([code, stderr]).toEqual([2, expect.stringMatching(/axes 1,1.01,0.99; it has the axes 1,1,1\./)]);
    }
  });

  test("a coarse mesh of a nearly round body runs, with a warning", async () => {
    const mesh = coarse("round.msh", "-setnumber b 1.002 -setnumber c 0.998");
    const { json } = await libration([
      "simulate",
      "--axes",
      "1,1.002,0.998",
      "--mesh",
      mesh,
      "--until",
      "0.2",
      "--json",
    ]);
    expect(json.warnings.join()).toMatch(/flat faces .* changes an ellipticity/);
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
