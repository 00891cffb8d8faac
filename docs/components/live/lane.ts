// The page's end of one live worker, with the recent history of its run.
import type { Frame, Orders, Reply, Sample } from "./messages.js";

/** All that there is to draw of one run. */
export interface Track {
  frame: Frame;
  /** Evenly spaced, over the last stretch of time only, so that a run holds no more memory as it goes on. */
  history: Sample[];
}

export class Lane {
  private worker?: Worker;
  private history: Sample[] = [];
  private serial?: number;

  /** `memory` is the stretch of simulated time that is kept. */
  constructor(private readonly memory: number) {}

  /** One at a time. An error in the worker is thrown here under its own name. */
  async ask(orders: Orders): Promise<Track> {
    const worker = (this.worker ??= new Worker(import.meta.resolve("./live.worker.js"), { type: "module" }));
    const reply = await new Promise<Reply>((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = (event) => {
        this.close();
        resolve({ error: { name: "WorkerError", message: event.message ?? "the worker did not load" } });
      };
      worker.postMessage(orders);
    });
    if ("error" in reply) throw Object.assign(new Error(), reply.error);
    const { frame } = reply;
    const earlier = orders.serial === this.serial ? this.history : [];
    this.history = earlier.concat(frame.samples).filter(({ time }) => time >= frame.time - this.memory);
    this.serial = orders.serial;
    return { frame, history: this.history };
  }

  close(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
