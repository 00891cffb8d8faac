import { extent, minIndex, sum } from "d3";
import { InputError } from "../../lib/numerics/errors.js";
import type { Drawn, Film, RunFacts } from "../../lib/paper/types.js";
import type { LegendEntry } from "../kit/chart.js";
import { methodColor } from "../kit/colors.js";
import { formatNumber } from "../kit/text.js";

export { lazily } from "../kit/lazily.js";

export const keys = {
  finiteVolume: { label: "Finite volumes", color: methodColor.finiteVolume },
  galerkin: { label: "Galerkin", color: methodColor.galerkin },
  spectral: { label: "Spectral", color: methodColor.spectral },
  linear: { label: "Reduced model", color: methodColor.linear },
} satisfies Record<string, LegendEntry>;

export const count = (cells: number): string => cells.toLocaleString("en-US");

export const sizeOf = ({ cells, degree }: RunFacts): string => (degree ? `degree ${degree}` : `${count(cells)} cells`);

export const solverKey = ({ degree }: RunFacts): LegendEntry => (degree ? keys.galerkin : keys.finiteVolume);

/** Such as "30,000 to 50,000 cells and degree 24". */
function sizes(runs: RunFacts[]): string {
  const span = (values: number[]): string => [...new Set(extent(values))].map((end = 0) => count(end)).join(" to ");
  const degrees = runs.flatMap(({ degree }) => degree ?? []);
  const cells = runs.flatMap((run) => (run.degree ? [] : run.cells));
  return [cells.length && `${span(cells)} cells`, degrees.length && `degree ${span(degrees)}`]
    .filter(Boolean)
    .join(" and ");
}

export function percent(fraction: number, digits = 1): string {
  const size = Math.abs(100 * fraction).toFixed(digits);
  return `${Number(size) === 0 ? "" : fraction < 0 ? "−" : "+"}${size}%`;
}

function damage({ damaged }: Drawn<unknown>): string {
  return damaged.map((id) => `data/runs/${id}.json is damaged and is not drawn`).join("; ");
}

/** The runs that pass a test. With none, the figure says why in place of a picture. */
export function pick<Item>(drawn: Drawn<Item>, test: (run: Item) => boolean = () => true): Item[] {
  const runs = drawn.runs.filter(test);
  if (runs.length === 0) throw new InputError(damage(drawn) || "no run is stored for them");
  return runs;
}

/** What the solver warned of in these runs. The advice after a semicolon is for someone who can run them again. */
function doubts(runs: RunFacts[]): string {
  const lines = runs.flatMap((run) =>
    run.warnings.map((warning) => ` With ${sizeOf(run)}, ${warning.split("; ")[0]}.`),
  );
  return [...new Set(lines)].join("");
}

/** The sentence under every figure of runs: how many, how large and how long, and any that are damaged. */
export function cost(shown: RunFacts[], drawn: Drawn<unknown>): string {
  const runs = [...new Map(shown.map((run) => [run.id, run])).values()];
  const seconds = sum(runs, (run) => run.cpuSeconds);
  const time = seconds < 100 ? `${formatNumber(seconds, 2)} s` : `${formatNumber(seconds / 60, 2)} min`;
  const size = sizes(runs);
  const facts = runs.length === 1 ? `One run of ${size}, ${time}` : `${runs.length} runs of ${size}, ${time} in all`;
  return `${facts} on one core.${doubts(runs)}${drawn.damaged.length > 0 ? ` The file ${damage(drawn)}.` : ""}`;
}

export const frameNear = ({ times }: Film, time: number): number => minIndex(times, (t) => Math.abs(t - time));

export const sweepCommand = (file: string) => (): string => `libration sweep data/cases/${file}.toml --out runs`;
