import * as Plot from "@observablehq/plot";
import { range } from "d3";
import { type PlanePoint, puckPosition, waveRay } from "../../../lib/model/primer.js";
import type { Vector3 } from "../../../lib/numerics/vector.js";
import { chart, panelWidth } from "../../kit/chart.js";
import { slider } from "../../kit/controls.js";
import { svg } from "../../kit/dom.js";
import { figure } from "../../kit/figure.js";
import { formatNumber } from "../../kit/text.js";
import { cellCode } from "../../shared/cell-code.js";
import { arrow, caption, sheet, stroke } from "../../viewer/sketch.js";

const flat = ([x, y]: PlanePoint): Vector3 => [x, y, 0];
const degrees = (angle: number): number => (180 * angle) / Math.PI;

export function coriolisFigure(): HTMLElement {
  const start = 0.45;
  return figure({
    controls: {
      time: slider({ label: "Time t", min: 0.05, max: 6.3, step: 0.05, value: 2.6, play: 6 }),
      spin: slider({ label: "Spin Ω", min: 0.5, max: 2, value: 1 }),
      push: slider({ label: "Push", min: 0, max: 0.4, value: 0.35 }),
    },
    main: ["time", "push"],
    draw({ time, spin, push }, context) {
      const width = panelWidth(context.width, 2, 140);
      const scale = Math.min(170, width / 2.2);
      const path = range(121).map((i) => ({
        time: (time * i) / 120,
        ...puckPosition(spin, start, push, (time * i) / 120),
      }));
      const dish = (title: string, frame: "inertial" | "rotating", angle: number): SVGSVGElement => {
        const [x, y] = path[120][frame];
        return sheet(
          width,
          Math.round(2 * scale + 56),
          svg("circle", { r: scale, fill: "var(--panel)", stroke: "var(--grey)" }),
          stroke(
            [
              [
                [0, 0, 0],
                [Math.cos(angle), Math.sin(angle), 0],
              ],
            ],
            scale,
            "var(--grey)",
            { "stroke-dasharray": "5 3" },
          ),
          stroke([path.map((point) => flat(point[frame]))], scale, "var(--blue)", { "stroke-width": 2.2 }),
          svg("circle", { cx: scale * x, cy: -scale * y, r: 6, fill: "var(--red)" }),
          caption(title, 0, scale + 17, "currentColor", { "font-weight": 600 }),
        );
      };
      return {
        picture: [dish("Seen from the room", "inertial", spin * time), dish("Seen from the dish", "rotating", 0)],
        data: path.map(({ time, inertial, rotating }) => ({
          time,
          roomX: inertial[0],
          roomY: inertial[1],
          dishX: rotating[0],
          dishY: rotating[1],
        })),
        note: `The dish has made ${formatNumber((spin * time) / (2 * Math.PI), 2)} of a turn, and the puck ${formatNumber((spin * time) / Math.PI, 2)} of its circle.`,
      };
    },
    command: ({ time, spin, push }) => cellCode`
      import { range } from "d3";

      const [until, spin, push, start] = ${[time, spin, push, start]};
      range(121).map((i) => {
        const time = (until * i) / 120;
        const [cos, sin] = [Math.cos(spin * time), Math.sin(spin * time)];
        // In the room the dish is a bowl, in which the puck oscillates at the rate of spin.
        const [x, y] = [start * cos + (push / spin) * sin, start * sin];
        return { time, roomX: x, roomY: y, dishX: x * cos + y * sin, dishY: y * cos - x * sin };
      });`,
  });
}

export function wavesFigure(): HTMLElement {
  const latitude = 0.9;
  return figure({
    controls: {
      frequency: slider({ label: "Frequency μ", min: 0.1, max: 2.3, value: 1.13 }),
      c: slider({ label: "Polar axis c", min: 0.4, max: 1, value: 0.87 }),
      reflections: slider({ label: "Reflections", min: 1, max: 60, step: 1, value: 12 }),
    },
    main: ["frequency"],
    draw({ frequency, c, reflections }, context) {
      const width = panelWidth(context.width);
      const stacked = width === context.width;
      const scale = stacked ? 78 : Math.min(120, width / 2.3);
      const travels = frequency < 2;
      const angle = travels ? degrees(Math.acos(frequency / 2)) : 0;
      const ray = travels ? waveRay(frequency, c, latitude, reflections) : [];
      const curve = range(91).map((psi) => [psi, 2 * Math.cos((psi * Math.PI) / 180)]);
      const dispersion = chart({
        width,
        height: stacked ? 170 : 300,
        marginLeft: 40,
        x: {
          label: "Angle ψ of the wave vector to the axis",
          ticks: [0, 30, 60, 90],
          tickFormat: (tick) => `${tick}°`,
        },
        y: { label: "Frequency μ", domain: [0, 2.35] },
        marks: [
          Plot.line(curve, { stroke: "var(--blue)", strokeWidth: 2 }),
          Plot.ruleY([frequency], { stroke: "var(--red)", strokeDasharray: "5 3" }),
          Plot.dot(travels ? [[angle, frequency]] : [], { fill: "var(--red)", r: 5 }),
        ],
      });
      const cavity = sheet(
        width,
        stacked ? 212 : 300,
        svg("ellipse", { rx: scale, ry: scale * c, fill: "var(--panel)", stroke: "currentColor" }),
        arrow(
          [
            [0, -1.05 * c, 0],
            [0, 1.05 * c + 0.03, 0],
          ],
          scale,
          "var(--grey)",
          "Ω",
          1.2,
        ),
        travels && stroke([ray.map(flat)], scale, "var(--red)", { "stroke-opacity": 0.85 }),
        svg("circle", {
          cx: scale * Math.cos(latitude),
          cy: -scale * c * Math.sin(latitude),
          r: 4,
          fill: "var(--red)",
        }),
      );
      return {
        picture: [dispersion, cavity],
        data: travels ? ray.map(([x, z], reflection) => ({ reflection, x, z })) : undefined,
        note: travels
          ? `The beam runs at ${formatNumber(90 - angle)}° to the axis.`
          : "No inertial wave has a frequency above 2, so nothing radiates.",
      };
    },
    command: ({ frequency, c, reflections }) => cellCode`
      const [frequency, c, reflections] = ${[frequency, c, reflections]};
      const [across, along] = [frequency / 2, Math.sqrt(1 - frequency ** 2 / 4)];
      const ray = [{ reflection: 0, x: Math.cos(${latitude}), z: c * Math.sin(${latitude}) }];
      for (let i = 0; i < reflections && frequency < 2; i++) {
        // The beam keeps its angle to the axis, so it leaves by the other line through this point.
        const [{ x, z }, up] = [ray[i], i % 2 ? -along : along];
        const length = (-2 * (x * across + (z * up) / c ** 2)) / (across ** 2 + (up / c) ** 2);
        ray.push({ reflection: i + 1, x: x + length * across, z: z + length * up });
      }
      ray;`,
  });
}
