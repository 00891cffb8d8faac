// Steps a case on its own, and answers each of the page's orders with a frame.
import { LiveRun } from "./live-run.js";
import type { Orders, Reply } from "./messages.js";

/** Milliseconds of stepping between looks at the post, and after the last orders, should the page fall silent. */
const [spell, lease] = [15, 2000];

let current: { run: LiveRun; serial: number } | undefined;
/** The last orders, with the clock and the simulated time at which they came. */
let standing: { orders: Orders; clock: number; time: number } | undefined;
let failure: Error | undefined;
let scheduled = false;

// A timer would idle for 4 ms in each spell.
const { port1: alarm, port2: bell } = new MessageChannel();
alarm.onmessage = work;

function work(): void {
  scheduled = false;
  if (!current || !standing || failure) return;
  const [{ run }, { orders, clock, time }] = [current, standing];
  const deadline = performance.now() + spell;
  try {
    for (let now = performance.now(); now < deadline; now = performance.now()) {
      if (run.hasReached(orders.goal) || now > clock + lease) return;
      const early = clock + (1000 * (run.time - time)) / orders.pace - now;
      if (early > spell) return schedule(early);
      run.step();
    }
    schedule();
  } catch (error) {
    failure = error as Error;
  }
}

function schedule(delay = 0): void {
  if (scheduled) return;
  scheduled = true;
  if (delay > 0) setTimeout(work, delay);
  else bell.postMessage(null);
}

function obey(orders: Orders): Reply {
  if (current?.serial !== orders.serial) {
    current?.run.close();
    current = failure = undefined;
    current = { run: new LiveRun(orders.case, orders.roughest), serial: orders.serial };
    while (!current.run.hasReached(orders.opening)) current.run.step();
  }
  if (failure) throw failure;
  const { run } = current;
  if (orders.steer) run.steer(orders.steer);
  if (orders.kick) run.kick(orders.kick);
  standing = { orders, clock: performance.now(), time: run.time };
  schedule();
  return { frame: run.frame(orders.field, orders.goal) };
}

addEventListener("message", ({ data }: MessageEvent<Orders>) => {
  try {
    postMessage(obey(data));
  } catch (error) {
    failure = error as Error;
    postMessage({ error: { name: failure.name, message: failure.message } } satisfies Reply);
  }
});
