import * as Plot from "@observablehq/plot";
import type { ShearProfile } from "../../../lib/paper/shear-layers.js";
import { chart, legend } from "../../kit/chart.js";
import { seriesColors } from "../../kit/colors.js";
import { choice } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { formatNumber } from "../../kit/text.js";
import { cellCode } from "../../shared/cell-code.js";

/** The powers of E by which the distance and the speed are divided, and the axes' labels. */
const scalings = {
  none: { across: 0, up: 0, x: "Distance from the ray", y: "Speed / ε" },
  paper: {
    across: 1 / 5,
    up: 3 / 10,
    x: "Distance from the ray, rescaled",
    y: "Speed / ε, rescaled by the power 3/10",
  },
  fifth: { across: 1 / 5, up: 1 / 5, x: "Distance from the ray, rescaled", y: "Speed / ε, rescaled by the power 1/5" },
};

export function shearProfilesFigure({ profiles }: { profiles: ShearProfile[] }): HTMLElement {
  const data = profiles.flatMap(({ ekman, points }) => points.map((point) => ({ ekman, ...point })));
  return figure({
    controls: {
      scaling: choice({
        label: "Power of E that divides the speed",
        options: { none: "None", paper: "3/10", fifth: "1/5" },
      }),
    },
    draw({ scaling }, { width }) {
      const { across, up, x, y } = scalings[scaling];
      const lines = profiles.map(({ ekman, points }, i) =>
        Plot.line(points, {
          x: ({ distance }) => distance / ekman ** across,
          y: ({ speed }) => speed / ekman ** up,
          stroke: seriesColors[i],
          strokeWidth: 1.8,
        }),
      );
      const picture = chart({
        width,
        x: { label: x },
        y: { label: y, zero: true, nice: true },
        marks: [Plot.ruleX([0], { stroke: "var(--rule)" }), ...lines],
      });
      const key = legend(
        width,
        profiles.map(({ ekman }, i) => ({ label: `E = ${formatNumber(ekman)}`, color: seriesColors[i] })),
      );
      const crests = profiles.map(({ ekman, crest }) => crest / ekman ** up);
      const note = `The highest curve peaks ${formatNumber(100 * (Math.max(...crests) / Math.min(...crests) - 1), 2)}% above the lowest.`;
      return { picture: [key, picture], data, note };
    },
    command: () => cellCode`
      import { range } from "d3";
      import { geometries, latitudinalLibration, noSlipResponse, uniformVorticityVelocity } from "libration";
      import type { Vector3 } from "libration";

      const [axes, frequency] = [geometries.I, 4 / Math.sqrt(7)];
      const forcing = latitudinalLibration({ poincare: 1, frequency });
      // The ray runs from this critical point through the centre. We cut across it halfway there.
      const [y, z, length] = [1 / 2, 3 / 8, 7 / 8].map(Math.sqrt);
      ${profiles.map(({ ekman }) => ekman)}.flatMap((ekman) => {
        const flow = noSlipResponse({ axes, forcing, ekman, tolerance: 1e-5 });
        return range(-25, 26).map((i) => {
          const distance = (i / 10) * ekman ** 0.2;
          const place: Vector3 = [0, y / 2 - (distance * z) / length, z / 2 + (distance * y) / length];
          const parts = [0, Math.PI / (2 * frequency)].flatMap((time) => {
            const uniform = uniformVorticityVelocity(axes, flow.fluidRotation(time), place);
            return flow.velocity(place, time).map((u, k) => u - uniform[k]);
          });
          return { ekman, distance, speed: Math.hypot(...parts) / Math.SQRT2 };
        });
      });`,
  });
}
