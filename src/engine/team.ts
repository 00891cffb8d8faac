import { mostPieces } from "./mailbox.js";

/** More threads than pieces of work would have nothing to do. */
export const mostThreads = mostPieces;

/** Extra threads, which only Node can supply. */
export interface Team {
  /** The number of threads, the caller's included. */
  readonly size: number;
  /** Has each extra thread, of rank 1 to size − 1, call `serve(job, rank)` from `engine/serve.ts`. */
  start(job: { module: WebAssembly.Module; memory: WebAssembly.Memory }): void;
}
