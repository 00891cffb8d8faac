import type { SurveyRequest } from "./survey.worker.js";

/** The survey's two scans, as a cell. */
export function surveyCode({ axes, spec, ekman, degree, parameter, range }: Omit<SurveyRequest, "scan">): string {
  const fixed = Object.entries(spec).flatMap(([key, value]) =>
    key === parameter ? [] : `${key}: ${JSON.stringify(value)}`,
  );
  return `import { range } from "d3";
import { baseFlow, createForcing, energyBound, globalGrowth, linearResponse } from "libration";
import { localGrowth, spinOverDecay, type Axes, type BaseFlow } from "libration";

const axes: Axes = [${axes.join(", ")}];
const [ekman, lambda, from, to] = [${ekman}, spinOverDecay(axes).real, ${range.join(", ")}];
const forcingAt = (${parameter}: number) => createForcing({ ${fixed.join(", ")}, ${parameter} });
const scan = (count: number) => range(count).map((i) => from + ((to - from) * i) / (count - 1));
function rate(method: string, ${parameter}: number, find: (flow: BaseFlow) => number) {
  try {
    const flow = baseFlow(forcingAt(${parameter}), axes);
    const times = range(16).map((i) => (i * Math.PI) / 8 / flow.frequency);
    const slow = times.every((time) => Math.hypot(...flow.fluidRotation(time)) <= 1);
    return { method, ${parameter}, growthRate: slow ? find(flow) : null };
  } catch {
    return { method, ${parameter}, growthRate: null }; // The method has no answer here.
  }
}
[
  ...scan(600).map((${parameter}) => {
    const { meanEnergy } = linearResponse({ axes, ekman, lambda, forcing: forcingAt(${parameter}) });
    return { method: "linear", ${parameter}, meanEnergy };
  }),
  ...scan(301).flatMap((x, i) => [
    rate("bound", x, (flow) => energyBound(flow).chi),
    rate("global", x, (flow) => globalGrowth(flow, { degree: ${degree} }).growthRate),
    ...(i > 0 && i % 10 === 0 ? [rate("local", x, (flow) => localGrowth(flow).growthRate)] : []),
  ]),
];`;
}
