import type { FlowSimulation } from "../solver-interface/types.js";
import { period } from "../model/forcing.js";
import { kineticEnergy, uniformVorticityVelocity } from "../model/uniform-vorticity.js";
import { ComputationError } from "../numerics/errors.js";
import type { Vector3 } from "../numerics/vector.js";
import type { Plan } from "./plan.js";
import { solverOf } from "./solvers.js";
import type { Outcome, Recording } from "./outcome.js";
import { analyse } from "./analysis.js";
import { addToSums, averagesOf, framesPerPeriod } from "./averages.js";
import { addSample, emptySeries, seriesColumns, thinned } from "./series.js";
import { type Resources, startSimulation } from "./setup.js";
import { decayTime, periodicCorrection, recentPeriods, zonalSpread } from "./shooting.js";
import { packSlice } from "./slices.js";

/** All that a run needs to go on. */
export interface Snapshot {
  recording: Recording;
  state: Uint8Array;
}

/** Where a case that shoots without `settle` stops shooting. */
const shootingGoal = 0.005;
/** Past this many Newton steps the flow is not laminar, and more would only disturb it. */
const mostShots = 20;

/** Steps between samples: a divisor of the period that resolves both the forcing and the inertial waves. */
function samplingStride(stepsPerPeriod: number, timeStep: number): number {
  let stride = Math.max(1, Math.floor(Math.min(10, stepsPerPeriod / 16, 0.35 / timeStep)));
  while (stepsPerPeriod % stride !== 0) stride--;
  return stride;
}

export interface Mark extends Omit<Recording, "series"> {
  samples: number;
  state: Uint8Array;
}

/** A snapshot, with the plan that it was taken of. */
export interface Sitting extends Snapshot {
  plan: Plan;
}

/** A run that goes on keeps its time step. At a finer resolution it divides that step as far as the solver asks. */
function resumeSimulation(plan: Plan, resources: Resources, earlier: Sitting): FlowSimulation {
  const solver = solverOf(plan);
  let timeStep = solver.timeStepOf(earlier.state);
  if (solver.refines(earlier.plan, plan)) {
    const trial = startSimulation(plan, { mesh: resources.mesh });
    trial.close();
    timeStep /= Math.ceil(timeStep / trial.timeStep - 1e-9);
  }
  // The saved state replaces the start, and a mode can take minutes to find.
  return startSimulation({ ...plan, mode: undefined }, { ...resources, timeStep });
}

/** A case in progress. Everything happens at a step number, so a restored run repeats an unbroken one exactly. */
export class Run {
  readonly simulation: FlowSimulation;
  readonly stepsPerPeriod: number;
  recording: Recording;
  steppingSeconds = 0;
  private readonly stride: number;
  private readonly lastStep: number;
  private readonly correction?: (before: Vector3, now: Vector3) => Vector3;

  constructor(
    readonly plan: Plan,
    resources: Resources = {},
    earlier?: Sitting,
  ) {
    this.correction = plan.settle || plan.shoot ? periodicCorrection(plan) : undefined;
    this.simulation = earlier ? resumeSimulation(plan, resources, earlier) : startSimulation(plan, resources);
    const { timeStep } = this.simulation;
    this.stepsPerPeriod = Math.round(period(plan) / timeStep);
    const interval = earlier?.recording.series.time[1];
    this.stride = interval ? Math.round(interval / timeStep) : samplingStride(this.stepsPerPeriod, timeStep);
    this.lastStep = this.stride * Math.max(1, Math.ceil(plan.until / (timeStep * this.stride) - 1e-6));
    this.recording = { series: emptySeries(plan.probes.length), slices: plan.slices.map(() => []), shots: [] };
    if (!earlier) this.record();
    else {
      this.simulation.restore(earlier.state);
      this.recording = earlier.recording;
    }
  }

  get settled(): boolean {
    const { settle, kicks, slices, fit, average } = this.plan;
    if (!settle || this.simulation.steps % this.stepsPerPeriod !== 0) return false;
    const awaited = [
      ...kicks.map(({ time }) => time),
      ...slices.flatMap(({ times }) => times),
      ...(fit ?? []),
      ...(average ?? []),
    ];
    const pending = awaited.some((time) => this.stepAt(time) >= this.simulation.steps);
    return (
      !pending && this.simulation.time >= decayTime(this.plan) && (this.recording.periodicError ?? Infinity) <= settle
    );
  }

  get done(): boolean {
    return this.simulation.steps >= this.lastStep || this.settled;
  }

  /** From 0 to 1. A run that settles is measured by the logarithm of its distance from the periodic state. */
  get progress(): number {
    if (this.done) return 1;
    const { settle } = this.plan;
    const share = this.simulation.steps / this.lastStep;
    if (!settle) return share;
    const left = Math.max(0, Math.log((this.recording.periodicError ?? 1) / settle));
    const periodsLeft = 1 + (left * decayTime(this.plan)) / ((this.plan.shoot ? 2 : 1) * period(this.plan));
    const periods = this.simulation.steps / this.stepsPerPeriod;
    return Math.max(share, periods / (periods + periodsLeft));
  }

