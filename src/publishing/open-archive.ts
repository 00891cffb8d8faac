import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { z } from "zod";
import { readBytes } from "../files/read.js";
import { decodeText } from "../files/text.js";
import { InputError } from "../numerics/errors.js";
import { mostCases } from "../cases/case-file.js";
import { archiveVersion, manifestFile } from "./archive.js";
import { unzipInto } from "./zip.js";

const manifestSchema = z.object({
  format: z.literal("libration-archive"),
  release: z.string(),
  title: z.string(),
  runs: z.array(z.string()).max(mostCases),
  pages: z.array(z.string()).default([]),
  files: z.array(z.string()).default([]),
});

export function readManifest(folder: string): z.output<typeof manifestSchema> {
  let content: { version?: unknown } | null = null;
  try {
    content = JSON.parse(decodeText(readBytes(join(folder, manifestFile), 1e6), manifestFile));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  if (Number(content?.version) > archiveVersion) {
    throw new InputError(`the archive has format version ${Number(content?.version)}; update libration to read it`);
  }
  const { data } = manifestSchema.safeParse(content);
  if (!data) throw new InputError(`${manifestFile} is damaged, or is not that of a libration archive`);
  return data;
}

/** The archive may be the folder itself, a supplement's archive/, or the one folder that someone zipped it in. */
function findArchive(folder: string, name: string): string {
  const inner = readdirSync(folder).filter((entry) => entry !== "__MACOSX");
  const places = [folder, join(folder, "archive"), ...(inner.length === 1 ? [join(folder, inner[0])] : [])];
  const found = places.find((place) => existsSync(join(place, manifestFile)));
  if (found) return found;
  throw new InputError(`${name} has no ${manifestFile}; give the archive.zip or archive folder of a supplement`);
}

/** Calls `use` with the archive as a folder, unpacking a zip file to a temporary one. */
export async function withArchive<T>(path: string, use: (folder: string) => Promise<T>): Promise<T> {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return use(findArchive(path, path));
  const scratch = mkdtempSync(join(tmpdir(), "libration-verify-"));
  try {
    unzipInto(path, scratch);
    return await use(findArchive(scratch, path));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
