import { assessBody, type Assessment, flatten } from "../../lib/planets/assess.js";
import { tidalEllipticity } from "../../lib/planets/tide.js";
import { figure } from "../kit/figure.js";
import { table } from "../kit/table.js";
import { formatNumber } from "../kit/text.js";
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
  const output = (label: string, value: (result: Assessment) => number): (string | number)[] => [
    label,
    ...results.map((result) => Number(value(result).toPrecision(3))),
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
  });
}

/** The printed numbers that their own inputs do not give to the two digits shown. */
export function errataTable({ bodies, tidal, comparison }: PlanetData): HTMLElement {
  const bulges = tidal.map((body) => {
    const printed = tidalEllipticity({ ...body, mass: body.hostMass, hostMass: body.mass });
    const computed = tidalEllipticity(body);
    const listed = formatNumber(bodies.find(({ name }) => name === body.name)?.betaBc ?? NaN);
    return { name: body.name, label: `2H, for β_bc = ${listed}`, printed, computed, ratio: printed / computed };
  });
  const data = [
    ...bulges,
    ...comparison
      .filter(({ ratio }) => Math.abs(ratio - 1) > 0.05)
      .map(({ name, quantity, printed, computed, ratio }) => ({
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
  });
}
