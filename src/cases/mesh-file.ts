import { resolve } from "node:path";
import { readBytes } from "../files/read.js";
import { decodeText } from "../files/text.js";
import { parseGmsh } from "../finite-volume/mesh/gmsh.js";
import type { Mesh } from "../solver-interface/types.js";
import { InputError, within } from "../numerics/errors.js";
import type { MeshFile } from "./case.js";
import { sha256 } from "../files/hash.js";

/** Under the longest string that Node can hold. */
const mostBytes = 500e6;

/**
 * The `mesh` of a case, from the path of a Gmsh file whose points are in the unit of the semi-axes. A case knows its
 * mesh by content, so that an edited mesh is never taken for the old one.
 *
 * @example
 * ```ts
 * import { existsSync } from "node:fs";
 * import { meshFile, runCase } from "libration/node";
 *
 * if (existsSync("ellipsoid.msh")) {
 *   const mesh = meshFile("ellipsoid.msh");
 *   await runCase({ axes: [1, 1.5, 0.5], poincare: 0.1, frequency: 2.7, ekman: 1e-3, mesh, until: 5 });
 * }
 * ```
 */
export function meshFile(path: string): MeshFile {
  return { path: resolve(path), sha256: sha256(readBytes(path, mostBytes)) };
}

export function loadMesh({ path, sha256: expected }: MeshFile): Mesh {
  const bytes = readBytes(path, mostBytes);
  if (sha256(bytes) !== expected) throw new InputError(`${path} has changed since the case was read`);
  // The header of a binary mesh is text, and lets the parser say what is wrong.
  const header = Buffer.from(bytes.subarray(0, 64)).toString("latin1");
  const binary = /^\$MeshFormat\s+\S+ 1 /.test(header);
  return within(path, () => parseGmsh(binary ? header : decodeText(bytes)));
}
