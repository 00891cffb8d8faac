import { join } from "node:path";
import { Argument, Option } from "commander";
import { formatCsv } from "../files/csv.js";
import { readBytes } from "../files/read.js";
import { packageRoot } from "../files/root.js";
import { tableLimits } from "../files/table.js";
import { assessBody, type Assessment, flatten, verdict } from "../planets/assess.js";
import type { Ranges } from "../planets/ranges.js";
import { readBodies } from "../planets/read.js";
import { defineCommand } from "./command.js";
import { terminalNumber, formatTable } from "./format.js";

const shown: [keyof Ranges, string][] = [
  ["ekman", "E"],
  ["detuning", "|f−ω|/√E"],
  ["chi", "χ"],
  ["onset", "χ/√E"],
  ["speed", "speed (m/s)"],
];

function lines(body: Assessment): string[][] {
  const { ranges } = body;
  const caveat = body.warnings.length > 0 ? " (see the warnings)" : "";
  const central = [body.name, ...shown.map(([key]) => terminalNumber(body[key], 3)), verdict(body) + caveat];
  if (!ranges) return [central];
  const ends = ["  from", "  to"].map((label, i) => [
    label,
    ...shown.map(([key]) => terminalNumber(ranges[key][i], 3)),
  ]);
  return [central, ...ends];
}

export default defineCommand<{ csv?: boolean }>({
  description:
    "A table has the columns name, radius_km, spin_rate (rad/s), amplitude (rad), frequency (in spin rates) and " +
    "viscosity (m²/s), with either beta_ac and beta_bc, or love_number, mass_kg, host_mass_kg, body_radius_km and " +
    'orbit_radius_km. A cell such as "350 ± 20" gives ranges in the results.',
  arguments: [new Argument("[file]", "CSV, text in columns, or .xlsx; the paper's three bodies by default")],
  options: [new Option("--csv", "print every result as CSV").conflicts("json")],
  examples: [
    ["libration planets", "The Moon, Io and Mercury"],
    ["libration planets moons.xlsx --csv > results.csv", "Your own bodies"],
  ],
  async run({ csv }, { args: [file = join(packageRoot, "data/planets.csv")], progress, warn }) {
    const table = await readBodies(readBytes(file, tableLimits.bytes), file);
    table.warnings.forEach(warn);
    const bodies = table.bodies.map((body, i) => {
      progress(i / table.bodies.length, "bodies");
      return assessBody(body);
    });
    const header = ["body", ...shown.map(([, label]) => label), "verdict"];
    const key = "Resonance needs |f−ω|/√E of order 1; instability needs χ/√E above 1.";
    const text = csv ? formatCsv(bodies.map(flatten)) : `${formatTable([header, ...bodies.flatMap(lines)])}\n\n${key}`;
    return { json: { bodies, warnings: table.warnings }, text };
  },
});
