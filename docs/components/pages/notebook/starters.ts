// What a new notebook can start from. The tests type-check and run each.

export const starters: Record<string, string> = {
  "A resonance curve": `import * as Plot from "@observablehq/plot";
import { range } from "d3";
import { geometries, latitudinalLibration, linearResponse, spinOverDecay } from "libration";

const axes = geometries.IV;
const lambda = spinOverDecay(axes).real;
const curve = range(1, 1.4, 0.002).map((frequency) => {
  const forcing = latitudinalLibration({ poincare: 0.005, frequency });
  return { frequency, energy: linearResponse({ axes, forcing, ekman: 5e-5, lambda }).meanEnergy };
});
Plot.line(curve, { x: "frequency", y: "energy" }).plot({ y: { type: "log", grid: true } });`,

  "A table of modes": `import * as aq from "arquero";
import { geometries, inertialModes } from "libration";

const modes = [1, 2, 3].flatMap((degree) => inertialModes(geometries.triaxial, degree));
aq.from(modes).select("degree", "frequency", "equatorialSymmetry").orderby("frequency");`,

  "A growth rate": `import { baseFlow, geometries, globalGrowth, latitudinalLibration } from "libration";

const libration = latitudinalLibration({ poincare: 0.1, frequency: 3.3 });
const flow = baseFlow(libration, geometries.triaxial);
[2, 3, 4, 5].map((degree) => ({ degree, growthRate: globalGrowth(flow, { degree }).growthRate }));`,
};
