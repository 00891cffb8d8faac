// The paper's non-linear run, live: the laminar flow ripples, breaks up and saturates.
import type { CaseInput } from "../../../lib/cases/case.js";
import { geometries } from "../../../lib/model/ellipsoid.js";
import { period } from "../../../lib/model/forcing.js";
import type { Libration } from "../../../lib/model/latitudinal.js";
import { legend } from "../../kit/chart.js";
import { methodColor } from "../../kit/colors.js";
import { choice, slider } from "../../kit/controls.js";
import { figure, type View } from "../../kit/figure.js";
import type { Values } from "../../kit/link-state.js";
import { frequencyControl, poincareControl } from "../../kit/parameters.js";
import { formatNumber } from "../../kit/text.js";
import { warningList } from "../../kit/warning-list.js";
import { aside } from "../../live/aside.js";
import { simulateCommand } from "../../live/command.js";
import { createFlowView, type FlowView } from "../../live/flow-view.js";
import { fields, type Frame } from "../../live/messages.js";
import { createPlayer, unhurried } from "../../live/player.js";
import type { Progress } from "../../live/session.js";
import { degreeChart, energyChart } from "./breakdown-charts.js";
import { breakdownNote } from "./breakdown-note.js";
import type { FloquetAnswer, FloquetRequest } from "./floquet.worker.js";

const floquetWorker = import.meta.resolve("./floquet.worker.js");
const container = { axes: geometries.triaxial, ekman: 1e-4 };
/** Enough for the finest mode within the sliders' reach. */
const floquetDegree = 18;
/** One press of Run goes well into saturation. Further presses go on, up to the longest run that a case allows. */
const [span, until] = [200, 100_000];
/** Half a period, when the laminar flow is at its fastest again. */
const opening = 1.15;
/** Any faster, and the colours would flash as the flow reverses. */
const periodsPerSecond = 2.4;
/** About a sixth of the laminar flow's speed. */
const kick = 0.02;

/** The far ends of the sliders: the strongest libration, and the nearest to resonance. */
const roughest = { poincare: 0.35, frequency: 2.3 };

const controls = {
  show: choice({ label: "Show", options: fields, value: "z" }),
  poincare: poincareControl(0.3, { min: 0, max: roughest.poincare, log: false, step: 0.01 }),
  frequency: frequencyControl(2.7, { min: roughest.frequency, max: 4.3, step: 0.01 }),
  degree: slider({ label: "Highest degree", min: 12, max: 40, step: 1, value: 24 }),
};
type Chosen = Values<typeof controls>;

function caseOf({ poincare, frequency, degree }: Chosen): CaseInput {
  // The laminar flow has a symmetry that it would keep for ever. The noise breaks it, as any real tank would.
  return { ...container, poincare, frequency, wall: "stress-free", solver: "galerkin", degree, noise: 1e-3, until };
}

function commandOf(values: Chosen, frame?: Frame): string {
  if (!frame) return simulateCommand({ ...caseOf(values), until: span }, "run");
  const { plan, time, steered } = frame;
  const { poincare, frequency, stepsPerPeriod, kicks } = plan;
  // A run stops up to a step past the end of a span.
  const end = Math.max(span * Math.ceil((time - 0.1) / span), ...kicks.map((each) => each.time));
  const command = simulateCommand({ ...caseOf(values), poincare, frequency, stepsPerPeriod, kicks, until: end }, "run");
  return steered
    ? `# The run was steered, so this repeats it only up to t = ${steered.first.toFixed(1)}.\n${command}`
    : command;
}

/** The Floquet growth rate, if it is known, and its words in the key. */
interface Slope {
  rate?: number;
  label: string;
  warnings?: string[];
}

/** Draws each frame at one width. Where there is room, the bars stand beside the 3D view. */
function painter(
  flowView: FlowView,
  width: number,
  libration: Libration,
  slope: Slope,
): (progress: Progress) => Promise<View> {
  const beside = width >= 640;
  const side = beside ? Math.round(0.36 * width) : width;
  const [viewWidth, viewHeight] = beside ? [width - side, 330] : [width, Math.round(Math.min(330, 0.75 * width))];
  const charts = unhurried(({ tracks: [track] }) => ({
    degrees: degreeChart(track.frame.accuracy.energyByDegree ?? [], side, beside ? 280 : 180),
    energy: energyChart(track, span, slope.rate, width),
    key: legend(width, [
      { label: "Whole flow", color: methodColor.galerkin },
      { label: "Remainder", color: "var(--ink)" },
      { label: slope.label, color: methodColor.spectral, mark: "dashed" },
    ]),
  }));
  const doubts = warningList(slope.warnings?.map((warning) => `in the Floquet analysis, ${warning}`) ?? []);
  return async (progress) => {
    const [track] = progress.tracks;
    const [view] = await flowView(progress, container.axes, viewWidth, viewHeight);
    const { degrees, energy, key } = charts(progress);
    return {
      picture: [...(beside ? [view, degrees, energy, key] : [view, energy, key, degrees]), ...doubts],
      data: () =>
        track.history.map(({ time, energy, remainderEnergy }) => ({ time, energy, remainder: remainderEnergy })),
      note: breakdownNote(track, libration),
    };
  };
}

export function breakdownFigure(): HTMLElement {
  const flowView = createFlowView({ azimuth: 1, elevation: 0.6, reach: 0.7 });
  const player = createPlayer({ opening, span, kick, roughest });
  const floquetFor = aside<FloquetRequest, FloquetAnswer>(floquetWorker);
  return player.attach(
    figure({
      controls,
      async *draw(values, context) {
        const libration = { poincare: values.poincare, frequency: values.frequency };
        const pace = periodsPerSecond * period(libration);
        const wish = { cases: [caseOf(values)], field: values.show, pace, steer: libration };
        const drawWith = (slope: Slope): Promise<View> =>
          player.draw(wish, context, painter(flowView, context.width, libration, slope));
        const slope = floquetFor({ ...container, ...libration, degree: floquetDegree }).then(
          ({ growthRate: rate, warnings }) => ({
            rate,
            warnings,
            label: `Floquet slope, σ = ${formatNumber(rate, 2)}`,
          }),
          (error: Error) => ({ label: "Floquet slope: not found", warnings: [error.message] }),
        );
        // The analysis takes seconds, and the run does not wait for it. One that is known already wins this race.
        const pending = new Promise<Slope>((resolve) => setTimeout(resolve, 0, { label: "Floquet slope: computing" }));
        yield await drawWith(await Promise.race([slope, pending]));
        yield await drawWith(await slope);
      },
      command: (values) => commandOf(values, player.session.tracks[0]?.frame),
    }),
  );
}
