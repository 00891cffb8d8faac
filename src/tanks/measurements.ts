import { type CellValue, rescale } from "../files/cells.js";
import { likelyHeading, type Schema, type TableOptions } from "../files/columns.js";
import type { Measurement } from "../files/numbers.js";
import { readRecords, type Records, type TableRecord } from "../files/records.js";
import { differ } from "../files/units.js";
import { InputError } from "../numerics/errors.js";

/** What was measured, and so the unit of each point's `value`. */
export const measuredQuantities = {
  speed: "R.m.s. speed (m/s)",
  energy: "Mean kinetic energy (J/kg)",
  meanEnergy: "Mean energy e_k",
  signal: "Signal (arbitrary units)",
} as const;
export type MeasuredQuantity = keyof typeof measuredQuantities;

export interface MeasuredPoint {
  frequency: number;
  value: number;
  /** One standard deviation of `value`. */
  uncertainty?: number;
  /** One standard deviation of `frequency`. */
  frequencyUncertainty?: number;
  /** Δθ at this point, in degrees, if the table gives it. */
  amplitudeDegrees?: number;
}

/** A resonance curve: the strength of the flow against the frequency of the libration. */
export interface MeasuredCurve {
  /**
   * `speed` is the r.m.s. speed relative to the tank, in m/s. `energy` is the mean kinetic energy, in J/kg, and
   * `meanEnergy` is the same in the paper's units. `signal` is anything proportional to the speed, in any unit.
   */
  quantity: MeasuredQuantity;
  /** Hertz, or the spin rate Ω₀. */
  frequencyUnit: "Hz" | "spin";
  /** One for each measured frequency. */
  points: readonly MeasuredPoint[];
}

export interface Measurements extends MeasuredCurve {
  /** One for each row that was used. */
  points: MeasuredPoint[];
  /** What was converted, mapped, set or assumed. */
  conversions: string[];
  /** What was left out. */
  warnings: string[];
}

type Field = "frequency" | "response" | "tilt";

const forced = (word: string): string[] => ["", "rocking ", "libration ", "forcing ", "drive "].map((by) => by + word);

const schema: Schema<Field> = {
  bareUncertainty: true,
  meanings: [
    { field: "frequency", names: [...forced("frequency"), "freq", "f"], kinds: ["rate", "spin", "plain"], unit: "1" },
    { field: "frequency", names: ["omega_L", "ω_L"], kinds: ["rate", "spin", "plain"], unit: "Ω0" },
    { field: "frequency", names: ["hertz", "Hz"], kinds: ["rate"], unit: "Hz" },
    { field: "frequency", names: forced("period"), kinds: ["time"], form: "period" },
    { field: "tilt", names: ["tilt", "Δθ", ...forced("amplitude")], kinds: ["angle"] },
    {
      field: "response",
      names: [
        "speed",
        "velocity",
        "rms speed",
        "rms velocity",
        "flow speed",
        "u_rms",
        "v_rms",
        "amplitude",
        "response",
      ],
      kinds: ["speed"],
      form: "speed",
    },
    {
      field: "response",
      names: ["energy", "mean energy", "kinetic energy", "mean kinetic energy", "e_k"],
      kinds: ["energy", "plain"],
      unit: "1",
      form: "energy",
    },
    {
      field: "response",
      names: ["signal", "amplitude", "response"],
      kinds: ["arbitrary"],
      unit: "a.u.",
      form: "signal",
    },
  ],
};

function requireColumns({ columns, unknown, headerPlace }: Records<Field>): void {
  for (const [field, names, needs] of [
    ["frequency", ["frequency", "period"], 'a heading such as "Frequency (Hz)" or "Period (s)"'],
    ["response", ["speed", "energy", "signal"], 'a heading such as "Speed (mm/s)", "Energy (J/kg)" or "Signal"'],
  ] as const) {
    if (columns.has(field)) continue;
    const like = names.flatMap((name) => likelyHeading(name, unknown) ?? [])[0];
    const other = like ?? unknown[0] ?? "HEADING";
    throw new InputError(
      `${headerPlace}: there is no column of the ${field}${like ? ` (is "${like}" meant to be it?)` : ""}; ` +
        `give it ${needs}, or name it, as in --column "${names[0]}=${other}"`,
    );
  }
}

/** One value of a kind for the whole table, since one curve cannot mix hertz with spin rates. */
function sameThroughout<T>(values: T[], records: TableRecord<Field>[], field: Field): T {
  const odd = values.findIndex((value) => value !== values[0]);
  if (odd < 0) return values[0];
  throw new InputError(`${records[odd].place(field)}: give a unit in every cell of the column, or in its heading`);
}

