// The paper's two GP figures, from the loader's spectra, with their tables.
import * as Plot from "@observablehq/plot";
import { least } from "d3";
import type { PaperSpectrum } from "../../../lib/paper/gp-spectra.js";
import { paperNumber } from "../../../lib/spectral/paper-numbering.js";
import { spectrumFrequencies } from "../../../lib/stability/scaling.js";
import { chart, legend } from "../../kit/chart.js";
import { cli } from "../../kit/command.js";
import { choice } from "../../kit/controls.js";
import { figure } from "../../kit/figure.js";
import { table } from "../../kit/table.js";
import { pairMaps } from "../../shared/mode-maps.js";
import { describePair, findPair } from "./pair.js";
import { onPick } from "../../shared/picking.js";
import { excludedWindow, windowKey, windowShows } from "../../shared/resonance-band.js";

export const degreeStyles = [
  { degree: 2, label: "Quadratic", color: "var(--sky)", mark: "dashed", strokeDasharray: "4 2" },
  { degree: 3, label: "Cubic", color: "var(--blue)", mark: "line", strokeDasharray: undefined },
] as const;

const bands = { all: [0, 4.5], low: [1.2, 2.1], high: [2.8, 3.9] };

function spectrumChart(spectrum: PaperSpectrum, chosen: string, [from, to]: number[], width: number): SVGSVGElement {
  const peaks = spectrum.resonances.filter(({ frequency }) => frequency > from && frequency < to);
  const top = Math.max(...spectrum.curves.flatMap(({ rates }) => rates.map((rate) => rate ?? 0)));
  const place = { x: "frequency", y: "scaledRate" };
  return chart({
    width,
    height: 280,
    x: { label: "Libration frequency ω_L", domain: [from, to] },
    y: { label: "Growth rate σ / χ", domain: [0, 1.15 * top] },
    marks: [
      excludedWindow(spectrum.axes),
      spectrum.curves.map(({ rates }, i) => {
        const { color, strokeDasharray } = degreeStyles[i];
        return Plot.line(rates, {
          x: spectrumFrequencies as number[],
          y: rates,
          stroke: color,
          strokeDasharray,
          clip: true,
        });
      }),
      Plot.dot(
        peaks.filter(({ peak }) => peak === chosen),
        { ...place, r: 5, stroke: "currentColor" },
      ),
      Plot.text(peaks, {
        ...place,
        text: "peak",
        dy: -14,
        fontWeight: 600,
        fill: "currentColor",
        stroke: "var(--paper)",
      }),
    ],
  });
}

export function paperSpectrumFigure(spectrum: PaperSpectrum, initial: string): HTMLElement {
  const { axes, poincare, curves, resonances } = spectrum;
  const data = (): object[] =>
    spectrumFrequencies.map((frequency, i) => ({
      frequency,
      quadratic: curves[0].rates[i],
      cubic: curves[1].rates[i],
    }));
  return figure({
    controls: {
      peak: choice({ label: "Peak", options: resonances.map(({ peak }) => peak), value: initial }),
      band: choice({ label: "Frequencies", options: { all: "All", low: "Near f", high: "2.8 to 3.9" } }),
    },
    async draw({ peak, band }, { width, signal, set }) {
      const { frequency, modes } = resonances.find((resonance) => resonance.peak === peak) ?? resonances[0];
      const pair = await findPair({ axes, poincare, frequency, degree: modes[0].degree, exactly: true }, signal);
      const [from, to] = bands[band];
      const picture = onPick(spectrumChart(spectrum, peak, bands[band], width), (x, y) => {
        const nearest = least(resonances, (r) => Math.hypot((r.frequency - x) / (to - from), 0.5 * (r.scaledRate - y)));
        set({ peak: nearest?.peak });
      });
      const maps = pairMaps(
        pair.modes,
        width,
        pair.modes.map((mode) => `μ_${paperNumber(mode)}`),
      );
      const note = `Peak ${peak}. ${describePair(frequency, pair)}`;
      const key = legend(width, [...degreeStyles, ...(windowShows(axes, from, to) ? [windowKey] : [])]);
      return { picture: [key, picture, ...maps], data, note };
    },
    command: () => cli("growth", { axes, poincare, frequency: "0.05:4.5:2226", degree: 3, pair: true, json: true }),
  });
}

const pairName = (numbers: (number | undefined)[]): string => numbers.map((number) => `μ_${number}`).join(" + ");

export function resonanceTable({ resonances }: PaperSpectrum): HTMLElement {
  return table(
    ["Peak", "ω_L, paper", "ω_L, ours", "Pair, paper", "Pair, found", "Their sum", "σ, Floquet", "σ, two modes"],
    resonances.map(({ peak, printed, frequency, printedPairs, modes, growthRate, twoModeRate }) => [
      peak,
      printed.toFixed(2),
      frequency.toFixed(3),
      printedPairs.map(pairName).join(", "),
      pairName(modes.map(paperNumber)),
      (modes[0].frequency + modes[1].frequency).toFixed(3),
      growthRate.toFixed(4),
      twoModeRate.toFixed(4),
    ]),
  );
}
