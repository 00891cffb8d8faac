import { readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { writeAtomically } from "../../src/files/write.js";
import { scratch } from "../support/tools.js";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

const folder = scratch();
const failOnce = (code) =>
  renameSync.mockImplementationOnce(() => {
    throw Object.assign(new Error(code), { code, syscall: "rename" });
  });

test("a rename that is refused for a moment, as on Windows, is tried again", () => {
  failOnce("EPERM");
  failOnce("EBUSY");
  writeAtomically(join(folder, "file"), "old");
  expect(readFileSync(join(folder, "file"), "utf8")).toBe("old");
});

test("a full disk names the file, and leaves the old content and no draft", () => {
  const path = join(folder, "file");
  writeAtomically(path, "old");
  failOnce("ENOSPC");
  expect(() => writeAtomically(path, "new")).toThrow(`cannot write ${path}: the disk is full`);
  expect([readFileSync(path, "utf8"), readdirSync(folder)]).toEqual(["old", ["file"]]);
});
