import * as Plot from "@observablehq/plot";
import { max } from "d3";
import { chart, legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { cli } from "../../kit/command.js";
import { choice, slider } from "../../kit/controls.js";
import { el } from "../../kit/dom.js";
import { figure, type View } from "../../kit/figure.js";
import { ekmanControl } from "../../kit/parameters.js";
import { largestMagnitude } from "../../kit/section.js";
import { batches } from "../../kit/stream.js";
import { formatNumber } from "../../kit/text.js";
import { createViewer } from "../../viewer/viewer.js";
import type { Energy, LiveFrame, LiveRequest } from "./live.worker.js";
import { copySetup, forcingSpec, type Setup, setupControls, unusedKeys } from "./setup.js";

const worker = import.meta.resolve("./live.worker.js");
const until = 60;
/** A run starts by itself, so that there is a flow to see, and waits for the reader near the first peak of energy. */
const firstPause = 1.4;
const fields = { x: "u_x", y: "u_y", z: "u_z", remainder: "Remainder of u_y" };

/** Run, Pause and Restart. `gate` lets the next frame through, at once or when the reader says so. */
function transport(): { element: HTMLElement; gate(): Promise<void>; reset(restart: () => void): void; stop(): void } {
  let [running, resume, restart] = [false, (): void => undefined, (): void => undefined];
  const set = (wanted: boolean): void => {
    [running, run.textContent] = [wanted, wanted ? "Pause" : "Run"];
    if (running) resume();
  };
  const run = el("button", { type: "button", class: "primary", onclick: () => set(!running) }, "Run");
  return {
    element: el(
      "div",
      { class: "figure-actions" },
      run,
      el("button", { type: "button", onclick: () => restart() }, "Restart"),
    ),
    gate: () => new Promise((resolve) => (running ? setTimeout(resolve, 25) : (resume = resolve))),
    reset(action) {
      [restart, run.disabled] = [action, false];
    },
    stop() {
      set(false);
      run.disabled = true;
    },
  };
}

function energyChart(theory: Energy[], series: Energy[], width: number): SVGSVGElement {
  const top = Math.max(1.3 * (max(theory, (row) => row.energy) ?? 0), max(series, (row) => row.energy) ?? 0);
  const line = { x: "time", y: "energy", clip: true };
  return chart({
    width,
    height: 210,
    x: { label: "Time t", domain: [0, until] },
    y: { label: "Energy e_k", domain: [0, top > 1e-20 ? top : 1] },
    marks: [
      Plot.line(theory, { ...line, stroke: methodColor.nonlinear, strokeDasharray: "2 2" }),
      Plot.line(series, { ...line, stroke: methodColor.finiteVolume, strokeWidth: 2 }),
      Plot.dot(series.slice(-1), { ...line, fill: methodColor.finiteVolume, r: 4 }),
    ],
  });
}

/** The finite-volume solver in a worker, from rest. `other` is the figure whose set-up a button copies. */
export function liveFigure(other: { value: Setup }): HTMLElement {
  const viewer = createViewer({ azimuth: 0.65, elevation: 0.45 });
  const buttons = transport();
  return figure({
    controls: {
      show: choice({ label: "Show", options: fields, value: "y" }),
      ...setupControls("IV", { "latitudinal-poincare": 0.02, "latitudinal-frequency": 1.2 }),
      ekman: ekmanControl(1e-3, { min: 3e-4 }),
      cells: slider({ label: "Cells, about", min: 2000, max: 30000, step: 1000, value: 8000 }),
    },
    hidden: unusedKeys,
    actions: { "Take the set-up from above": () => copySetup(other.value) },
    async draw(values, { width, signal, set, update }) {
      const { axes, ekman, cells, show } = values;
      const frames = batches<LiveFrame>(
        worker,
        { axes, spec: forcingSpec(values), ekman, cells, until } satisfies LiveRequest,
        signal,
      );
      const series: Energy[] = [{ time: 0, energy: 0 }];
      const key = legend(width, [
        { label: "Finite volumes", color: methodColor.finiteVolume },
        { label: "Reduced model, with λ = Re λ_asym", color: methodColor.nonlinear, mark: "dotted" },
      ]);
      let [start, limit]: [LiveFrame["start"], number] = [undefined, 0];

      /** Takes frames up to a time, or one at least, and draws the last. Undefined once the run is over. */
      async function advance(time: number): Promise<View | undefined> {
        let frame: LiveFrame | undefined;
        do {
          frame = (await frames.next()).value?.at(-1);
          if (!frame) return undefined;
          start ??= frame.start;
          series.push({ time: frame.time, energy: frame.energy });
        } while (frame.time < time);
        const { theory = [], warnings = [], cells: count = cells } = start ?? {};
        const component = show === "remainder" ? 1 : "xyz".indexOf(show);
        const sections = frame[show === "remainder" ? "remainders" : "slices"].map(({ plane, velocity }) => ({
          axes,
          plane,
          values: velocity[component],
        }));
        limit = Math.max(limit, largestMagnitude(...sections));
        const scene = await viewer.show(
          { axes, sections: { at: () => sections, limit, label: fields[show] } },
          width,
          Math.min(380, width),
        );
        return {
          picture: [buttons.element, scene, energyChart(theory, series, width), key],
          data: () => [
            ...series.map((row) => ({ method: "finite-volume", ...row })),
            ...theory.map((row) => ({ method: "reduced", ...row })),
          ],
          note: `t = ${frame.time.toFixed(1)} on ${formatNumber(count, 6)} cells.${warnings.map((text) => ` Take care: ${text}.`).join("")}`,
        };
      }

      async function follow(view: View): Promise<void> {
        try {
          for (let next: View | undefined = view; next; next = await buttons.gate().then(() => advance(0)))
            update((view = next));
        } catch (error) {
          update({ ...view, note: `The run stopped: ${(error as Error).message}.` });
        }
        if (!signal.aborted) buttons.stop();
      }

      const first = (await advance(firstPause)) ?? { picture: [] };
      buttons.reset(() => set({}));
      void follow(first);
      return first;
    },
    command: (values) =>
      cli("simulate", {
        axes: values.axes,
        ...forcingSpec(values),
        ekman: values.ekman,
        cells: values.cells,
        start: "rest",
        until,
        out: "run",
      }),
  });
}
