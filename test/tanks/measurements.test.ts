import { expect, test } from "vitest";
import { readMeasurements } from "../../src/tanks/measurements.js";
import { measuredEnergies } from "../../src/tanks/scales.js";
import { workbook } from "../planets/workbook.js";

const near = (value) => expect.closeTo(value, 12);
const points = [
  { frequency: near(0.25), value: near(0.002), uncertainty: near(0.0001) },
  { frequency: near(0.5), value: near(0.004), uncertainty: near(0.0002) },
];
const rows = "0.25,2,0.1\n0.5,4,0.2";

test.each(
  Object.entries({
    "SI units": ["Frequency (Hz),Speed (m/s),Speed uncertainty\n0.25,0.002,1e-4\n0.5,0.004,2e-4"],
    "a bare uncertainty": [`Frequency (Hz),Speed (mm/s),Uncertainty\n${rows}`],
    "a plus-minus sign": [`f [Hz],u_rms [mm/s],±\n${rows}`],
    "a sigma before the name": [`f / Hz,Velocity in mm/s,σ velocity (mm/s)\n${rows}`],
    "names of a program": [`frequency_hz,speed_mm_s,speed_err\n${rows}`],
    "an uncertainty in another unit": ["Error (mm/s),Frequency (mHz),Speed (cm/s)\n0.1,250,0.2\n0.2,500,0.4"],
    "per cent": ["Frequency (rpm),Speed (mm/s),Error (%)\n15,2,5\n30,4,5"],
    periods: ["Period (s),Amplitude (mm/s)\n4,2 ± 0.1\n2,4 ± 5%"],
    "units in cells": ["Frequency,Speed\n0.25 Hz,2 ± 0.1 mm/s\n500 mHz,0.4 cm/s ± 0.02 cm/s"],
    "a row of units": [`Frequency,Speed,Error\nHz,mm/s,mm/s\n${rows}`],
    "a title and decimal commas": ["Run 4\n\nFrequency (Hz);Speed (mm/s);Error\n0,25;2;0,1\n0,5;4;0,2"],
    "spaces and a note": [
      `# Frequency (Hz) Speed (mm/s) Error (mm/s)`.replace("Error", " Error") + "\n0.25 2 0.1\n0.5 4 0.2\nSee my notes",
    ],
    "two columns between spaces": ["frequency_hz speed_mm_s\n0.25 2 ± 0.1\n0.5 4 ± 0.2"],
    ".xlsx": [
      workbook({
        Notes: [["x"]],
        A: [
          ["Frequency (Hz)", "Speed (mm/s)", "SD"],
          [0.25, 2, 0.1],
          [0.5, 4, 0.2],
        ],
      }),
    ],
    "mapped headings": [
      `Motor,Probe 1 (mm/s),d\n${rows}`,
      { columns: { "frequency (Hz)": "Motor", speed: "Probe 1 (mm/s)", d: "speed error" } },
    ],
    "a set uncertainty": ["Frequency (Hz),Speed (mm/s)\n0.25,2\n0.5,4", { set: { speed_uncertainty: "5%" } }],
  }),
)("measurements read the same with %s", async (_, [content, options]) => {
  expect(await readMeasurements(content, "f", options)).toMatchObject({
    quantity: "speed",
    frequencyUnit: "Hz",
    points,
  });
});

test("what was converted, assumed or left out is said", async () => {
  const table = "Period (s),Speed (mm/s),Error,Tilt (rad),Who\n4 ± 0.2,2,0.1,0.01,me\n3,,,0.01,me";
  expect(await readMeasurements(table, "f")).toMatchObject({
    points: [{ frequencyUncertainty: near(0.0125), amplitudeDegrees: near(1.8 / Math.PI) }],
    conversions: [
      '"Error" is taken as that of "Speed (mm/s)"',
      '"Period (s)" is converted from a period in s to a frequency in Hz',
      '"Speed (mm/s)" is converted from mm/s to m/s',
      '"Tilt (rad)" is converted from rad to degrees',
    ],
    warnings: [expect.stringContaining("unknown columns Who"), expect.stringContaining("row 3: left out")],
  });
});

test("each kind of curve comes to the paper's units", async () => {
  // Ω₀a is 1 m/s.
  const scales = { rpm: 60, lengthCm: 50 / Math.PI };
  for (const table of [
    "Frequency (Hz),Speed (m/s)\n1.5,0.2 ± 0.01",
    "Frequency (Ω0),Energy (J/kg)\n1.5,0.02 ± 0.002",
    "frequency,meanEnergy\n1.5,0.02 ± 0.002",
  ]) {
    const expected = { frequency: near(1.5), meanEnergy: near(0.02), uncertainty: near(0.002) };
    expect(measuredEnergies(await readMeasurements(table), scales)).toEqual([expected]);
  }
  const signal = await readMeasurements("f (Hz),Amplitude (V)\n1,3");
  expect(signal).toMatchObject({ quantity: "signal", points: [{ value: 3 }] });
  expect(() => measuredEnergies(signal, scales)).toThrow(/has no energy/);
  expect(() => measuredEnergies({ ...signal, quantity: "speed" })).toThrow(/need the tank's rpm/);
});

test.each([
  ["Frequency,Speed (mm/s)\n1,2", /could be in hertz or in spin rates.*--column "frequency \(Hz\)=Frequency"/],
  ["Frequency (1/s),Speed (mm/s)\n1,2", /could count turns or radians/],
  ["Frequency (Hz),Speed\n1,2", /"Speed" needs a unit/],
  ["Frequency (Hz),Speed (kg)\n1,2", /speed must be in m\/s/],
  ["Frequency (Hz),Sped (mm/s)\n1,2", /is "Sped \(mm\/s\)" meant to be it/],
  ["Frequency (Hz),Speed (mm/s),Energy (J/kg)\n1,2,3", /columns 2 and 3 are both.*--column/],
  ["Frequency (Hz),Speed (mm/s)\n1,-2", /row 2, column speed: the value must be a positive/],
  ["Frequency (Hz),Speed (mm/s)\n1,2\nfast,3", /row 3, column frequency: "fast" is not a number/],
  ["Frequency,Speed (mm/s)\n1 Hz,2\n2,3", /row 3, column frequency: give a unit in every cell/],
  ["Frequency (Hz),Speed (mm/s)", /no points under it/],
  ["Frequency (Hz),Speed (mm/s)\n1,2\n3 4", /row 3: its cells are not separated/],
  ["1,2\n3,4", /no column of the frequency/],
])("%j is refused", async (content, message) => {
  await expect(readMeasurements(content, "f")).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});
