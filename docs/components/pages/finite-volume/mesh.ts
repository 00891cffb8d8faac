import { geometries } from "../../../lib/model/ellipsoid.js";
import { panelWidth } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { slider } from "../../kit/controls.js";
import { svg } from "../../kit/dom.js";
import { figure } from "../../kit/figure.js";
import { compute } from "../../kit/stream.js";
import { formatNumber } from "../../kit/text.js";
import { cellCode } from "../../shared/cell-code.js";
import { count } from "../../shared/stored-runs.js";
import type { Cut, CutRequest, CutPoint } from "./mesh.worker.js";

const worker = import.meta.resolve("./mesh.worker.js");

export function meshFigure(): HTMLElement {
  const axes = geometries.IV;
  const [, b, c] = axes;
  return figure({
    controls: {
      cells: slider({ label: "Cells", min: 1000, max: 60000, value: 30000, log: true, step: 500 }),
      ekman: slider({ label: "Ekman number E", min: 1e-5, max: 1e-3, value: 5e-5, log: true }),
    },
    main: ["ekman", "cells"],
    async draw({ cells, ekman }, { width, signal }) {
      const layer = Math.sqrt(ekman);
      const request: CutRequest = { axes, cells: Math.round(cells), wallLayer: layer };
      const { points, polygons } = await compute<Cut>(worker, request, signal);
      const side = panelWidth(width, 2, 140);
      const height = Math.round(0.8 * side);
      const panel = (title: string, [y, z]: CutPoint, span: number): SVGSVGElement => {
        const scale = (side - 16) / span;
        const place = (p: CutPoint): string => `${((p[0] - y) * scale).toFixed(1)},${((z - p[1]) * scale).toFixed(1)}`;
        const ring = { cx: -y * scale, cy: z * scale, rx: (b - layer / 2) * scale, ry: (c - layer / 2) * scale };
        const box = { x: 8, y: 24, width: side - 16, height };
        return svg(
          "svg",
          { width: side, height: height + 28, viewBox: `0 0 ${side} ${height + 28}`, "font-size": 13 },
          svg("text", { x: side / 2, y: 15, "text-anchor": "middle", fill: "currentColor", "font-weight": 600 }, title),
          svg(
            "svg",
            { ...box, viewBox: `${-box.width / 2} ${-height / 2} ${box.width} ${height}`, fill: "none" },
            svg("ellipse", { ...ring, stroke: methodColor.finiteVolume, "stroke-width": layer * scale, opacity: 0.35 }),
            svg("path", {
              d: polygons.map((polygon) => `M${polygon.map(place).join("L")}Z`).join(""),
              stroke: "currentColor",
              "stroke-width": span > 1 ? 0.3 : 0.6,
            }),
          ),
        );
      };
      return {
        picture: [panel("The plane x = 0", [0, 0], 2.02 * b), panel("The pole, 8 times larger", [0, c - 0.1], b / 4)],
        data: () => polygons.flatMap((polygon, element) => polygon.map(([y, z]) => ({ element, y, z }))),
        note: `${count(points)} points, each with its cell. The shaded layer is √E = ${formatNumber(layer, 2)} thick.`,
      };
    },
    command: ({ cells, ekman }) => cellCode`
      import { mean, range, sort } from "d3";
      import { createSimulation, geometries, latitudinalLibration } from "libration";

      const forcing = latitudinalLibration({ poincare: 0, frequency: 1 });
      const { mesh } = createSimulation({ axes: geometries.IV, forcing, ekman: ${ekman}, cells: ${Math.round(cells)} });
      // Each hexahedron has twelve edges. Find where they cross a plane just beside x = 0.
      const edges = range(4).flatMap((i) => [[i, (i + 1) % 4], [i + 4, ((i + 1) % 4) + 4], [i, i + 4]]);
      const cuts = range(0, mesh.corners.length, 8).map((first) =>
        edges.flatMap((ends) => {
          const [p, q] = ends.map((end) => mesh.points.subarray(3 * mesh.corners[first + end]));
          const share = (p[0] - 1e-9) / (p[0] - q[0]);
          return share > 0 && share < 1 ? { y: p[1] + share * (q[1] - p[1]), z: p[2] + share * (q[2] - p[2]) } : [];
        }),
      );
      cuts.filter((cut) => cut.length > 0).flatMap((cut, element) => {
        const [y, z] = [mean(cut, (point) => point.y) ?? 0, mean(cut, (point) => point.z) ?? 0];
        return sort(cut, (point) => Math.atan2(point.z - z, point.y - y)).map((point) => ({ element, ...point }));
      });`,
  });
}
