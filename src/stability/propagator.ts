// Advances disturbances of one degree in the basis of the inertial modes.
//
// The mean spin turns each mode's two amplitudes through an angle, which is done exactly. What is left couples
// different classes only, so it splits into a part above the block diagonal and a part below. Each is nilpotent and
// has an exact exponential. The scheme is symmetric in time, so it neither damps nor excites a neutral mode.
import type { BaseFlow } from "../model/forcing.js";
import { type Dense, resize, upload, view } from "../numerics/dense.js";
import { splittingStages } from "../numerics/splitting.js";
import { type Address, paddedSize, withWorkspace, type Workspace } from "../numerics/workspace.js";
import type { ModeBlock } from "../spectral/mode-block.js";
import type { FlowSurvey } from "./flow-survey.js";
import { couplings } from "./mode-coupling.js";

export interface Passage {
  readonly block: ModeBlock;
  readonly flow: BaseFlow;
  readonly survey: FlowSurvey;
  readonly start: number;
  readonly duration: number;
  readonly steps: number;
}

/** Amplitudes for each class, with a row for each mode and a column for each disturbance; none for a class left out. */
export type Amplitudes = (Dense | undefined)[];

interface Layout {
  readonly workspace: Workspace;
  /** The classes in play, their padded sizes, and where their amplitudes are. */
  readonly present: number[];
  readonly sizes: number[];
  readonly columns: number;
  readonly state: Address[];
}

/** Applies exp(span × part), for the part above (0) or below (1) the block diagonal at this time. */
type Kick = (part: number, time: number, span: number) => void;

function createKick({ block, flow, survey }: Passage, { workspace, present, sizes, columns, state }: Layout): Kick {
  const { addScaled, setScaled, multiplyAdd } = workspace.kernels;
  const links = survey.activeAxes
    .flatMap((axis) => couplings(block, axis))
    .filter(({ row }) => present.includes(row))
    .map(({ axis, row, column, coriolis, advection }) => ({
      axis,
      row,
      column,
      coriolis: upload(workspace, coriolis, sizes[row], sizes[column]),
      advection: upload(workspace, advection, sizes[row], sizes[column]),
    }));
  const orders = [present, present.toReversed()];
  const parts = orders.map((order) =>
    order.map((row, rank) => links.filter((link) => link.row === row && order.indexOf(link.column) > rank)),
  );
  // Unless a class both drives and is driven within a part, the exponential stops at its linear term.
  const above = parts[0].flat();
  const depth = above.some(({ column }) => above.some(({ row }) => row === column)) ? present.length - 1 : 1;
  const before = sizes.map((size) => workspace.allocate(depth > 1 ? size * columns : 0));
  const matrix = workspace.allocate(Math.max(...sizes) ** 2);
  return (part, time, span) => {
    const rotation = flow.rotation(time);
    const q = flow.fluidRotation(time);
    if (depth > 1) for (const c of present) setScaled(before[c], state[c], 1, sizes[c] * columns);
    // Horner's rule, in place: each row reads only rows that come after it.
    for (let power = depth; power >= 1; power--) {
      for (let rank = power - 1; rank < present.length - 1; rank++) {
        const row = orders[part][rank];
        if (power < depth) setScaled(state[row], before[row], 1, sizes[row] * columns);
        for (const { axis, column, coriolis, advection } of parts[part][rank]) {
          const entries = sizes[row] * sizes[column];
          setScaled(matrix, coriolis, (-span / power) * (rotation[axis] - (axis === 2 ? survey.spin : 0)), entries);
          addScaled(matrix, advection, (-span / power) * q[axis], entries);
          multiplyAdd(state[row], matrix, state[column], sizes[row], sizes[column], columns);
        }
      }
    }
  };
}

/** Lets the modes oscillate freely from the time of the stage before this one to its own. */
function createDrift({ block, survey, duration, steps }: Passage, layout: Layout): (stage: number) => void {
  const { workspace, present, columns, state } = layout;
  const pairs = present
    .filter((c) => c % 2 === 0)
    .map((first) => {
      const { frequencies } = block.classes[first];
      const angles = workspace.allocate(2 * frequencies.length * splittingStages.length);
      const heap = workspace.heap();
      for (let stage = 1, next = angles / 8; stage < splittingStages.length; stage++) {
        const span = (splittingStages[stage].time - splittingStages[stage - 1].time) * (duration / steps);
        for (const frequency of frequencies) {
          heap[next++] = Math.cos(survey.spin * frequency * span);
          heap[next++] = Math.sin(survey.spin * frequency * span);
        }
      }
      return { first, angles, rows: frequencies.length };
    });
  return (stage) => {
    for (const { first, angles, rows } of pairs) {
      workspace.kernels.rotateRows(state[first], state[first + 1], angles + 16 * rows * (stage - 1), rows, columns);
    }
  };
}

/** The amplitudes at the end of the passage, divided by e^logScale if they would otherwise overflow. */
export function propagate(passage: Passage, initial: Amplitudes): { amplitudes: Amplitudes; logScale: number } {
  const { block, start, duration, steps } = passage;
  const present = initial.flatMap((matrix, c) => (matrix ? [c] : []));
  const width = initial[present[0]]?.columns ?? 0;
  const columns = paddedSize(width);
  const sizes = block.classes.map(({ frequencies }) => paddedSize(frequencies.length));
  return withWorkspace((workspace) => {
    const { dotProduct, setScaled } = workspace.kernels;
    const state = initial.map((matrix, c) => (matrix ? upload(workspace, matrix, sizes[c], columns) : 0));
    const layout = { workspace, present, sizes, columns, state };
    const [kick, drift] = [createKick(passage, layout), createDrift(passage, layout)];
    const step = duration / steps;
    let logScale = 0;
    kick(0, start, splittingStages[0].weight * step);
    for (let done = 0; done < steps; done++) {
      for (let stage = 1; stage < splittingStages.length; stage++) {
        const { part, time, weight } = splittingStages[stage];
        // The last stage of a step and the first of the next are one and the same.
        const merged = stage === splittingStages.length - 1 && done < steps - 1;
        drift(stage);
        kick(part, start + (done + time) * step, (merged ? 2 : 1) * weight * step);
      }
      if (present.some((c) => dotProduct(state[c], state[c], sizes[c] * columns) > 1e100)) {
        for (const c of present) setScaled(state[c], state[c], 1e-30, sizes[c] * columns);
        logScale += Math.log(1e30);
      }
    }
    const amplitudes = initial.map(
      (matrix, c) => matrix && resize(view(workspace, state[c], sizes[c], columns), matrix.rows, width),
    );
    return { amplitudes, logScale };
  });
}
