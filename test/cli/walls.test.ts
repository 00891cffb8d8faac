import { expect, it } from "vitest";
import { libration } from "./run.js";

const noSlip = "growth --method viscous --wall no-slip --frequency";

it.each([
  ["modes --near 1", /--near .* needs --ekman/],
  ["modes --ekman 0", /--ekman must be a positive number; got 0/],
  ["modes --ekman 1e-9", /ekman must be from 1.25e-5 to 12500 .* got 1e-9/],
  ["modes --ekman 1e-3 --near 7", /near must be a number from -3 to 3; got 7/],
  ["modes --ekman 1e-3 --wall rough", /--wall must be one of no-slip, stress-free/],
  ["modes --ekman 1e-3 --axes 1,1,0.01", /axis ratios up to 10/],
  [`${noSlip} 3 --ekman 0`, /ekman must be a positive number; got 0/],
  [`${noSlip} 3 --ekman 1e-7`, /unknowns, and no-slip growth rates take up to 100000/],
  [`${noSlip} 3 --degree 4`, /degree must be a whole number from 6 to 128; got 4/],
  [`${noSlip} 3 --degree 12 --harmonics 14`, /harmonics must be at most the degree, 12/],
  ["growth --method viscous --frequency 3 --degree 31", /--degree must be a whole number from 1 to 30; got 31/],
])("refuses %s", async (command, message) => {
  expect(await libration(command)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

it("says when a flag has no effect", async () => {
  const { json } = await libration("growth --frequency 3 --degree 1 --wall no-slip --harmonics 4 --long-time --json");
  expect(json.warnings.slice(0, 3).map((warning) => warning.split(" ")[0])).toEqual([
    "--wall",
    "--long-time",
    "--harmonics",
  ]);
});
