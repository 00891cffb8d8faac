import { expect, test, vi } from "vitest";
import { libration } from "../cli/run.js";

// The true ladder ends short of the tolerance only after a minute's work, so this one ends early.
vi.mock("../../src/spectral/no-slip-resolution.js", async (original) => {
  const module = await original<typeof import("../../src/spectral/no-slip-resolution.js")>();
  return { ...module, resolutions: (axes, ekman, frequency) => module.resolutions(axes, ekman, frequency).slice(0, 2) };
});

test.each(["1.2", "1.1:1.2:2"])("a no-slip response at %s that ends above its tolerance says so", async (frequency) => {
  const line = `response --model spectral --axes I --ekman 0.01 --frequency ${frequency} --json --tolerance`;
  const { json, stderr } = await libration(`${line} 1e-10`);
  for (const { warnings } of [json, ...(json.points ?? [])]) {
    expect(warnings).toEqual([expect.stringMatching(/error estimate is still/)]);
  }
  expect(stderr).toContain(json.warnings[0]);
  expect((await libration(`${line} 0.1`)).json.warnings).toEqual([]);
});
