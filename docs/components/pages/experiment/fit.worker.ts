import { fitResonance } from "../../../lib/tanks/fit-resonance.js";
import type { MeasuredCurve } from "../../../lib/tanks/measurements.js";
import type { Tank } from "../../../lib/tanks/tank.js";
import { serve } from "../../kit/worker.js";

serve(({ curve, tank }: { curve: MeasuredCurve; tank: Tank }) => [fitResonance(curve, tank)]);
