import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { printed, readData } from "../../src/paper/printed.js";
import { scratch } from "../support/tools.js";

const root = vi.hoisted(() => ({ packageRoot: "." }));
vi.mock("../../src/files/root.js", () => root);
const windows = scratch();

test("the tables in data/ read the same with CRLF and a byte-order mark", () => {
  const files = readdirSync("data").filter((file) => /\.(csv|json)$/.test(file));
  const read = () => ({ texts: files.map(readData), lambda: printed("lambda_num") });
  const plain = read();
  expect(Object.keys(plain.lambda)).toContain("IV");
  mkdirSync(join(windows, "data"));
  for (const file of files)
    writeFileSync(join(windows, "data", file), `\uFEFF${readData(file).replaceAll("\n", "\r\n")}`);
  root.packageRoot = windows;
  expect(readFileSync(join(windows, "data", files[0]), "utf8")).toContain("\r\n");
  expect(read()).toEqual(plain);
});
