import { ellipticities, geometries, spinOverFrequency } from "../../../lib/model/ellipsoid.js";
import { table } from "../../kit/table.js";

export function geometryTable(): HTMLElement {
  const rows = Object.entries(geometries).map(([name, axes]) => {
    const { ac, bc } = ellipticities(axes);
    return [name, ...axes, ac, bc, spinOverFrequency(axes)];
  });
  return table(["Geometry", "a", "b", "c", "β_ac", "β_bc", "f"], rows, { digits: 4 });
}
