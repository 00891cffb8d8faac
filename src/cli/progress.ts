import { formatDuration, oneLine } from "./format.js";

export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export interface ProgressDisplay {
  update(fraction: number, label?: string): void;
  note(message: string): void;
  clear(): void;
}

/** One line that rewrites itself on a terminal, and a line now and then in a log. Quick work prints nothing. */
export function createProgress(output: Output, now: () => number = () => performance.now() / 1000): ProgressDisplay {
  const interval = output.isTTY ? 0.2 : 5;
  let due = now() + 0.5;
  let start: { time: number; fraction: number } | undefined;
  let shown = false;

  function clear(): void {
    if (shown) output.write("\r\x1b[K");
    shown = false;
  }

  function update(fraction: number, label = "working"): void {
    const time = now();
    // Resumed work starts above zero, and a new stage starts again from it.
    if (!start || fraction < start.fraction) start = { time, fraction };
    if (time < due) return;
    due = time + interval;
    const left = ((time - start.time) * (1 - fraction)) / (fraction - start.fraction);
    const estimate = fraction - start.fraction >= 0.01 && left >= 1 ? `, about ${formatDuration(left)} left` : "";
    const line = `${oneLine(label)}: ${Math.floor(100 * fraction)}%${estimate}`;
    shown = output.isTTY === true;
    output.write(shown ? `\r${line.slice(0, (output.columns || 80) - 1)}\x1b[K` : `${line}\n`);
  }

  function note(message: string): void {
    clear();
    output.write(`${oneLine(message)}\n`);
  }

  return { update, note, clear };
}
