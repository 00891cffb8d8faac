// Marching squares. d3's contours also joins the pieces into polygons, which took half of a slice's redraw.

/** SVG path data for the isolines of n × n samples, of which the first stands at (0.5, 0.5). */
export function isolinePath(values: ArrayLike<number>, n: number, levels: readonly number[]): string {
  let path = "";
  for (let y = 0; y < n - 1; y++) {
    for (let x = 0; x < n - 1; x++) {
      const at = y * n + x;
      // prettier-ignore
      const a = values[at], b = values[at + 1], c = values[at + n + 1], d = values[at + n];
      const least = Math.min(a, b, c, d);
      const most = Math.max(a, b, c, d);
      for (const level of levels) {
        if (!(least < level && level <= most)) continue;
        // The level crosses two of the square's sides, or four at a saddle, and they pair up in turn.
        let crossings = 0;
        const cross = (from: number, to: number, x0: number, y0: number, dx: number, dy: number): void => {
          if (from < level === to < level) return;
          const share = (level - from) / (to - from);
          const place = (start: number, step: number): number => Math.round(100 * (start + 0.5 + step * share)) / 100;
          path += `${crossings++ % 2 ? "L" : "M"}${place(x0, dx)},${place(y0, dy)}`;
        };
        cross(a, b, x, y, 1, 0);
        cross(b, c, x + 1, y, 0, 1);
        cross(d, c, x, y + 1, 1, 0);
        cross(a, d, x, y, 0, 1);
      }
    }
  }
  return path;
}
