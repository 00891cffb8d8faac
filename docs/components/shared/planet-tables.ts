import { assessBody, type Assessment } from "../../lib/planets/assess.js";
import { flatten } from "../../lib/planets/results.js";
import { tidalEllipticity } from "../../lib/planets/tide.js";
import { figure } from "../kit/figure.js";
import { type ShownCell, table } from "../kit/table.js";
import { formatNumber } from "../kit/text.js";
import { listLiteral } from "./literal.js";
import type { PrintedValue, PlanetData } from "./planet-data.js";

const labels: Record<PrintedValue["quantity"], string> = {
  ekman: "Ekman number E",
  detuning: "Detuning |f − ω_L| / √E",
  chi: "Strain χ",
  speed: "Flow speed (m/s)",
};

export function planetTable({ bodies, tidal }: PlanetData): HTMLElement {
  const results = bodies.map(assessBody);
  const input = (label: string, value: (body: PlanetData["bodies"][number]) => number): (string | number)[] => [
    label,
    ...bodies.map(value),
  ];
  const output = (label: string, value: (result: Assessment) => number): ShownCell[] => [
    label,
    ...results.map((result) => ({ text: formatNumber(value(result)), value: value(result) })),
  ];
  const rows = [
    input("Core radius R (km)", (body) => body.radiusKm),
    ["Love number h_2", ...bodies.map(({ name }) => tidal.find((body) => body.name === name)?.loveNumber)],
    input("β_ac", (body) => body.betaAc),
    input("β_bc", (body) => body.betaBc),
    input("Spin rate Ω_0 (rad/s)", (body) => body.spinRate),
    input("Amplitude Δθ (rad)", (body) => body.amplitude),
    input("Frequency ω_L", (body) => body.frequency),
    output("f − 1", (result) => result.spinOverFrequency - 1),
    ...Object.entries(labels).map(([key, label]) => output(label, (result) => result[key as keyof typeof labels])),
    output("Fraction of onset χ\u00a0/\u00a0√E", (result) => result.onset),
  ];
  return figure({
    draw: () => ({
      picture: table(["", ...bodies.map(({ name }) => name)], rows, { digits: 5 }),
      data: bodies.map((body, i) => ({ ...body, ...flatten(results[i]) })),
    }),
    command: () => "libration planets --csv",
    cell: () =>
      `import { resultRow } from "libration";\n\nconst bodies = ${listLiteral(bodies)};\n` +
      "bodies.map((body) => ({ ...body, ...resultRow(body) }));",
  });
}

/** What the computed pairs of modes ask of each core. */
export function thresholdTable({ bodies, thresholds }: PlanetData): HTMLElement {
  const results = bodies.map(assessBody);
  return table(
    ["", ...bodies.map(({ name }) => name)],
    [
      ["Least K of any pair", ...thresholds.map(({ constant }) => constant)],
      ["Amplitude Δθ (rad)", ...bodies.map(({ amplitude }) => amplitude)],
      ["Δθ for χ = √E (rad)", ...results.map(({ onsetAmplitude }) => onsetAmplitude)],
      ["Δθ for χ = K√E (rad)", ...thresholds.map(({ amplitude }) => amplitude)],
      ["Short of onset by a factor of", ...thresholds.map(({ onset = NaN }) => 1 / onset)],
    ],
  );
}

/** The printed numbers that their own inputs do not give to the two digits shown. */
export function errataTable({ bodies, tidal, comparison }: PlanetData): HTMLElement {
  const bulges = tidal.map((body) => {
    const printed = tidalEllipticity({ ...body, mass: body.hostMass, hostMass: body.mass });
    const computed = tidalEllipticity(body);
    const listed = formatNumber(bodies.find(({ name }) => name === body.name)?.betaBc ?? NaN);
    return { name: body.name, label: `2H, for β_bc = ${listed}`, printed, computed, ratio: printed / computed };
  });
  const differing = comparison.filter(({ ratio }) => Math.abs(ratio - 1) > 0.05);
  const data = [
    ...bulges,
    ...differing.map(({ name, quantity, printed, computed, ratio }) => ({
      name,
      label: labels[quantity],
      printed,
      computed,
      ratio,
    })),
  ];
  const rows = data.map(({ name, label, printed, computed, ratio }) => [name, label, printed, computed, ratio]);
  return figure({
    draw(_, { width }) {
      const head = ["Body", "Quantity", "As printed", "Derived", "Ratio"].slice(0, width < 450 ? 4 : 5);
      return {
        picture: table(
          head,
          rows.map((row) => row.slice(0, head.length)),
        ),
        data,
      };
    },
    command: () => "libration planets",
    cell: () => `import { assessBody, tidalBulge } from "libration";

const tidal = ${listLiteral(tidal.map((body) => ({ ...body, uncertainty: undefined })))};
const bodies = ${listLiteral(bodies)};
const inPaper = ${listLiteral(differing.map(({ name, quantity, printed }) => ({ name, quantity, label: labels[quantity], printed })))} as const;
const bulgeLabels = ${JSON.stringify(bulges.map(({ label }) => label))};
const results = bodies.map(assessBody);
[
  ...tidal.map((body, i) => {
    const printed = 2 * tidalBulge({ ...body, mass: body.hostMass, hostMass: body.mass });
    return { name: body.name, label: bulgeLabels[i], printed, computed: 2 * tidalBulge(body) };
  }),
  ...inPaper.flatMap(({ quantity, ...row }) =>
    results.filter(({ name }) => name === row.name).map((result) => ({ ...row, computed: result[quantity] })),
  ),
].map((row) => ({ ...row, ratio: row.printed / row.computed }));`,
  });
}
