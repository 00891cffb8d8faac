import { designExperiment, type Tank } from "../../../lib/tanks/tank.js";
import { serve } from "../../kit/worker.js";

serve((tank: Tank) => [designExperiment(tank)]);
