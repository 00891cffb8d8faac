// The thread in which a build runs an author's cells, so that one which never ends can be stopped.
import { parentPort, workerData } from "node:worker_threads";
import type { Cell } from "../../notebook/cell.js";
import { dataFileTool } from "../../notebook/data-file.js";
import { type CellReport, CellSession } from "../../notebook/session.js";
import { InputError } from "../../numerics/errors.js";

export type FromCells = { page: number } & (
  | { kind: "report"; report: CellReport }
  | { kind: "value"; name: string; value: string | number }
  | { kind: "read"; path: string; ticket: number }
  | { kind: "unsolved"; name: string }
  | { kind: "end" }
);

export interface ToCells {
  ticket: number;
  bytes?: Uint8Array;
  refusal?: string;
}

const send = (message: FromCells): void => parentPort?.postMessage(message);
const waiting: ((reply: ToCells) => void)[] = [];
parentPort?.on("message", (reply: ToCells) => waiting[reply.ticket](reply));

async function runPage(cells: Cell[], page: number): Promise<void> {
  let [running, solving] = ["", false];
  const dataFile = dataFileTool(async (path) => {
    const reply = await new Promise<ToCells>((resolve) =>
      send({ page, kind: "read", path, ticket: waiting.push(resolve) - 1 }),
    );
    if (!reply.bytes) throw new InputError(reply.refusal);
    return reply.bytes;
  });
  const keepValue = (value: unknown): void => {
    if (typeof value !== "string" && !Number.isFinite(value))
      throw new InputError(`a \${…} must give a finite number or text; got ${String(value).slice(0, 40)}`);
    send({ page, kind: "value", name: running, value: value as string | number });
  };
  const onReport = (report: CellReport): void => {
    if (report.state === "running") running = report.name;
    const wrong = report.state === "showing" && report.output.kind === "verdict" && !report.output.passed;
    if (solving && (wrong || report.state === "failed")) send({ page, kind: "unsolved", name: report.name });
    else if (report.state !== "showing") send({ page, kind: "report", report });
  };
  // A reader's browser has none of these.
  const absent = { process: undefined, Buffer: undefined, global: undefined };
  const session = new CellSession(onReport, { dataFile, keepValue, ...absent });
  const run = (all: Cell[], wanted: Cell[]): Promise<void> =>
    session.run({ cells: all, wanted: wanted.map(({ name }) => name), figures: {}, width: 640 });
  await run(cells, cells);

  solving = true;
  const solutionOf = (name: string): Cell | undefined => cells.find((cell) => cell.name === `${name}-solution`);
  const solved = cells.map((cell) => ({ ...cell, source: solutionOf(cell.name)?.source ?? cell.source }));
  await run(
    solved,
    solved.filter(({ kind, name }) => kind === "check" && solutionOf(name.replace(/-check$/, ""))),
  );
  send({ page, kind: "end" });
}

for (const [page, cells] of (workerData as Cell[][]).entries()) await runPage(cells, page);
