import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { oldestNode, oldNodeMessage } from "../../src/cli/node-floor.js";
import { createDisplay } from "../../src/site/display.js";

function shown(isTTY) {
  let text = "";
  const display = createDisplay({ isTTY, columns: 50, write: (more) => (text += more) });
  for (let done = 0; done <= 10; done++) {
    const loaders = Array.from({ length: 10 }, (_, i) => ({
      name: `data/${i}.json`,
      status: i < done ? "done" : "running",
    }));
    if (done > 5) Object.assign(loaders[5], { status: "failed", error: "no luck" });
    display.update({ draft: done > 1 ? "draft" : undefined, loaders });
  }
  display.end();
  return text;
}

test("a log gets one line for the pages and one for a failure", () => {
  expect(shown(false)).toBe(
    "The pages are built. Their data is still being computed.\nThe loader data/5.json.ts failed: no luck\n",
  );
});

test("a terminal gets one line that is rewritten, fits, and goes in the end", () => {
  const text = shown(true);
  expect(text.match(/\n/g)).toHaveLength(1);
  expect(text).toContain("\rThe pages are built. 4 of 10 data files are");
  for (const line of text.replaceAll("\x1b[K", "").split("\r")) expect(line.length).toBeLessThan(50);
  expect(text.endsWith("\r\x1b[K")).toBe(true);
});

test("an old Node is told which it needs, as package.json has it", () => {
  expect(JSON.parse(readFileSync("package.json", "utf8")).engines.node).toBe(`>=${oldestNode}`);
  for (const version of ["18.20.8", "20.9.0", "20.18.3"])
    expect(oldNodeMessage(version)).toContain(`needs Node 20.19 or later, and this is Node ${version}`);
  for (const version of ["20.19.0", "20.100.0", "22.0.0", "100.0.0"]) expect(oldNodeMessage(version)).toBeUndefined();
});
