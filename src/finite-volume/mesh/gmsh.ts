import { InputError } from "../../numerics/errors.js";
import type { Mesh } from "../../solver-interface/types.js";

/** For each of Gmsh's first-order solids, its corners in VTK's order. The two differ only in a prism's handedness. */
const solids: Record<number, readonly number[] | undefined> = {
  4: [0, 1, 2, 3],
  5: [0, 1, 2, 3, 4, 5, 6, 7],
  6: [0, 2, 1, 3, 5, 4],
  7: [0, 1, 2, 3, 4],
};
/** Points, lines, triangles and quadrangles: the solver finds the wall for itself. */
const skipped = new Set([15, 1, 2, 3]);

/** A cursor over the lines of one section, which names the line in every complaint. */
class Section {
  private index: number;

  constructor(
    private readonly lines: readonly string[],
    private readonly name: string,
  ) {
    this.index = lines.indexOf(`$${name}`);
    if (this.index < 0) throw new InputError(`the mesh has no $${name} section; give a Gmsh .msh file`);
  }

  fail(problem: string): never {
    throw new InputError(`line ${this.index + 1} of the mesh, in $${this.name}: ${problem}`);
  }

  private nextLine(): string | undefined {
    while (this.lines[++this.index] === "");
    return this.lines[this.index];
  }

  numbers(least: number): number[] {
    const line = this.nextLine();
    if (line === undefined || line.startsWith("$")) this.fail("the section ends early; is the file complete?");
    const values = line.split(/\s+/).map(Number);
    if (values.length < least || !values.every(Number.isFinite)) {
      this.fail(`expected at least ${least} numbers; got "${line.slice(0, 60)}"`);
    }
    return values;
  }

  end(): void {
    if (this.nextLine() !== `$End${this.name}`) this.fail(`expected $End${this.name} after the stated count`);
  }
}

function readNodes(section: Section, version: number): Map<number, number[]> {
  const nodes = new Map<number, number[]>();
  const [count] = section.numbers(1);
  for (let i = 0; i < count; i++) {
    if (version === 2.2) {
      const [tag, ...position] = section.numbers(4);
      nodes.set(tag, position);
    } else {
      const tags: number[] = [];
      for (let left = section.numbers(4)[3]; left > 0; left--) tags.push(section.numbers(1)[0]);
      for (const tag of tags) nodes.set(tag, section.numbers(3));
    }
  }
  section.end();
  return nodes;
}

function readElements(section: Section, version: number, visit: (type: number, tags: number[]) => void): void {
  const [count] = section.numbers(1);
  let previous = "";
  for (let i = 0; i < count; i++) {
    if (version === 2.2) {
      const [, type, labels, ...rest] = section.numbers(4);
      const tags = rest.slice(labels);
      // This format repeats an element for each physical group that holds it.
      const key = tags.join();
      if (key !== previous) visit(type, tags);
      previous = key;
    } else {
      const [, , type, size] = section.numbers(4);
      for (let left = size; left > 0; left--) visit(type, section.numbers(2).slice(1));
    }
  }
  section.end();
}

/** What is often given in place of a mesh, by how it begins. Gmsh converts each of these. */
const otherFormats = {
  VTK: /^# vtk DataFile/,
  Medit: /^MeshVersionFormatted/,
  "I-deas": /^-1\s+\d+\s/,
};

function describeOtherFile(text: string): string {
  const start = text.slice(0, 4000).trim();
  if (start === "") return "the mesh file is empty; see whether Gmsh ended with an error";
  if (start.startsWith("$NOD")) return "the mesh format must be 2.2 or 4.1; got 1. Save it with gmsh -format msh41";
  if (/^solid\b/.test(start)) return "the mesh must fill the volume; got an STL surface. Mesh the inside with gmsh -3";
  if (/^\s*(SetFactory|Merge|Include|(Point|Sphere)\s*\()/m.test(start)) {
    return "the mesh must be a .msh file; got a Gmsh script. Mesh it first, with gmsh -3 FILE -o mesh.msh";
  }
  const [name] = Object.entries(otherFormats).find(([, opening]) => opening.test(start)) ?? [];
  return name
    ? `the mesh must be a Gmsh .msh file; got the ${name} format. Convert it with gmsh FILE -save -o mesh.msh`
    : "the mesh has no $MeshFormat section; give a Gmsh .msh file, which gmsh -format msh41 writes";
}

/**
 * The tetrahedra, pyramids, prisms and hexahedra in the text of a Gmsh `.msh` file, format 2.2 or 4.1. The points keep
 * the file's unit of length, which must be that of the semi-axes.
 *
 * @example
 * ```ts
 * import { parseGmsh } from "libration";
 *
 * const nodes = ["$Nodes", "4", "1 0 0 0", "2 1 0 0", "3 0 1 0", "4 0 0 1", "$EndNodes"];
 * const elements = ["$Elements", "1", "1 4 0 1 2 3 4", "$EndElements"];
 * const mesh = parseGmsh(["$MeshFormat", "2.2 0 8", "$EndMeshFormat", ...nodes, ...elements].join("\n"));
 * console.log(mesh.points.length / 3, "points");
 * ```
 */
export function parseGmsh(text: string): Mesh {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  if (!lines.includes("$MeshFormat")) throw new InputError(describeOtherFile(text));
  const [version, binary] = new Section(lines, "MeshFormat").numbers(2);
  if (version !== 2.2 && version !== 4.1) {
    throw new InputError(`the mesh format must be 2.2 or 4.1; got ${version}. Save it with gmsh -format msh41`);
  }
  if (binary !== 0) throw new InputError("the mesh must be text; got binary. Save it without gmsh's -bin");

  if (!lines.includes("$Nodes") && !lines.includes("$ParametricNodes")) {
    throw new InputError("the mesh has no $Nodes section, so nothing was meshed; mesh with gmsh -3");
  }

  // Format 2.2 renames the section when each position is followed by its place on a curve or a surface.
  const nodes = readNodes(
    new Section(lines, lines.includes("$ParametricNodes") ? "ParametricNodes" : "Nodes"),
    version,
  );
  const elements: Section = new Section(lines, "Elements");
  // Points are numbered as cells use them, which drops construction points such as the centre.
  const numbering = new Map<number, number>();
  const points: number[] = [];
  const corners: number[] = [];
  const offsets = [0];
  const pointOf = (tag: number): number => {
    const known = numbering.get(tag);
    if (known !== undefined) return known;
    const [x, y, z] = nodes.get(tag) ?? elements.fail(`node ${tag} is not in $Nodes`);
    points.push(x, y, z);
    numbering.set(tag, numbering.size);
    return numbering.size - 1;
  };
  readElements(elements, version, (type, tags) => {
    if (skipped.has(type)) return;
    const order = solids[type] ?? elements.fail(`element type ${type} is not first order; mesh with gmsh -order 1`);
    if (tags.length !== order.length) {
      elements.fail(`an element of type ${type} must have ${order.length} nodes; got ${tags.length}`);
    }
    for (const corner of order) corners.push(pointOf(tags[corner]));
    offsets.push(corners.length);
  });
  if (corners.length === 0) {
    throw new InputError("the mesh has no volume cells; mesh with gmsh -3, and put the volume in a physical group");
  }
  return { points: Float64Array.from(points), offsets: Int32Array.from(offsets), corners: Int32Array.from(corners) };
}
