// The paper's numbers beside ours, figure by figure.
import { fromCSV } from "arquero";
import { geometries, spinOverFrequency } from "../model/ellipsoid.js";
import { latitudinalBaseFlow } from "../model/latitudinal.js";
import { assessBody } from "../planets/assess.js";
import { readBodies } from "../planets/read.js";
import { energyBound } from "../stability/energy-bound.js";
import { localGrowth } from "../stability/local.js";
import { isExcluded } from "../stability/scaling.js";
import { remembered } from "./cache.js";
import { compareSpectrum } from "./gp-spectra.js";
import { printed, readData } from "./printed.js";
import type { GrowthRun, InstabilityData, LaminarData } from "./types.js";

export interface Comparison {
  quantity: string;
  paper: number;
  /** Absent if the run that gives it is damaged. */
  ours?: number;
  /** Ours is for other parameters than the paper states, so it counts neither for nor against. */
  aside?: boolean;
}

export interface PaperItem {
  kind: "figure" | "table";
  number: number;
  subject: string;
  comparisons: Comparison[];
}

const figureSubjects = [
  "The two librations",
  "Torques on an orbit",
  "The rotation vector",
  "Linear and non-linear models",
  "Frequency scans",
  "Energy through a period",
  "Ekman scans",
  "Slices of the laminar flow",
  "Shear cones",
  "Recovery from a kick",
  "Local growth rates",
  "GP spectrum of the spheroid",
  "GP spectrum of the triaxial ellipsoid",
  "A growing disturbance",
  "Growth rates by three methods",
  "Shapes of the unstable modes",
  "Spectra at a probe",
  "Growth and saturation",
  "Snapshots of the non-linear run",
  "Planets on the stability diagram",
];

const compare = (quantity: string, paper: number, ours?: number): Comparison => ({ quantity, paper, ours });

/** The largest σ/χ of the local method for a spheroid with a = c, at the paper's amplitude and away from f. */
const largestLocalRate = remembered(import.meta.url, "largestLocalRate", (b: number) => {
  const axes = [1, b, 1] as const;
  const frequencies = Array.from({ length: 15 }, (_, i) => 0.3 + i / 4).filter((each) => !isExcluded(axes, each));
  const flows = frequencies.map((frequency) => latitudinalBaseFlow(axes, { poincare: 0.04, frequency }));
  return Math.max(...flows.map((flow) => localGrowth(flow).growthRate / energyBound(flow).chi));
});

function spectrumRows(geometry: "spheroid" | "triaxial"): Comparison[] {
  const { modes, resonances, axes } = compareSpectrum(geometry);
  return [
    compare("Spin-over frequency f", printed("spin_over")[geometry], spinOverFrequency(axes)),
    ...modes.map((mode) => compare(`Mode μ_${mode.number}`, mode.printed, mode.frequency)),
    ...resonances.map((each) => compare(`Resonance ${each.peak}`, each.printed, each.frequency)),
  ];
}

function geometryRows({ scans }: LaminarData): Comparison[] {
  return scans.flatMap(({ geometry, decay, lambda }) => [
    compare(`${geometry}: f`, printed("spin_over")[geometry], spinOverFrequency(geometries[geometry])),
    compare(`${geometry}: Re λ_asym`, printed("lambda_real")[geometry], decay.real),
    compare(`${geometry}: Im λ_asym`, printed("lambda_imaginary")[geometry], decay.imaginary),
    ...(geometry === "II"
      ? []
      : [compare(`${geometry}: λ_num`, printed("lambda_num")[geometry], lambda?.finiteVolume)]),
  ]);
}

async function planetRows(): Promise<Comparison[]> {
  const { bodies } = await readBodies(readData("planets.csv"));
  const rows = fromCSV(readData("planets-printed.csv")).objects() as Record<string, string | number>[];
  const labels = { ekman: "E", detuning: "|f − ω_L| / √E", chi: "χ", speed: "speed in m/s, in the text" } as const;
  return bodies.map(assessBody).flatMap((body) =>
    (Object.keys(labels) as (keyof typeof labels)[]).map((key) => {
      const paper = Number(rows.find(({ name }) => name === body.name)?.[key]);
      return compare(`${body.name}: ${labels[key]}`, paper, body[key]);
    }),
  );
}

/** The two strongest peaks below the forcing's frequency, then the two strongest above it. */
function peakRows({ spectrum, frequency, poincare }: GrowthRun): Comparison[] {
  const ordered = [-1, 1].flatMap((side) => {
    const found = spectrum.peaks.map((peak) => peak.frequency).filter((peak) => side * (peak - frequency) > 0);
    const [first, second] = found.slice(0, 2).sort((p, q) => p - q);
    return [first, second];
  });
  return Object.values(printed("peak")).map((paper, i) => ({
    ...compare(`Peak ${i + 1}, ours at ε = ${poincare}`, paper, ordered[i]),
    aside: poincare !== 0.2,
  }));
}

function simulationRows(
  { scans }: LaminarData,
  { growth, meshes, slopes }: InstabilityData,
): Record<number, Comparison[]> {
  const still = (id: string): number | undefined => scans[1].runs.find((run) => run.id === id)?.energy;
  const [coarse, fine] = meshes.runs.map((run) => run.growth.rate);
  return {
    5: [
      compare("II: e_k / ε² at f", printed("energy_II").resonant, still("resonance_II")),
      compare(
        "II: e_k / ε² away from f (ours at f + 0.06)",
        printed("energy_II").detuned,
        still("scan_II_detuning0.06"),
      ),
    ],
    14: [
      compare(
        "Change of σ between two meshes, %",
        printed("mesh_difference")["2.1"],
        fine && 100 * Math.abs(coarse / fine - 1),
      ),
    ],
    15: slopes.map(({ frequency, finiteVolume, local }) =>
      compare(
        `Shortfall from the local rate at ω_L = ${frequency}, %`,
        printed("shortfall").local,
        100 * (1 - finiteVolume / local),
      ),
    ),
    17: growth.runs
      .filter(({ frequency }) => frequency === 2.4)
      .sort((p, q) => p.poincare - q.poincare)
      .flatMap(peakRows),
  };
}

/** Every figure and table of the paper. */
export async function paperItems(laminar: LaminarData, instability: InstabilityData): Promise<PaperItem[]> {
  const rows: Record<number, Comparison[]> = {
    ...simulationRows(laminar, instability),
    11: [compare("Largest σ / χ for a = c (ours at b = 1.5)", printed("local_bound")["a=c"], largestLocalRate(1.5))],
    12: spectrumRows("spheroid"),
    13: spectrumRows("triaxial"),
  };
  return [
    ...figureSubjects.map((subject, i): PaperItem => ({
      kind: "figure",
      number: i + 1,
      subject,
      comparisons: rows[i + 1] ?? [],
    })),
    { kind: "table", number: 1, subject: "The four geometries", comparisons: geometryRows(laminar) },
    { kind: "table", number: 2, subject: "The Moon, Io and Mercury", comparisons: await planetRows() },
  ];
}
