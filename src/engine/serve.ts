import { argumentList, instantiate } from "./kernels.js";
import { awaitChange, dismissal, issued, openMailbox, runPieces } from "./mailbox.js";

/** The life of an extra thread: run its share of each kernel, until the simulation is closed. */
export function serveKernels(job: { module: WebAssembly.Module; memory: WebAssembly.Memory }, rank: number): void {
  const kernels = instantiate(job.module, job.memory, rank);
  const mailbox = openMailbox(job.memory);
  const { signals, order } = mailbox;
  const argumentLists = kernels.map(([, kernel]) => argumentList(kernel.length - 3));
  for (let ticket = 0; ;) {
    awaitChange(signals, issued, ticket, Infinity);
    ticket = Atomics.load(signals, issued);
    if (ticket === dismissal) return;
    const number = order[0];
    const values = argumentLists[number];
    for (let i = 0; i < values.length; i++) values[i] = order[3 + i];
    runPieces(mailbox, ticket, rank, kernels[number][1], values);
  }
}
