import type { PaperSpectrum } from "../../../lib/paper/gp-spectra.js";
import { table } from "../../kit/table.js";

export function modeTable(spheroid: PaperSpectrum, triaxial: PaperSpectrum): HTMLElement {
  return table(
    ["Mode", "Degree", "Spheroid, paper", "ours", "m, paper", "ours", "Triaxial, paper", "ours", "Symmetry"],
    spheroid.modes.map(({ number, degree, equatorialSymmetry, printed, frequency, printedOrder, order, drift }, i) => [
      `μ_${number}`,
      String(degree),
      String(printed),
      frequency.toFixed(6),
      String(printedOrder),
      drift ? `${order}\u00a0${drift}` : String(order),
      String(triaxial.modes[i].printed),
      triaxial.modes[i].frequency.toFixed(6),
      equatorialSymmetry,
    ]),
  );
}

export function sphereTable(rows: { degree: number; modes: number; roots: number; difference: number }[]): HTMLElement {
  return table(
    ["Degree n", "Modes", "Roots", "Difference"],
    rows.map(({ degree, modes, roots, difference }) => [degree, modes, roots, Number(difference.toPrecision(1))]),
  );
}
