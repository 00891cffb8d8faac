import { test } from "vitest";
import { expectCoverage, noises } from "../tanks/coverage.js";

test.each(Object.keys(noises))("with noise that is %s, a fit's uncertainties cover the truth as they should", (kind) =>
  expectCoverage(kind, 200),
);
