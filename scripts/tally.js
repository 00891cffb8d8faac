// @ts-check
// Adds up vitest's JSON reports, and fails unless every test ran and passed: `tally.js REPORT…`.
import { readFileSync } from "node:fs";
import { relative } from "node:path";

/** @typedef {{name: string, assertionResults: {fullName: string, status: string}[]}} FileReport */
/** @type {FileReport[]} */
const files = process.argv.slice(2).flatMap((path) => JSON.parse(readFileSync(path, "utf8")).testResults);
const tests = files.flatMap(({ name, assertionResults }) => assertionResults.map((test) => ({ ...test, file: name })));
const others = tests.filter(({ status }) => status !== "passed");
for (const { status, file, fullName } of others) console.log(`${status}: ${relative(".", file)}: ${fullName}`);

const failed = others.filter(({ status }) => status === "failed").length;
const skipped = others.length - failed;
console.log(`${tests.length - others.length} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ""}`);
if (others.length > 0 || tests.length === 0) process.exitCode = 1;
