import { join } from "node:path";
import { packageRoot } from "../../src/files/root.js";
import { growthData } from "../../src/paper/instability.js";
import { laminarData } from "../../src/paper/laminar.js";
import { saturationData } from "../../src/paper/saturation.js";
import { paperItems } from "../../src/paper/scorecard.js";
import { withStoredRuns } from "../../src/paper/turns.js";
import { readPages } from "../../src/site/outline.js";
import { findTargets } from "../../src/site/targets.js";

const laminar = await withStoredRuns("laminar", (stored) => ({ ...stored, data: laminarData(stored) }));
const growth = await withStoredRuns("instability", (stored) => ({ ...stored, data: growthData(stored) }));
const saturation = await withStoredRuns("saturation", (stored) => ({ ...stored, data: saturationData(stored) }));
const simulated = { laminar: laminar.data, growth: growth.data, saturation: saturation.data };
const targets = [...findTargets(readPages(join(packageRoot, "docs"))).values()];
const items = (await paperItems(simulated)).map((item) => ({
  ...item,
  ours: targets.filter(({ kind, paper }) => kind === item.kind && paper.includes(String(item.number))),
}));

process.stdout.write(
  JSON.stringify({ items, damaged: [laminar, growth, saturation].flatMap(({ damaged }) => damaged) }),
);
