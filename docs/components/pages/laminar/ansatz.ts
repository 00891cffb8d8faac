import { range } from "d3";
import type { Axes } from "../../../lib/model/ellipsoid.js";
import { uniformVorticityVelocity } from "../../../lib/model/uniform-vorticity.js";
import { add, cross, norm, scale as times, subtract, type Vector3 } from "../../../lib/numerics/vector.js";
import { panelWidth } from "../../kit/chart.js";
import { slider } from "../../kit/controls.js";
import { svg } from "../../kit/dom.js";
import { figure } from "../../kit/figure.js";
import { formatNumber } from "../../kit/text.js";
import { cellCode } from "../../shared/cell-code.js";
import { arrow, caption, sheet } from "../../viewer/sketch.js";

const q: Vector3 = [1, 0, 0];
const onPage = ([, y, z]: Vector3): Vector3 => [y, z, 0];

export function ansatzFigure(): HTMLElement {
  return figure({
    controls: { c: slider({ label: "Ratio of axes c / b", min: 0.4, max: 1, value: 0.6 }) },
    draw({ c }, context) {
      const width = panelWidth(context.width, 3, context.width < 560 ? 140 : 180);
      const scale = Math.min(100, width / 2.45);
      const axes: Axes = [1, 1, c];
      const points = [1, 0.55].flatMap((radius) =>
        range(0, 2 * Math.PI - 0.01, Math.PI / Math.round(10 * radius)).map((t): Vector3 => [
          0,
          radius * Math.cos(t),
          radius * c * Math.sin(t),
        ]),
      );
      const rigid = (r: Vector3): Vector3 => cross(q, r);
      const whole = (r: Vector3): Vector3 => uniformVorticityVelocity(axes, q, r);
      const panel = (title: string, color: string, field: (r: Vector3) => Vector3): SVGSVGElement =>
        sheet(
          width,
          Math.round(2 * scale * (c + 0.3) + 50),
          svg("ellipse", { rx: scale, ry: scale * c, fill: "var(--panel)", stroke: "currentColor" }),
          ...points.map(
            (r) => norm(field(r)) > 0.02 && arrow([r, add(r, times(field(r), 0.3))].map(onPage), scale, color, "", 0.9),
          ),
          caption(title, 0, scale * (c + 0.3) + 12, "currentColor", { "font-weight": 600 }),
        );
      return {
        picture: [
          panel("Rigid rotation q × r", "var(--grey)", rigid),
          panel("plus a strain ∇ζ", "var(--red)", (r) => subtract(whole(r), rigid(r))),
          panel("follows the wall", "var(--blue)", whole),
        ],
        data: points.map((r) => ({ y: r[1], z: r[2], uy: whole(r)[1], uz: whole(r)[2] })),
        note: `The strain is β_bc = ${formatNumber((1 - c * c) / (1 + c * c))} times the rotation rate.`,
      };
    },
    command: ({ c }) => cellCode`
      import { range } from "d3";
      import { uniformVorticityVelocity } from "libration";

      const c = ${c};
      [[1, 20], [0.55, 12]].flatMap(([radius, arrows]) =>
        range(arrows).map((i) => {
          const angle = (2 * Math.PI * i) / arrows;
          const [y, z] = [radius * Math.cos(angle), radius * c * Math.sin(angle)];
          const [, uy, uz] = uniformVorticityVelocity([1, 1, c], [1, 0, 0], [0, y, z]);
          return { y, z, uy, uz };
        }),
      );`,
  });
}
