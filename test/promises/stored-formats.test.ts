import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readCaseFile } from "../../src/cases/case-file.js";
import { caseKey } from "../../src/cases/case.js";
import { runId } from "../../src/cases/id.js";
import { runCase } from "../../src/runs/run-case.js";
import { lookUp, readRun } from "../../src/runs/store.js";
import { scratch } from "../support/tools.js";

describe("files of format version 1", () => {
  const folder = scratch();
  const fixture = (name) => join("test/promises/version-1", name);

  test("still open, and the checkpoint still resumes", async () => {
    const [plan] = readCaseFile(fixture("cases.toml")).cases;
    const result = readRun(fixture("result.json"));
    expect(caseKey(result.case)).toBe(caseKey(plan));
    const checkpoint = join(folder, "checkpoint");
    copyFileSync(fixture("checkpoint"), checkpoint);
    const notes = [];
    const resumed = await runCase(plan, { checkpoint, onNote: (note) => notes.push(note) });
    expect(notes).toEqual([expect.stringMatching(/resuming at t = 1\./)]);
    expect(Math.abs(resumed.meanEnergy / result.meanEnergy - 1)).toBeLessThan(0.01);
  });

  test("a result of a later version is refused, and not taken for a damaged one", () => {
    const [plan] = readCaseFile(fixture("cases.toml")).cases;
    const later = readFileSync(fixture("result.json"), "utf8").replace('"version":1', '"version":2');
    writeFileSync(join(folder, `${runId(plan)}.json`), later);
    expect(() => lookUp(folder, plan)).toThrow(/format version 2; update libration/);
  });
});
