import type { Axes } from "../../../lib/model/ellipsoid.js";
import { resonanceWindow } from "../../../lib/model/resonance-window.js";
import { exactEnergies } from "../../../lib/paper/viscous-resonance.js";
import { serve } from "../../kit/worker.js";

serve(({ axes, ekman }: { axes: Axes; ekman: number }) => [exactEnergies(axes, ekman, resonanceWindow(axes, ekman))]);