/**
 * Reads a measured resonance curve from CSV, text in columns or .xlsx. The table needs a frequency or a period, and a
 * speed, an energy or a signal, with their units in the headings. Uncertainties and a column of tilts are optional.
 * Frequencies come back in Hz or in spin rates, and values in SI units; `conversions` says what was changed.
 *
 * @example
 * ```ts
 * import { readMeasurements } from "libration";
 *
 * // Synthetic points.
 * const table = "Period (s),Speed (mm/s),Uncertainty\n3.0,0.8,0.1\n2.9,1.9,0.1\n2.8,0.9,0.1";
 * const { points, conversions } = await readMeasurements(table);
 * console.log(points[0], conversions);
 * ```
 */
export async function readMeasurements(
  content: Uint8Array | string,
  file = "the table",
  options: TableOptions = {},
): Promise<Measurements> {
  const table = await readRecords(content, file, schema, options);
  requireColumns(table);
  const { columns, notes, warnings } = table;
  const records = table.records("points").filter((record) => {
    const given = record.given("response");
    if (!given) warnings.push(`${file}, row ${record.number}: left out, since it has no measured value`);
    return given;
  });
  if (records.length === 0) throw new InputError(`${file} has no row with a measured value`);

  function read(record: TableRecord<Field>, field: Field): CellValue {
    const reading = record.read(field);
    const { value, uncertainty = 0 } = reading;
    // Noise can leave a weak response at zero.
    if (value < 0 || (value === 0 && field !== "response")) {
      throw new InputError(`${record.place(field)}: the value must be a positive number; got ${value}`);
    }
    if (uncertainty >= 0) return reading;
    throw new InputError(`${record.place(field)}: the uncertainty must be zero or above; got ${uncertainty}`);
  }

  function convert(field: Field, reading: CellValue, size: number, unit: string): Measurement {
    const from = `"${columns.get(field)?.heading}" is converted from ${reading.unit.text}`;
    if (differ(reading.unit.size, size)) notes.add(`${from} to ${unit}`);
    return rescale(reading, reading.unit.size / size);
  }

  const [rates, responses] = (["frequency", "response"] as const).map((field) =>
    records.map((row) => read(row, field)),
  );
  const form = columns.get("response")?.meaning.form ?? "";
  const scaled = sameThroughout(
    responses.map(({ unit }) => unit.kind === "plain"),
    records,
    "response",
  );
  const quantity = scaled ? "meanEnergy" : (form as MeasuredQuantity);
  const inHertz = sameThroughout(
    rates.map(({ unit }) => ["rate", "time"].includes(unit.kind)),
    records,
    "frequency",
  );
  const { heading, unit: stated } = columns.get("frequency") ?? {};
  if (!stated && rates[0].unit.kind === "plain") {
    if (!scaled) {
      throw new InputError(
        `${table.headerPlace}: "${heading}" could be in hertz or in spin rates; add (Hz) or (Ω0) to the heading, ` +
          `or give --column "frequency (Hz)=${heading}"`,
      );
    }
    notes.add(`"${heading}" has no unit, and is taken in spin rates`);
  }
  if (scaled) notes.add(`"${columns.get("response")?.heading}" has no unit, and is taken as e_k in the paper's units`);

  function frequencyOf(reading: CellValue): Measurement {
    if (reading.unit.kind !== "time") {
      return convert("frequency", reading, inHertz ? 2 * Math.PI : 1, inHertz ? "Hz" : "spin rates");
    }
    notes.add(`"${heading}" is converted from a period in ${reading.unit.text} to a frequency in Hz`);
    return rescale(reading, 1 / (reading.unit.size * reading.value ** 2));
  }

  const points = records.map((record, i): MeasuredPoint => {
    const frequency = frequencyOf(rates[i]);
    const { value, uncertainty } = convert("response", responses[i], 1, { speed: "m/s", energy: "J/kg" }[form] ?? "1");
    const tilt = columns.has("tilt") && convert("tilt", read(record, "tilt"), Math.PI / 180, "degrees");
    return {
      frequency: frequency.value,
      value,
      ...(uncertainty !== undefined && { uncertainty }),
      ...(frequency.uncertainty !== undefined && { frequencyUncertainty: frequency.uncertainty }),
      ...(tilt && { amplitudeDegrees: tilt.value }),
    };
  });
  return { quantity, frequencyUnit: inHertz ? "Hz" : "spin", points, conversions: [...notes], warnings };
}
