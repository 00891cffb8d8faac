// Ways to order events in a page, so that no test depends on how fast the machine is.
import type { Page } from "playwright-core";

/** Holds back the page's requests for these files, until the returned function is called. */
export async function holdBack(page: Page, files: RegExp): Promise<() => void> {
  const { promise, release } = gate();
  await page.route(files, (route) => promise.then(() => route.continue()));
  return release;
}

function gate() {
  let release!: () => void;
  return { promise: new Promise<void>((resolve) => (release = resolve)), release };
}

/** Waits until what has happened so far is laid out, observed and painted. */
export const nextFrames = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** Counts the page's requests to its workers, for `idle`. Call it before the page opens. */
export function countWork(page: Page) {
  return page.addInitScript(() => {
    const work = (window.work = { asked: 0, busy: new Set() });
    window.Worker = class extends Worker {
      constructor(...options) {
        super(...options);
        this.addEventListener("message", () => work.busy.delete(this));
      }
      postMessage(...message) {
        work.asked++;
        work.busy.add(this);
        super.postMessage(...message);
      }
      terminate() {
        work.busy.delete(this);
        super.terminate();
      }
    };
  });
}

/** Waits until every worker has answered, and the timers and frames that were due have asked for nothing more. */
export function idle(page: Page) {
  return page.evaluate(async () => {
    for (let asked; asked !== window.work.asked || window.work.busy.size > 0;) {
      asked = window.work.busy.size > 0 ? undefined : window.work.asked;
      // Timers fire in order, so this one follows any shorter one however slow the machine is.
      await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 50));
    }
  });
}
