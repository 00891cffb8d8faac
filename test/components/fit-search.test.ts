import { expect, it } from "vitest";
import { nextWidth, scaleIn } from "../../docs/components/kit/fit-search.js";

const room = { width: 830, height: 440 };
const clamp = (height: number) => Math.max(220, Math.min(360, height));
const heights = {
  "a chart with a legend": (width: number) => clamp(0.55 * width) + 22,
  "two charts, one over the other": (width: number) => 2 * clamp(0.4 * width),
  "a view of fixed height": () => 440,
  "two panels that stack when narrow": (width: number) => (width < 560 ? 560 : 280),
  "rows of three sections": (width: number) => Math.ceil(6 / Math.min(6, Math.floor(width / 200))) * 230,
};

it.each(Object.entries(heights))("fills a screen with %s, in five drawings or fewer", (_, heightAt) => {
  const sizeAt = (asked: number) => ({ asked, width: asked, height: heightAt(asked) });
  const trials = [];
  let next = nextWidth(room, trials);
  for (; !next.final; next = nextWidth(room, trials)) trials.push(sizeAt(next.asked));
  const size = sizeAt(next.asked);
  expect(trials.length).toBeLessThanOrEqual(5);
  expect((scaleIn(room, size) ** 2 * size.width * size.height) / (room.width * room.height)).toBeGreaterThan(0.85);
});
