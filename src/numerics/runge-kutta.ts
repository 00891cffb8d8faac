/** Writes dy/dt at this time and state into `rate`. */
export type Derivative = (time: number, state: Float64Array, rate: Float64Array) => void;

/** Advances `state` in place from `time` by `step`. */
export type RungeKuttaStep = (time: number, state: Float64Array, step: number) => void;

/** The classical fourth-order scheme for `size` unknowns. A step allocates nothing. */
export function rungeKutta4(derivative: Derivative, size: number): RungeKuttaStep {
  const [stage, rate, sum] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  return (time, state, step) => {
    derivative(time, state, sum);
    for (let i = 0; i < size; i++) stage[i] = state[i] + 0.5 * step * sum[i];
    for (let reach = 0.5; reach <= 1; reach += 0.5) {
      derivative(time + 0.5 * step, stage, rate);
      for (let i = 0; i < size; i++) {
        sum[i] += 2 * rate[i];
        stage[i] = state[i] + reach * step * rate[i];
      }
    }
    derivative(time + step, stage, rate);
    for (let i = 0; i < size; i++) state[i] += (step / 6) * (sum[i] + rate[i]);
  };
}
