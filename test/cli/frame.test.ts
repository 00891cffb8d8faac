import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { defineCommand } from "../../src/cli/command.js";
import { commands } from "../../src/cli/commands.js";
import { forcingOptions, forcingSpecs } from "../../src/cli/forcing.js";
import { formatTable } from "../../src/cli/format.js";
import { axesOption, parseAxes, parseFlagNumber, parseRange, threadsOption } from "../../src/cli/options.js";
import { createProgress } from "../../src/cli/progress.js";
import { ComputationError } from "../../src/numerics/errors.js";
import { libration } from "./run.js";

test.each(Object.keys(commands))("%s has help with examples of itself", async (name) => {
  const { code, stdout } = await libration([name, "--help"]);
  expect(code).toBe(0);
  expect(stdout.split("Examples:")[1]).toContain(`libration ${name}`);
  expect((await libration("")).stdout).toContain(`  ${name} `);
});

test("the version is the same everywhere", async () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect((await libration("--version")).stdout).toBe(`${version}\n`);
  expect(readFileSync("CITATION.cff", "utf8")).toContain(`\nversion: ${version}\n`);
});

describe("a command", () => {
  const probe = defineCommand({
    options: [axesOption(), threadsOption(), ...forcingOptions({ scan: true })],
    examples: [],
    run(options, { warn }) {
      if (options.poincare === 7) throw new ComputationError("diverged\nat t = 3");
      warn("take care");
      const json = { ratio: 1 / options.poincare, specs: forcingSpecs(options, { frequency: 2 }) };
      return { json, text: "plain", failure: options.poincare === 8 ? "one case failed" : undefined };
    },
  });
  beforeAll(() => void (commands.probe = { summary: "Probe", load: async () => ({ default: probe }) }));
  afterAll(() => void delete commands.probe);

  test("keeps standard output for the result", async () => {
    const { code, json, stderr } = await libration("probe --poincare 0.5 --frequency 1:2:3 --json");
    expect([code, stderr]).toEqual([0, "warning: take care\n"]);
    expect(json.specs).toEqual([1, 1.5, 2].map((frequency) => ({ forcing: "latitudinal", poincare: 0.5, frequency })));
    expect((await libration("probe --poincare 1")).stdout).toBe("plain\n");
    expect((await libration("probe --poincare 1 --json")).json.specs[0].frequency).toBe(2);
  });

  test("runs after a leading --", async () => {
    expect(await libration("-- probe --poincare 1")).toMatchObject({ code: 0, stdout: "plain\n" });
  });

  test.each([
    ["probe --axes 1,-1,1", /axis b must be a positive number; got -1/],
    ["probe --axes 1,1", /three positive numbers.*"1,1"/],
    ["probe --poincare abc", /--poincare must be a finite number.*"abc"/],
    ["probe --poincare", /--poincare.*missing/],
    ["probe --threads 1.5", /whole number from 1 to 256; got 1.5/],
    ["probe --forcing wobble", /one of latitudinal.*"wobble"/],
    ["probe --axis 1,1,1", /unknown option '--axis'.*--axes/],
    ["probe extra", /too many arguments/],
    ["prob", /unknown command 'prob'.*planets/],
    ["help nothing", /unknown command 'nothing'/],
  ])("exits with 2 and one line for: %s", async (line, message) => {
    const { code, stdout, stderr } = await libration(line);
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^libration: .*\n$/);
    expect(stderr).toMatch(message);
  });

  test("exits with 1 for a failure, and never prints an infinite number", async () => {
    expect(await libration("probe --poincare 7")).toMatchObject({ code: 1, stderr: "libration: diverged at t = 3\n" });
    expect(await libration("probe --poincare 0 --json")).toMatchObject({ code: 1, stdout: "" });
    expect(await libration("probe --poincare 8")).toMatchObject({ code: 1, stdout: "plain\n" });
  });
});

test.each(["", " ", "0x10", "1,5", "2abc", "NaN", "Infinity", "1e999", "1e", "--1"])("%j is not a number", (text) => {
  expect(() => parseFlagNumber("x", text)).toThrow(/x must be a finite number/);
});

test("ranges include both ends, without rounding noise", () => {
  expect(parseRange("f", "0.1:0.3:3")).toEqual([0.1, 0.2, 0.3]);
  expect(parseRange("f", "3:1:2")).toEqual([3, 1]);
  expect(parseRange("f", "2.5")).toBe(2.5);
  for (const bad of ["1:2", "1:2:1", "1:2:2.5", "0:2:3", "1:2:1e9"]) expect(() => parseRange("f", bad)).toThrow();
  expect(parseAxes("Triaxial")).toEqual(parseAxes("1, 1.5, .5"));
});

test("a table keeps terminal codes out of names", () => {
  expect(
    formatTable(
      [
        ["a\x1b[2J\nb", 0.000123456],
        ["c", true],
      ],
      3,
    ),
  ).toBe("a [2J b  1.23e-4\nc        yes");
});

test("progress is silent for quick work, and counts time left from where a run resumed", () => {
  let [time, log] = [0, ""];
  const { update } = createProgress({ write: (text) => (log += text) }, () => time);
  update(0.5, "run");
  expect(log).toBe("");
  time = 10;
  update(0.6, "run");
  update(0.61, "run");
  expect(log).toBe("run: 60%, about 40 s left\n");
});
