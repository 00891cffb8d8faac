import { remembered } from "../../src/paper/cache.js";
import { loadStoredRuns, paperCases } from "../../src/paper/site-runs.js";
import { disturbanceHistory } from "../../src/paper/walls/disturbance.js";
import { readStudy, studyFile } from "../../src/paper/walls/study.js";
import { accountForGap, estimatedOnsets } from "../../src/paper/walls/two-modes.js";
import type { WallData } from "../components/pages/walls/data.js";

const study = readStudy();
if (!study) throw new Error(`${studyFile} is missing; restore it, or run scripts/study-walls.ts`);
const { runs, damaged } = await loadStoredRuns(paperCases("walls"));
const { ekman, poincare, frequency, chi } = study.analyses.gap;
const ekmans = [...new Set(study.onsets.map((onset) => onset.ekman))];
const data: WallData = {
  ...study,
  estimates: remembered(import.meta.url, "estimates", estimatedOnsets)(ekmans),
  gap: remembered(import.meta.url, "gap", accountForGap)({ ekman, poincare, frequency, chi }),
  histories: runs.map(disturbanceHistory),
  damaged,
};
process.stdout.write(JSON.stringify(data));
