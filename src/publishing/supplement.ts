import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { ComputationError, InputError, requireInteger, within } from "../numerics/errors.js";
import { readCaseFile } from "../cases/case-file.js";
import type { Case } from "../cases/case.js";
import { mostThreads } from "../engine/team.js";
import { isLockFile, withLock } from "../files/lock.js";
import { namingFile, renamePatiently } from "../files/write.js";
import { scanWarnings } from "../numerics/warnings.js";
import { interruptibly } from "../runs/interrupt.js";
import type { Executor } from "../sweeps/job.js";
import type { RunResult } from "../runs/result.js";
import { runSweep, type SweepEntry } from "../sweeps/sweep.js";
import { buildSite } from "../site/build.js";
import { type Material, writeArchive } from "./archive.js";
import { checkHeading } from "./heading.js";
import { writePages } from "./pages.js";
import { computeTheory } from "./theory.js";
import { zipFolder } from "./zip.js";

export interface SupplementOptions {
  /** A folder that is missing, empty, or an earlier supplement. */
  out: string;
  /** Where the runs go; local processes by default. */
  executor?: Executor;
  /** Threads for each run; one by default. */
  threads?: number;
  /** Compute again the runs that come from older numerics, and keep the old files. */
  recompute?: boolean;
  onProgress?(fraction: number, stage: string): void;
  onNote?(message: string): void;
}

export interface Supplement {
  site: string;
  /** The zip file, or the folder if it is too large for one. */
  archive: string;
  archiveFolder: string;
  computed: number;
  skipped: number;
  /** Of the runs that were kept, those that come from older numerics. */
  stale: string[];
  results: RunResult[];
}

const marker = ".libration-supplement";

function claim(out: string): void {
  if (existsSync(out) && !existsSync(join(out, marker)) && !readdirSync(out).every(isLockFile)) {
    throw new InputError(`${out} holds files that are not a supplement; choose a new or empty folder`);
  }
  mkdirSync(out, { recursive: true });
  writeFileSync(join(out, marker), "libration supplement replaces site/, archive/ and archive.zip in this folder.\n");
}

/** The archive keeps each mesh where the case file looks for it, so the path must work from there too. */
function findMeshes(file: string, source: Buffer, cases: Case[]): Material["meshes"] {
  const paths = cases.flatMap(({ mesh }) => mesh?.path ?? []);
  const places = paths.map((path): [string, string] => {
    const place = relative(dirname(file), path);
    if (isAbsolute(place) || place.split(sep)[0] === ".." || source.includes(path)) {
      throw new InputError(`put the mesh ${path} beside or below the case file, and give its path from there`);
    }
    return [place, path];
  });
  return new Map(places);
}

function requireResults(entries: SweepEntry[]): RunResult[] {
  const results = entries.flatMap(({ result }) => result ?? []);
  if (results.length === entries.length) return results;
  const failed = entries.filter(({ status }) => status === "failed").map(({ id, error }) => `${id} failed (${error})`);
  const reason = failed.join("; ") || "interrupted";
  throw new ComputationError(`${reason}; the finished runs are kept, and the same command goes on from them`);
}

/** Runs the cases of a file that have no result in `out` yet, and writes a site and a data archive of them all. */
export async function buildSupplement(file: string, options: SupplementOptions): Promise<Supplement> {
  requireInteger("threads", options.threads ?? 1, 1, mostThreads);
  const caseFile = readCaseFile(file);
  const { cases } = caseFile;
  const warn = (message: string): void => options.onNote?.(`warning: ${message}`);
  caseFile.warnings?.forEach(warn);
  const source = readFileSync(file);
  const heading = within(file, () => checkHeading(caseFile, warn));
  const meshes = within(file, () => findMeshes(file, source, cases));
  claim(options.out);
  return withLock(options.out, () => assemble(cases, { heading, source, meshes }, options));
}

async function assemble(cases: Case[], parts: Omit<Material, "runs">, options: SupplementOptions): Promise<Supplement> {
  const { executor, threads, recompute, onProgress, onNote } = options;
  const [directory, site, archiveFolder, zip] = ["runs", "site", "archive", "archive.zip"].map((name) =>
    resolve(options.out, name),
  );

  const entries = await interruptibly((signal) =>
    runSweep(cases, {
      ...{ directory, executor, threads, recompute, signal, onNote, exports: true },
      onProgress: (fraction, ended) => onProgress?.(fraction, `${ended} of ${cases.length} runs`),
    }),
  );
  const results = requireResults(entries);
  const runs = results.map((result, i) => {
    onProgress?.(i / results.length, "theory");
    if (entries[i].status === "skipped")
      for (const warning of result.warnings) onNote?.(`warning: ${result.id}: ${warning}`);
    const theoryWarnings: string[] = [];
    const theory = computeTheory(result.case, (warning) => theoryWarnings.push(warning));
    return { result, theory, theoryWarnings, folder: join(directory, result.id) };
  });
  const doubted = runs.map(({ result, theoryWarnings }) => ({ id: result.id, warnings: theoryWarnings }));
  scanWarnings(doubted, ({ id }) => id, "runs").forEach((line) => onNote?.(`warning: ${line}`));
  const material = { ...parts, runs };

  const draft = `${archiveFolder}.partial`;
  rmSync(draft, { recursive: true, force: true });
  namingFile(draft, () => writeArchive(draft, material));
  for (const old of [archiveFolder, zip]) rmSync(old, { recursive: true, force: true });
  renamePatiently(draft, archiveFolder);
  const zipped = namingFile(zip, () => zipFolder(archiveFolder, zip));
  if (!zipped) onNote?.(`warning: the archive is too large to zip here, so it is only the folder ${archiveFolder}`);

  onNote?.("building the site");
  const folder = mkdtempSync(join(tmpdir(), "libration-supplement-"));
  try {
    namingFile(folder, () => writePages(folder, material, zipped ? zip : undefined));
    await interruptibly((signal) => buildSite({ out: site, content: { folder, title: parts.heading.title }, signal }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  const skipped = entries.filter(({ status }) => status === "skipped").length;
  return {
    site,
    archive: zipped ? zip : archiveFolder,
    archiveFolder,
    computed: cases.length - skipped,
    skipped,
    stale: entries.flatMap(({ id, stale }) => (stale ? id : [])),
    results,
  };
}
