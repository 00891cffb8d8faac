import { type Axes, geometries } from "../../src/model/ellipsoid.js";
import { remembered } from "../../src/paper/cache.js";
import { printed } from "../../src/paper/printed.js";
import { fittedResonance } from "../../src/paper/viscous-resonance.js";
import { dampedPairs } from "../../src/stability/onset.js";

const ekman = 5e-5;
const resonance = remembered(import.meta.url, "resonance", (axes: Axes) => fittedResonance(axes, ekman));
const resonances = (["I", "III", "IV"] as const).map((name) => [name, resonance(geometries[name])]);
const paper = { real: printed("lambda_real"), imaginary: printed("lambda_imaginary"), fitted: printed("lambda_num") };
const pairs = dampedPairs(geometries.triaxial, 3);
process.stdout.write(JSON.stringify({ ekman, resonances: Object.fromEntries(resonances), paper, pairs }));
