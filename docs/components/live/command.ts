import type { CaseInput } from "../../lib/cases/case.js";
import { cli } from "../kit/command.js";
import { plainNumber } from "../kit/text.js";

/** The command for a case whose keys are all plain flags, apart from its kicks. */
export function simulateCommand({ kicks = [], ...input }: CaseInput, out: string): string {
  const flags = Object.entries(input).map(([key, value]) => [key.replace(/[A-Z]/g, "-$&").toLowerCase(), value]);
  const kicked = kicks.map(({ time, amplitude }) => ` --kick ${plainNumber(time)}:${plainNumber(amplitude)}`);
  return `${cli("simulate", Object.fromEntries(flags))}${kicked.join("")} --out ${out}`;
}
