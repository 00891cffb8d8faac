import { join } from "node:path";
import { packageRoot } from "../../src/files/root.js";
import { instabilityData } from "../../src/paper/instability.js";
import { laminarData } from "../../src/paper/laminar.js";
import { paperItems } from "../../src/paper/scorecard.js";
import { withStoredRuns } from "../../src/paper/turns.js";
import { readPages } from "../../src/site/outline.js";
import { findTargets } from "../../src/site/targets.js";

const laminar = await withStoredRuns("laminar", (stored) => ({ ...stored, data: laminarData(stored) }));
const instability = await withStoredRuns("instability", (stored) => ({ ...stored, data: instabilityData(stored) }));
const targets = [...findTargets(readPages(join(packageRoot, "docs"))).values()];
const items = (await paperItems(laminar.data, instability.data)).map((item) => ({
  ...item,
  ours: targets.filter(({ kind, paper }) => kind === item.kind && paper.includes(String(item.number))),
}));

process.stdout.write(JSON.stringify({ items, damaged: [...laminar.damaged, ...instability.damaged] }));
