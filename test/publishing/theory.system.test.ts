import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { buildSupplement } from "../../src/publishing/supplement.js";

vi.mock("../../src/publishing/authoring/shell.js", async (original) => ({
  ...(await original()),
  ...(await import("./empty-shell.js")),
}));

const scratch = mkdtempSync(join(tmpdir(), "libration-theory-"));
afterAll(() => rmSync(scratch, { recursive: true }));

test("a supplement says which theories are doubtful or missing, in its notes, its archive and its page", async () => {
  const file = join(scratch, "cases.toml");
  writeFileSync(
    file,
    'title = "A test"\nauthors = ["The test team"]\naxes = "spheroid"\npoincare = 0.01\nekman = 1e-2\ncells = 300\n' +
      'until = 5\n[[case]]\nname = "resonant"\nfrequency = 1.6\n',
  );
  const notes = [];
  const { archiveFolder, site } = await buildSupplement(file, {
    out: join(scratch, "out"),
    onNote: (note) => notes.push(note),
  });
  const readme = readFileSync(join(archiveFolder, "README.md"), "utf8");
  const [run] = JSON.parse(readFileSync(join(site, "runs.json"), "utf8"));
  for (const text of [notes.join("\n"), readme, run.warnings.join("\n")]) {
    expect(text).toMatch(/energy is doubtful.+ the wall layer is 20/);
    expect(text).toMatch(/rate is left empty.+over resonance/);
    expect(text).not.toMatch(/spectral.+energy is/);
  }
});