  step(): void {
    const { simulation } = this;
    for (const { time, amplitude, seed } of this.plan.kicks) {
      if (this.stepAt(time) !== simulation.steps) continue;
      try {
        simulation.perturb({ amplitude, seed });
      } catch (error) {
        if (!(error instanceof ComputationError)) throw error;
        throw new ComputationError(
          `the kick of ${amplitude} at t = ${time} is too strong for the time step (${error.message})`,
        );
      }
      delete this.recording.periodicError;
    }
    const started = performance.now();
    simulation.step();
    this.steppingSeconds += (performance.now() - started) / 1000;
    this.record();
    if (simulation.steps % this.stepsPerPeriod === 0) this.approachPeriodicState();
  }

  /** A point to come back to. Its cost does not grow with the run, since the series are not copied. */
  mark(): Mark {
    const { series, slices, shots, periodicError, sums } = this.recording;
    return {
      samples: series.time.length,
      slices: [...slices],
      shots: [...shots],
      periodicError,
      sums,
      state: this.simulation.save(),
    };
  }

  rewind({ samples, state, ...rest }: Mark): void {
    this.simulation.restore(state);
    const { series } = this.recording;
    for (const [, column] of seriesColumns(series)) column.length = samples;
    this.recording = { series, ...rest, slices: [...rest.slices], shots: [...rest.shots] };
  }

  outcome(): Outcome {
    const { plan, recording } = this;
    const { size, steps, timeStep, time } = this.simulation;
    const accuracy = this.simulation.accuracy();
    const analysis = analyse(plan, recording.series, recording.shots);
    const warnings = [...this.simulation.warnings, ...accuracy.warnings, ...analysis.warnings];
    if (steps < this.stepsPerPeriod) warnings.push("the run is shorter than a period, so its mean energy is partial");
    if (plan.settle && !this.settled) warnings.push(`the flow had not settled to ${plan.settle} by t = ${plan.until}`);
    const { sums, series, ...rest } = recording;
    const kept = { series: thinned(series, plan.thin), ...rest, ...(sums && { averages: averagesOf(sums, series) }) };
    return { ...size, steps, timeStep, time, ...analysis, ...accuracy, warnings, ...kept };
  }

  private stepAt(time: number): number {
    return Math.round(time / this.simulation.timeStep);
  }

  private record(): void {
    const { simulation, plan, recording, stepsPerPeriod } = this;
    const { steps } = simulation;
    if (steps % this.stride === 0) {
      const probes = plan.probes.map((position) => simulation.probe(position));
      addSample(recording.series, { ...simulation.diagnostics(), ...simulation.budget() }, probes);
    }
    const isFrame = (perPeriod: number): boolean =>
      Math.floor((steps * perPeriod) / stepsPerPeriod) > Math.floor(((steps - 1) * perPeriod) / stepsPerPeriod);
    if (plan.average && isFrame(framesPerPeriod)) {
      // Whole periods, so that what oscillates with the forcing cancels.
      const [first, end] = plan.average.map((time) => this.stepAt(time));
      const last = first + stepsPerPeriod * Math.max(1, Math.floor((end - first) / stepsPerPeriod));
      if (steps > first && steps <= last) recording.sums = addToSums(recording.sums, simulation);
    }
    plan.slices.forEach(({ plane, resolution, remainder, times, lastPeriod }, i) => {
      // A run that may settle cannot know which period is its last.
      const late = plan.settle !== undefined || steps > this.lastStep - stepsPerPeriod;
      const due = lastPeriod ? late && isFrame(lastPeriod) : times.some((t) => this.stepAt(t) === steps);
      if (!due) return;
      const kept = recording.slices[i].filter(({ time }) => !lastPeriod || this.stepAt(time) > steps - stepsPerPeriod);
      recording.slices[i] = [...kept, packSlice(simulation.slice({ plane, resolution, remainder }), remainder)];
    });
  }

  private approachPeriodicState(): void {
    const { simulation, plan, recording, stepsPerPeriod } = this;
    const { steps, time } = simulation;
    // After the start, a shot or a kick, the Ekman layers get one period to form before the next one is measured.
    const jolts = [0, ...recording.shots, ...plan.kicks.map((kick) => kick.time)].map((each) => this.stepAt(each));
    if (!this.correction || jolts.some((step) => step < steps && step > steps - 2 * stepsPerPeriod)) return;

    const { series } = recording;
    const rotationAt = (step: number): Vector3 => {
      const [x, y, z] = series.fluidRotation.map((column) => column[step / this.stride]);
      return [x, y, z];
    };
    const correction = this.correction(rotationAt(steps - stepsPerPeriod), rotationAt(steps));
    const { energy, spread } = recentPeriods(plan, series);
    const distance = energy === 0 ? 0 : 2 * Math.sqrt(kineticEnergy(plan.axes, correction) / energy);
    const { zonal } = solverOf(plan).settling;
    const drift = zonal && zonalSpread(plan, series);
    recording.periodicError = Math.max(
      distance,
      spread,
      drift && drift.size > 0 ? drift.spread / (zonal * drift.size) : 0,
    );

    const horizon = Math.min(this.lastStep, ...plan.kicks.map((kick) => this.stepAt(kick.time)));
    const allowed = plan.shoot && recording.shots.length < mostShots && steps + 2 * stepsPerPeriod <= horizon;
    if (!allowed || distance <= (plan.settle ?? shootingGoal)) return;
    simulation.add((position) => uniformVorticityVelocity(plan.axes, correction, position));
    recording.shots.push(time);
  }
}
