import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** Debian's own Python, which has the module of python3-vtk9. */
const python = process.env.VTK_PYTHON ?? "/usr/bin/python3";

export const hasGmsh = spawnSync("gmsh", ["--version"]).status === 0;
export const hasVtk = spawnSync(python, ["-c", "import vtkmodules"]).status === 0;
export const hasPoppler = spawnSync("pdftotext", ["-v"]).status === 0;

/** A folder that goes when the test file ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "libration-runs-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function gmsh(geometry: string, output: string, ...flags: string[]) {
  execFileSync("gmsh", ["-3", geometry, "-v", "1", "-o", output, ...flags]);
  return output;
}

export function readWithVtk(path: string) {
  return JSON.parse(execFileSync(python, ["test/support/read-vtk.py", path], { encoding: "utf8", maxBuffer: 1e8 }));
}
