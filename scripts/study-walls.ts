// Computes what is missing from data/walls.json, and saves it after each result:
//   npx tsx scripts/study-walls.ts [PART …]
// The parts are the keys of `parts`, and all run by default. To compute everything afresh, delete the file first.
import { renameSync, writeFileSync } from "node:fs";
import type { Truncation } from "../src/galerkin/layout.js";
import type { NoSlipStart } from "../src/galerkin/no-slip-growth.js";
import { requireOneOf } from "../src/numerics/errors.js";
import { norm } from "../src/numerics/vector.js";
import {
  analyse,
  type Analysis,
  digits,
  type Setting,
  wallAxes,
  wallFingerprint,
} from "../src/paper/walls/analysis.js";
import { modelSpeed, searchOnset } from "../src/paper/walls/onset-search.js";
import { readStudy, studyFile, studyVersion, type WallStudy } from "../src/paper/walls/study.js";
import { currentProvenance } from "../src/runs/provenance.js";

const stored = readStudy();
const fingerprint = wallFingerprint();
if (stored?.fingerprint.some((value, i) => Math.abs(value / fingerprint[i] - 1) > 1e-4))
  throw new Error(`the numerics have changed since ${studyFile} was written; delete it`);
const provenance = { ...currentProvenance(1), cpuSeconds: stored?.provenance.cpuSeconds ?? 0 };
const study: WallStudy = {
  version: studyVersion,
  fingerprint,
  onsets: [],
  analyses: {},
  sections: {},
  ...stored,
  provenance,
};

function save(): void {
  const cpuSeconds = Math.round(provenance.cpuSeconds + process.cpuUsage().user / 1e6);
  writeFileSync(`${studyFile}.part`, `${JSON.stringify({ ...study, provenance: { ...provenance, cpuSeconds } })}\n`);
  renameSync(`${studyFile}.part`, studyFile);
}

let start: NoSlipStart | undefined;

/** Each analysis starts from the last, unless `start` has been cleared. */
function run(setting: Setting): ReturnType<typeof analyse> {
  const before = process.cpuUsage();
  const done = analyse(setting, start);
  start = done.result.start;
  const { ekman, frequency, poincare, degree, harmonics, modes } = done.analysis;
  const found = modes.map(
    (mode) => `σ ${mode.growthRate} (${mode.parity}, ${mode.frequencies}, tail ${mode.tail}, wall ${mode.wallShare})`,
  );
  const seconds = (process.cpuUsage(before).user / 1e6).toFixed(1);
  console.log(
    `E ${ekman} ω ${frequency} ε ${poincare} at ${degree}, ${harmonics}: ${found.join("; ")}, in ${seconds} s`,
  );
  return done;
}

/** Enough for an onset to a few parts in a thousand. */
const quick = { refinement: 0.7, tolerance: 3e-3, count: 1 };
const maps = [
  { ekman: 1e-3, search: { degree: 24, harmonics: 12 }, check: { degree: 28, harmonics: 18 } },
  { ekman: 5e-4, search: { degree: 28, harmonics: 14 }, check: { degree: 34, harmonics: 20 } },
];
const frequencies = [3.7, 3.5, 3.3, 3, 2.7, 2.4, 2.1, 1.9, 1.7];

/** At the direct resonance the fastest modes are much finer, and need more harmonics. */
function raised(usual: Truncation, frequency: number): Truncation {
  return frequency < 1.8 ? { degree: usual.degree + 4, harmonics: usual.harmonics + 8 } : usual;
}

function mapOnset({ ekman, search }: (typeof maps)[number]): void {
  let speed = 10 * Math.sqrt(ekman);
  for (const frequency of frequencies) {
    let onset = study.onsets.find((known) => known.ekman === ekman && known.frequency === frequency);
    if (!onset) {
      start = undefined;
      const analyseAt = (poincare: number): Analysis =>
        run({ ekman, frequency, poincare, ...raised(search, frequency), ...quick }).analysis;
      study.onsets.push((onset = searchOnset({ ekman, frequency, speed }, analyseAt)));
      save();
    }
    speed = modelSpeed(ekman, onset);
  }
}

function checkOnsets({ ekman, check }: (typeof maps)[number]): void {
  for (const onset of study.onsets) {
    if (onset.check || onset.ekman !== ekman) continue;
    start = undefined;
    onset.check = run({
      ekman,
      frequency: onset.frequency,
      poincare: onset.trials[0].poincare,
      ...raised(check, onset.frequency),
      ...quick,
    }).analysis;
    save();
  }
}

function single(name: string, setting: Setting, section: boolean = false): void {
  if (study.analyses[name]) return;
  const { analysis, result } = run(setting);
  study.analyses[name] = analysis;
  if (section) {
    const resolution = 72;
    const speed = Array.from({ length: resolution ** 2 }, (_, i) => {
      const [x, z] = [i % resolution, Math.floor(i / resolution)].map((k) => (2 * k + 1) / resolution - 1);
      if (Math.hypot(x, z) >= 1) return 0;
      const position = [wallAxes[0] * x, 0, wallAxes[2] * z] as const;
      return digits(Math.hypot(norm(result.velocity(position)), norm(result.quadrature(position))), 3);
    });
    study.sections[name] = { resolution, speed };
  }
  save();
}

const layerCase = { ekman: 2e-4, frequency: 3.5, poincare: 0.45, ...quick, tolerance: 2e-3 };
const parts: Record<string, () => void> = {
  "map-1": () => mapOnset(maps[0]),
  gap: () => {
    start = undefined;
    single("gap", {
      ekman: 5e-4,
      frequency: 3.35,
      poincare: 0.3,
      degree: 30,
      harmonics: 12,
      refinement: 1,
      tolerance: 3e-4,
      count: 3,
    });
  },
  "map-2": () => mapOnset(maps[1]),
  layer: () => {
    start = undefined;
    single("layer 14", { ...layerCase, degree: 36, harmonics: 14 });
    single("layer 20", { ...layerCase, degree: 40, harmonics: 20 }, true);
  },
  runs: () => {
    start = undefined;
    for (const poincare of [0.75, 1.05])
      single(`run ${poincare}`, {
        ekman: 1e-3,
        frequency: 3.3,
        poincare,
        ...maps[0].search,
        ...quick,
        tolerance: 1e-3,
        count: 2,
      });
  },
  "check-1": () => checkOnsets(maps[0]),
  "check-2": () => checkOnsets(maps[1]),
};

const names = Object.keys(parts);
const asked = process.argv.slice(2).map((name) => requireOneOf("a part", name, names));
for (const name of asked.length > 0 ? asked : names) parts[name]();
