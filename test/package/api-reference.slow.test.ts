import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { apiPage, apiReference } from "../../scripts/api-reference.js";
import * as library from "../../src/index.js";
import * as node from "../../src/node.js";

test("the API reference is what `npm run api` makes of the source, and has every public name", async () => {
  const page = readFileSync(apiPage, "utf8");
  expect(page).toBe(await apiReference());
  const names = Object.keys({ ...library, ...node });
  expect(names.filter((name) => !page.includes(`### ${name}\n`) && !page.includes(`| \`${name}\` |`))).toEqual([]);
});
