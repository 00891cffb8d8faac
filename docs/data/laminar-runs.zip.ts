import { jsonArchive } from "../../src/paper/archive.js";
import { laminarData, laminarFilms } from "../../src/paper/laminar.js";
import { settling } from "../../src/paper/laminar-settling.js";
import { printed } from "../../src/paper/printed.js";
import { withStoredRuns } from "../../src/paper/turns.js";

const files = await withStoredRuns("laminar", (stored) => ({
  figures: { ...laminarData(stored), settling: settling(stored), printed: printed("lambda_num") },
  ...laminarFilms(stored),
}));
process.stdout.write(jsonArchive(files));
