import { jsonArchive } from "../../src/paper/archive.js";
import { instabilityData, instabilityFilms } from "../../src/paper/instability.js";
import { withStoredRuns } from "../../src/paper/turns.js";

const files = await withStoredRuns("instability", (stored) => ({
  figures: instabilityData(stored),
  ...instabilityFilms(stored),
}));
process.stdout.write(jsonArchive(files));
