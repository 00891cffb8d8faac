import { join } from "node:path";
import { expect, vi } from "vitest";
import { readCheckpoint } from "../../src/runs/checkpoint.js";
import { runCase } from "../../src/runs/run-case.js";

export const quick = { axes: "IV", poincare: 0.005, frequency: 1.5, ekman: 1e-2, cells: 400, until: 1 };
export const long = { ...quick, name: "long", until: 150 };
export const patiently = { timeout: 120_000, interval: 20 };

let unbroken;
export const unbrokenSeries = async () => (unbroken ??= await runCase(long)).series;
export const underWay = (directory) =>
  vi.waitFor(
    () => expect(readCheckpoint(join(directory, ".work/long.checkpoint"))?.time).toBeGreaterThan(0),
    patiently,
  );

export const toml = (keys) =>
  Object.entries(keys)
    .map(([key, value]) => `${key} = ${JSON.stringify(value)}\n`)
    .join("");
