import { climb } from "../../../lib/stability/climb.js";
import { serve } from "../../kit/worker.js";

serve(climb, 250);
