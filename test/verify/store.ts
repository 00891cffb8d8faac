// Where a solver's full-size checks leave their results for the verification page.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "vitest";

export function resultStore(path, fingerprint) {
  function store(kind, name, entry) {
    const stored = existsSync(path)
      ? JSON.parse(readFileSync(path, "utf8"))
      : { version: 1, checks: {}, convergence: {} };
    stored[kind][name] = { ...entry, fingerprint: fingerprint() };
    const rounded = (_, value) => (typeof value === "number" ? Number(value.toPrecision(10)) : value);
    writeFileSync(path, JSON.stringify(stored, rounded, 1) + "\n");
  }

  /** The error is relative, unless the expected value is zero. */
  function check(name, group, expected, allowed, { cells, degree, value }) {
    const error = expected === 0 ? value : value / expected - 1;
    store("checks", name, { group, ...(degree ? { degree } : { cells }), value, expected, error, allowed });
    expect.soft(Math.abs(error), name).toBeLessThan(allowed);
    return Math.abs(error);
  }

  return { store, check };
}
