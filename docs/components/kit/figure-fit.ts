// Gives a figure the width to draw for. In a page that is the room it has; alone, its picture is scaled to the window.
import { roomy } from "./alone.js";
import { nextWidth, scaleIn, type FigureSize, type Trial } from "./fit-search.js";

export interface FigureFit {
  /** The width for a drawing that starts now. */
  width(): number;
  /** Call it when a new view is in the picture. True if the figure should be drawn again, for another width. */
  shown(): boolean;
  disconnect(): void;
}

/** `redraw` is called when the room has changed by enough to matter. */
export function fitPicture(frame: HTMLElement, picture: HTMLElement, alone: boolean, redraw: () => void): FigureFit {
  const fitting = (): boolean => alone && matchMedia(roomy).matches;
  const room = (): FigureSize => ({ width: frame.clientWidth, height: frame.clientHeight });
  const size = (): FigureSize => ({ width: picture.scrollWidth, height: picture.offsetHeight });
  /** `parts` is how many drawings a view must have to count as a trial. */
  let search: { room: FigureSize; trials: Trial[]; parts: number; asked: number; final: boolean } | undefined;
  let drawnFor = 0;

  function scale(): void {
    const factor = fitting() && picture.offsetHeight ? Math.min(3, scaleIn(room(), size())) : undefined;
    picture.style.scale = factor?.toFixed(4) ?? "";
  }

  const sizes = new ResizeObserver(() => {
    if (alone) scale();
    if (!drawnFor || !frame.clientWidth) return;
    const same = fitting() === Boolean(search) && Math.abs(frame.clientWidth - (search?.room.width ?? drawnFor)) <= 20;
    if (same) return;
    search = undefined;
    redraw();
  });
  sizes.observe(frame);
  if (alone) sizes.observe(picture);

  return {
    width() {
      if (!fitting()) search = undefined;
      else search ??= { room: room(), trials: [], parts: 1, ...nextWidth(room(), []) };
      return (drawnFor = search?.asked ?? (frame.clientWidth || 640));
    },
    shown() {
      if (!alone) return false;
      picture.style.width = search ? `${drawnFor}px` : "";
      const parts = picture.childElementCount;
      const tried = search?.trials.find(({ asked }) => asked === drawnFor);
      // A figure that computes may add panels later, and is then fitted afresh.
      if (search && tried && parts > search.parts && picture.offsetHeight > 1.25 * tried.height)
        Object.assign(search, { trials: [], final: false });
      if (search && !search.final && parts >= search.parts && picture.offsetHeight) {
        if (search.trials.length === 0) search.parts = parts;
        search.trials.push({ asked: drawnFor, ...size() });
        Object.assign(search, nextWidth(room(), search.trials));
      }
      const again = search !== undefined && search.asked !== drawnFor;
      picture.classList.toggle("trial", again);
      scale();
      return again;
    },
    disconnect: () => sizes.disconnect(),
  };
}
