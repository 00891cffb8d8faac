import { readFileSync } from "node:fs";
import { lab, rgb } from "d3";
import { expect, it } from "vitest";
import { geometryColor, methodColor } from "../../docs/components/kit/colors.js";

const theme = readFileSync("docs/styles/theme.css", "utf8");
const hex = (color: string, dark: number) =>
  new RegExp(`${color.slice(4, -1)}: light-dark\\((#\\w+), (#\\w+)`).exec(theme)![1 + dark];

// Viénot, Brettel and Mollon's projections of linear RGB: the red and green that a dichromat sees, and the blue.
const visions = {
  normal: ([r, g, b]: number[]) => [r, g, b],
  protanopia: ([r, g, b]: number[]) => [0.112 * r + 0.888 * g, 0.112 * r + 0.888 * g, b + 0.004 * (r - g)],
  deuteranopia: ([r, g, b]: number[]) => [0.293 * r + 0.707 * g, 0.293 * r + 0.707 * g, b - 0.022 * (r - g)],
};
const { linear, nonlinear, spectral, finiteVolume, galerkin, local, global, paper } = methodColor;
/** The colours that meet in one figure. */
const groups = {
  response: [linear, nonlinear, spectral, finiteVolume, galerkin, paper],
  stability: [local, global, spectral, finiteVolume, galerkin, paper],
  geometries: [geometryColor.I, geometryColor.II, geometryColor.III, geometryColor.IV],
};

it.each(Object.entries(visions))("keeps the colours of one figure apart in %s vision", (_, see) => {
  const seen = (color: string) => {
    const { r, g, b } = rgb(color);
    const [x, y, z] = see([r, g, b].map((value) => (value / 255) ** 2.2)).map(
      (value) => 255 * Math.max(0, value) ** (1 / 2.2),
    );
    return lab(rgb(x, y, z));
  };
  const close = [0, 1].flatMap((dark) =>
    Object.values(groups).flatMap((colors) =>
      colors.flatMap((first, i) =>
        colors.slice(i + 1).flatMap((second) => {
          const [p, q] = [seen(hex(first, dark)), seen(hex(second, dark))];
          const distance = Math.hypot(p.l - q.l, p.a - q.a, p.b - q.b);
          return distance < 15 ? `${first} and ${second}, ${dark ? "dark" : "light"}: ${distance.toFixed(1)}` : [];
        }),
      ),
    ),
  );
  expect(close).toEqual([]);
});

it("gives the name of every curve its colour, with a contrast of 4.5 on the page and on a panel", () => {
  const css = readFileSync("docs/styles/word-colors.css", "utf8");
  const channels = (color: string, dark: number) => Object.values(rgb(hex(color, dark))).slice(0, 3);
  const luminance = (channels: number[]) =>
    channels.reduce((sum, x, i) => sum + [0.2126, 0.7152, 0.0722][i] * ((x / 255 + 0.055) / 1.055) ** 2.4, 0.05);
  for (const [key, color] of Object.entries({ ...methodColor, ...geometryColor })) {
    const [, tint, own] = new RegExp(`"${key}"[^{]*{\\s*--tint: (.*);(?:\\s*--share: (\\d+))?`).exec(css) ?? [];
    expect(tint, key).toBe(color);
    const share = Number(own ?? /--share, (\d+)/.exec(css)![1]) / 100;
    for (const dark of [0, 1]) {
      const ink = channels("var(--ink)", dark);
      const text = luminance(channels(color, dark).map((x, i) => share * x + (1 - share) * ink[i]));
      for (const ground of ["var(--paper)", "var(--panel)"].map((name) => luminance(channels(name, dark))))
        expect(Math.max(text / ground, ground / text), key).toBeGreaterThan(4.55);
    }
  }
});
