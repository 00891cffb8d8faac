import { type LiveCell, type CellReport, type RunRequest, CellSession } from "../../src/notebook/session.js";

/** A session whose `run` gives, for each cell that reported, its ending and outputs. */
export function startSession() {
  let reports: CellReport[] = [];
  const session = new CellSession((report) => reports.push(structuredClone(report)));
  return async function run(cells: LiveCell[], request: Partial<RunRequest> = {}) {
    reports = [];
    await session.run({ cells, wanted: cells.map(({ name }) => name), figures: {}, width: 640, ...request });
    const results = {};
    for (const { name, output, ...report } of reports) {
      results[name] ??= { outputs: [] };
      if (output) results[name].outputs.push(output);
      else Object.assign(results[name], report);
    }
    return results;
  };
}
