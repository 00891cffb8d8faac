// A figure chooses its own height for a given width, and rearranges its panels as that changes. So the width at which
// its picture best fills a screen is found by trying a few.

export interface FigureSize {
  width: number;
  height: number;
}

/** A picture's size when it was drawn for the width `asked`. */
export interface Trial extends FigureSize {
  asked: number;
}

const [mostTrials, narrowest, leastScale] = [5, 380, 0.6];

/** By how much a picture can be enlarged in this room. */
export const scaleIn = (room: FigureSize, { width, height }: FigureSize): number =>
  Math.min(room.width / width, room.height / height);

const share = (room: FigureSize, trial: FigureSize): number =>
  (scaleIn(room, trial) ** 2 * trial.width * trial.height) / (room.width * room.height);

/** The next width to draw for, and whether it is the last. */
export function nextWidth(room: FigureSize, trials: readonly Trial[]): { asked: number; final: boolean } {
  const last = trials.at(-1);
  // Most charts are a little over half as tall as they are wide, up to 360 px, and have a legend.
  if (!last)
    return { asked: Math.round(Math.max(narrowest, room.width * Math.min(1, 390 / room.height))), final: false };
  // Of two pictures that fill as much, the one with the larger lettering is better.
  const merit = (trial: Trial): number => share(room, trial) * Math.min(1.3, scaleIn(room, trial)) ** 0.6;
  const best = trials.reduce((p, q) => (merit(q) > merit(p) ? q : p));
  const tall = (trial: Trial): boolean => trial.height / trial.width > room.height / room.width;
  const low = Math.max(narrowest, ...trials.filter(tall).map(({ asked }) => asked));
  const high = Math.min(room.width / leastScale, ...trials.filter((trial) => !tall(trial)).map(({ asked }) => asked));
  if (share(room, best) > 0.88 || trials.length >= mostTrials || high < 1.06 * low)
    return { asked: best.asked, final: true };
  // The width at which a picture of the last one's height would fill the room.
  const guess = (room.width * last.height) / room.height;
  return { asked: Math.round(guess > 1.03 * low && guess < 0.97 * high ? guess : Math.sqrt(low * high)), final: false };
}
