// Runs the command that a live figure shows, to set its curve beside the figure's.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { libration } from "../cli/run.js";
import { parseRows } from "./live-figure.js";

/** The largest relative difference in either energy, over the figure's rows. The command is cut short at their end. */
export async function gapFromCommand(code: string, rows: { time: number; energy: number; remainder: number }[]) {
  const folder = mkdtempSync(join(tmpdir(), "libration-live-"));
  try {
    const words = code.split("\n").at(-1)!.split(" ").slice(1);
    const until = words.indexOf("--until") + 1;
    expect(Number(words[until])).toBeGreaterThan(rows.at(-1)!.time - 0.5);
    words[until] = String(rows.at(-1)!.time);
    words[words.indexOf("--out") + 1] = join(folder, "run");
    const { code: exit, stderr } = await libration(words);
    expect(exit, stderr).toBe(0);
    const series = parseRows(readFileSync(join(folder, "run", "series.csv"), "utf8"));
    expect(series.slice(0, rows.length).map((row) => row.time)).toEqual(rows.map((row) => row.time));
    const gaps = rows.flatMap(({ energy, remainder }, n) => [
      energy / series[n].energy - 1,
      remainder / series[n].remainder_energy - 1,
    ]);
    return Math.max(...gaps.map(Math.abs));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
