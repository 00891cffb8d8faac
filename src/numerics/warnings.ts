// A result that knows it is doubtful carries `warnings`: clauses in lower case, with any advice after a semicolon.
import { ComputationError, InputError } from "./errors.js";

/** Two significant digits, which is all that an estimate deserves. */
export function twoDigits(value: number): number {
  return Number(value.toPrecision(2));
}

/** Why a method has no answer. `failed` is true if it broke down, and false if it refused the input. */
export interface Gap {
  reason: string;
  failed: boolean;
}

/** The result of the work, or the reason that it has none. A bug is still thrown. */
export function attempt<Result>(work: () => Result): { result: Result; gap?: never } | { result?: never; gap: Gap } {
  try {
    return { result: work() };
  } catch (error) {
    const failed = error instanceof ComputationError;
    if (!failed && !(error instanceof InputError)) throw error;
    return { gap: { reason: error.message, failed } };
  }
}

export interface Doubted {
  warnings?: readonly string[];
  /** Why this point has no value. */
  reason?: string;
}

/** One line for each kind of warning or gap among many points. Lines that differ only in their numbers are of a kind. */
export function scanWarnings<Item extends Doubted>(
  points: readonly Item[],
  place: (point: Item) => string,
  noun: string = "points",
): string[] {
  const kinds = new Map<string, { first: Item; line: string; count: number; same: boolean }>();
  for (const point of points) {
    for (const line of [...(point.reason ? [`there is no value: ${point.reason}`] : []), ...(point.warnings ?? [])]) {
      const key = line.replace(/-?\d[\d.]*(e[+-]?\d+)?/g, "#");
      const kind = kinds.get(key) ?? { first: point, line, count: 0, same: true };
      kinds.set(key, { ...kind, count: kind.count + 1, same: kind.same && line === kind.line });
    }
  }
  return [...kinds.values()].map(({ first, line, count, same }) =>
    same && count === points.length
      ? line
      : `at ${count} of ${points.length} ${noun}, ${count > 1 ? "such as" : "namely"} ${place(first)}, ${line}`,
  );
}

/** The same for a scan in frequency. */
export function frequencyWarnings(points: readonly (Doubted & { frequency: number })[]): string[] {
  return scanWarnings(points, ({ frequency }) => String(Number(frequency.toPrecision(6))), "frequencies");
}
