import { deflateSync } from "node:zlib";
import { windsOutward } from "../solver-interface/elements.js";
import type { Mesh } from "../solver-interface/types.js";

/** VTK's cell types, by number of corners. */
const cellTypes: Record<number, number> = { 4: 10, 5: 14, 8: 12 };

// VTK has reversed its wedge (its merge request 12988), so no order suits every version.
// A hexahedron with two collapsed edges is the same solid.
// prettier-ignore
const orders: Record<number, { outward: number[]; inward: number[] }> = {
  4: { outward: [0, 1, 2, 3], inward: [0, 2, 1, 3] },
  5: { outward: [0, 1, 2, 3, 4], inward: [0, 3, 2, 1, 4] },
  6: { outward: [0, 1, 2, 2, 3, 4, 5, 5], inward: [0, 2, 1, 1, 3, 5, 4, 4] },
  8: { outward: [0, 1, 2, 3, 4, 5, 6, 7], inward: [0, 3, 2, 1, 4, 7, 6, 5] },
};

/** The elements, listed so that VTK finds each volume positive. */
function vtkCells(mesh: Mesh): Mesh {
  const offsets = new Int32Array(mesh.offsets.length);
  const corners = new Int32Array(8 * offsets.length);
  for (let element = 0, end = 0; element < offsets.length - 1; element++) {
    const first = mesh.offsets[element];
    const order = orders[mesh.offsets[element + 1] - first][windsOutward(mesh, element) ? "outward" : "inward"];
    for (const corner of order) corners[end++] = mesh.corners[first + corner];
    offsets[element + 1] = end;
  }
  return { points: mesh.points, offsets, corners: corners.subarray(0, offsets[offsets.length - 1]) };
}

type Values = Float64Array | Float32Array | Int32Array | Uint8Array;

/** One zlib block behind its header: blocks, block size, size of a partial last block, compressed size. */
function dataArray(name: string, values: Values, width = 1): string {
  const packed = deflateSync(values, { level: 1 });
  const header = Buffer.from(Uint32Array.of(1, values.byteLength, 0, packed.length).buffer);
  const type = values instanceof Uint8Array ? "UInt8" : values.constructor.name.replace("Array", "");
  const data = header.toString("base64") + packed.toString("base64");
  return `<DataArray type="${type}" Name="${name}" NumberOfComponents="${width}" format="binary">${data}</DataArray>`;
}

/** The text of a `.vtu` file with the velocity and pressure at the points, around which the control volumes lie. */
export function vtu(mesh: Mesh, fields: { velocity: Float64Array; pressure: Float64Array }, time: number): string {
  const { points, offsets, corners } = vtkCells(mesh);
  const cells = offsets.length - 1;
  const types = new Uint8Array(cells).map((_, i) => cellTypes[offsets[i + 1] - offsets[i]]);
  return `<?xml version="1.0"?>
<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32" compressor="vtkZLibDataCompressor">
<UnstructuredGrid>
<FieldData><DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${time}</DataArray></FieldData>
<Piece NumberOfPoints="${points.length / 3}" NumberOfCells="${cells}">
<Points>${dataArray("points", points, 3)}</Points>
<Cells>
${dataArray("connectivity", corners)}
${dataArray("offsets", offsets.subarray(1))}
${dataArray("types", types)}
</Cells>
<PointData Vectors="velocity" Scalars="pressure">
${dataArray("velocity", fields.velocity, 3)}
${dataArray("pressure", fields.pressure)}
</PointData>
</Piece>
</UnstructuredGrid>
</VTKFile>
`;
}

/** Where the fields of a step go, relative to the run's folder. */
export function fieldFile(step: number): string {
  return `fields/step-${String(step).padStart(7, "0")}.vtu`;
}

/** The text of a `.pvd` file, which ParaView opens as one time series. */
export function pvd(steps: readonly number[], times: readonly number[]): string {
  const entries = steps.map((step, i) => `<DataSet timestep="${times[i]}" part="0" file="${fieldFile(step)}"/>\n`);
  return `<?xml version="1.0"?>
<VTKFile type="Collection" version="1.0" byte_order="LittleEndian">
<Collection>
${entries.join("")}</Collection>
</VTKFile>
`;
}
