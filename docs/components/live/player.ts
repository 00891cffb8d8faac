// Joins a session to its figure: the buttons, the reader's attention, and the drawing of each frame.
import { el } from "../kit/dom.js";
import type { DrawContext, View } from "../kit/figure.js";
import { type Progress, Session, type SessionOptions, type Wish } from "./session.js";

export interface PlayerOptions extends SessionOptions {
  /** Adds a Kick button, for a random flow of this root-mean-square speed. */
  kick?: number;
}

export interface Player {
  session: Session;
  /** For a figure's `draw`. It gives the first view, under the buttons, and updates it until the signal aborts. */
  draw(
    wish: Wish,
    context: Pick<DrawContext<unknown>, "signal" | "update">,
    paint: (progress: Progress) => Promise<View>,
  ): Promise<View>;
  /** Runs only while this figure is in view, in a tab that is showing. Returns the figure. */
  attach<Figure extends HTMLElement>(figure: Figure): Figure;
}

/** As many as a case can hold. */
const mostKicks = 100;

export function createPlayer({ kick, ...options }: PlayerOptions): Player {
  const button = (text: string, onclick: () => void): HTMLButtonElement =>
    el("button", { type: "button", onclick }, text);
  const session = new Session(options, () => (run.textContent = session.running ? "Pause" : "Run"));
  const run = button("Run", () => {
    if (session.ended) session.restart();
    session.run(!session.running);
  });
  run.classList.add("primary");
  const kicker = kick !== undefined && button("Kick", () => session.kick(kick));
  const restart = button("Restart", () => session.restart());
  const transport = el("div", { class: "figure-actions" }, run, kicker, restart);
  let attached: HTMLElement | undefined;

  async function viewOf(progress: Progress, paint: (progress: Progress) => Promise<View>): Promise<View> {
    const { tracks, failure } = progress;
    if (failure && tracks.length === 0) throw failure;
    if (kicker) kicker.disabled = Boolean(failure) || tracks[0].frame.plan.kicks.length >= mostKicks;
    const view = await paint(progress);
    const note = failure ? `The run stopped: ${failure.message}. ${view.note}` : view.note;
    return { ...view, picture: [transport, view.picture].flat(), note };
  }

  return {
    session,
    draw: (wish, { signal, update }, paint) =>
      new Promise((resolve, reject) => {
        // A drawing that was overtaken must not put its wish back.
        signal.throwIfAborted();
        let shown = false;
        signal.addEventListener("abort", () => attached?.isConnected || session.close());
        session.watch(wish, async (progress) => {
          if (signal.aborted || progress.tracks.some(({ frame }) => frame.field !== wish.field && !progress.failure))
            return;
          try {
            (shown ? update : resolve)(await viewOf(progress, paint));
            shown = true;
          } catch (error) {
            if (session.running && !signal.aborted) session.run(false);
            if (shown) update({ picture: transport, note: `The run stopped: ${(error as Error).message}.` });
            reject(error);
          }
        });
      }),
    attach(figure) {
      let inView = true;
      const look = (): void => session.setInSight(inView && !document.hidden);
      new IntersectionObserver((entries) => {
        inView = entries[entries.length - 1].isIntersecting;
        look();
      }).observe(figure);
      document.addEventListener("visibilitychange", look);
      return (attached = figure);
    },
  };
}

/** Keeps a chart for a few frames of a moving run, since drawing it takes time from the solver. */
export function unhurried<Drawing>(draw: (progress: Progress) => Drawing): (progress: Progress) => Drawing {
  let last: { drawing: Drawing; serial: number; clock: number } | undefined;
  return (progress) => {
    const { moving, serial } = progress;
    if (!last || !moving || serial !== last.serial || performance.now() > last.clock + 200)
      last = { drawing: draw(progress), serial, clock: performance.now() };
    return last.drawing;
  };
}
