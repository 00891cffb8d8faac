// The paper's two GP figures, from the loader's spectra, with their tables.
import * as Plot from "@observablehq/plot";
import { least } from "d3";
import type { PaperSpectrum } from "../../../lib/paper/gp-spectra.js";
import { paperNumber } from "../../../lib/spectral/paper-numbering.js";
import { spectrumFrequencies, strainBound } from "../../../lib/stability/scaling.js";
import { chart, legend } from "../../kit/chart.js";
import { choice } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { type ShownCell, table } from "../../kit/table.js";
import { pairMaps } from "../../shared/mode-maps.js";
import { letterMarks, placeLetters } from "./letters.js";
import { describePair, findPair } from "./pair.js";
import { onPick } from "../../shared/picking.js";
import { excludedWindow, windowKey, windowShows } from "../../shared/resonance-band.js";

export const degreeStyles = [
  { degree: 2, label: "Quadratic", color: "var(--sky)", mark: "dashed", strokeDasharray: "4 2" },
  { degree: 3, label: "Cubic", color: "var(--blue)", mark: "line", strokeDasharray: undefined },
] as const;

const bands = { all: [0, 4.5], low: [1.2, 2.1], high: [2.8, 3.9] };

/** The spectrum as the paper plots it, σ/χ, or with σ/ε in its place. */
function rescaled(spectrum: PaperSpectrum, scale: "chi" | "epsilon"): PaperSpectrum {
  if (scale === "chi") return spectrum;
  const factor = (frequency: number): number => strainBound(spectrum.axes, 1, frequency);
  return {
    ...spectrum,
    curves: spectrum.curves.map(({ degree, rates }) => ({
      degree,
      rates: rates.map((rate, i) => rate && rate * factor(spectrumFrequencies[i])),
    })),
    resonances: spectrum.resonances.map((peak) => ({ ...peak, scaledRate: peak.scaledRate * factor(peak.frequency) })),
  };
}

function spectrumChart(
  { axes, curves, resonances }: PaperSpectrum,
  { chosen, band: [from, to], label, width }: { chosen: string; band: number[]; label: string; width: number },
  choose: (peak: string) => void,
): SVGSVGElement {
  const inside = (frequency: number): boolean => frequency > from && frequency < to;
  const peaks = resonances.filter(({ frequency }) => inside(frequency));
  const top = Math.max(
    ...curves.flatMap(({ rates }) => rates.map((rate, i) => (inside(spectrumFrequencies[i]) && rate) || 0)),
  );
  // A letter needs 14 pixels, and the chart's margins take 76.
  const letters = placeLetters(peaks, (14 * (to - from)) / (width - 76));
  const drawing = chart({
    width,
    height: width < 500 ? 220 : 280,
    x: { label: "Libration frequency ω_L", domain: [from, to] },
    y: { label, domain: [0, 1.3 * top] },
    marks: [
      excludedWindow(axes),
      curves.map(({ rates }, i) => {
        const { color, strokeDasharray } = degreeStyles[i];
        return Plot.line(rates, {
          x: spectrumFrequencies as number[],
          y: rates,
          stroke: color,
          strokeDasharray,
          clip: true,
        });
      }),
      letterMarks(letters, top),
      Plot.dot(
        peaks.filter(({ peak }) => peak === chosen),
        { x: "frequency", y: "scaledRate", r: 5, stroke: "currentColor" },
      ),
    ],
  });
  return onPick(drawing, (x, y) => {
    const nearest = least(letters, ({ place, frequency, scaledRate }) =>
      y > 1.1 * top ? Math.abs(place - x) : Math.hypot((frequency - x) / (to - from), (0.1 * (scaledRate - y)) / top),
    );
    if (nearest) choose(nearest.peak);
  });
}

export function paperSpectrumFigure(spectrum: PaperSpectrum, initial: string): HTMLElement {
  const { axes, poincare } = spectrum;
  return figure({
    controls: {
      peak: choice({ label: "Peak", options: spectrum.resonances.map(({ peak }) => peak), value: initial }),
      band: choice({ label: "Frequencies", options: { all: "All", low: "Near f", high: "2.8 to 3.9" } }),
      scale: choice({ label: "Plot", options: { chi: "σ / χ", epsilon: "σ / ε" } }),
    },
    main: ["peak", "band"],
    async draw({ peak, band, scale }, { width, signal, set }) {
      const shown = rescaled(spectrum, scale);
      const { curves, resonances } = shown;
      const data = (): object[] =>
        spectrumFrequencies.map((frequency, i) => ({
          frequency,
          quadratic: curves[0].rates[i],
          cubic: curves[1].rates[i],
        }));
      const { frequency, modes } = resonances.find((resonance) => resonance.peak === peak) ?? resonances[0];
      const pair = await findPair({ axes, poincare, frequency, degree: modes[0].degree, exactly: true }, signal);
      const [from, to] = bands[band];
      const label = `Growth rate σ / ${scale === "chi" ? "χ" : "ε"}`;
      const picture = spectrumChart(shown, { chosen: peak, band: bands[band], label, width }, (peak) => set({ peak }));
      const maps = pairMaps(
        pair.modes,
        width,
        pair.modes.map((mode) => `μ_${paperNumber(mode)}`),
      );
      const note = `Peak ${peak}. ${describePair(frequency, pair)}`;
      const key = legend(width, [...degreeStyles, ...(windowShows(axes, from, to) ? [windowKey] : [])]);
      return { picture: [key, picture, ...maps], data, note };
    },
    command: ({ scale }) => `import { range } from "d3";
import { baseFlow, ${scale === "chi" ? "energyBound, " : ""}globalGrowth, latitudinalLibration } from "libration";
import { spinOverFrequency, type Axes } from "libration";

const axes: Axes = [${axes.join(", ")}];
const poincare = ${poincare};
range(25, 2251).map((i) => {
  const frequency = i / 500;
  if (Math.abs(frequency - spinOverFrequency(axes)) < 0.075) return { frequency };
  const flow = baseFlow(latitudinalLibration({ poincare, frequency }), axes);
  const { byDegree } = globalGrowth(flow, { degree: 3 });
  const [, quadratic, cubic] = byDegree.map((rate) => rate && rate / ${scale === "chi" ? "energyBound(flow).chi" : "poincare"});
  return { frequency, quadratic, cubic };
});`,
  });
}

const pairName = (numbers: (number | undefined)[]): string => numbers.map((number) => `μ_${number}`).join(" + ");

const fixed = (value: number, decimals: number): ShownCell => ({ text: value.toFixed(decimals), value });

export function resonanceTable({ resonances }: PaperSpectrum): HTMLElement {
  return table(
    [
      "Peak",
      "ω_L, paper",
      "ω_L, ours",
      "Pair, paper",
      "Pair, found",
      "Their sum",
      "σ / χ",
      "σ, Floquet",
      "σ_0, two modes",
    ],
    resonances.map(({ peak, printed, frequency, printedPairs, modes, scaledRate, growthRate, twoModeRate }) => [
      peak,
      fixed(printed, 2),
      fixed(frequency, 3),
      printedPairs.map(pairName).join(", "),
      pairName(modes.map(paperNumber)),
      fixed(modes[0].frequency + modes[1].frequency, 3),
      fixed(scaledRate, 3),
      fixed(growthRate, 4),
      fixed(twoModeRate, 4),
    ]),
  );
}
