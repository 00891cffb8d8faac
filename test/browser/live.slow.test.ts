import { mean } from "d3";
import { expect, it } from "vitest";
import { awaitFigure, layoutFaults, visibleFaults } from "../../scripts/reader.js";
import { fitGrowth } from "../../src/simulation/growth-fit.js";
import { useSite } from "./fixture.js";
import { gapFromCommand } from "./live-command.js";
import { openLive } from "./live-figure.js";
import { accessFaults } from "./pages/every-page.js";

const site = useSite();

it("grows at the Floquet rate and saturates, on a dark phone, as its command does", async () => {
  const read = async (page) => {
    const live = await openLive(page, "breakdown");
    await awaitFigure(live.figure, { complete: true });
    const floquet = Number(/σ = ([\d.]+)/.exec(await live.figure.getByLabel("Key:").getAttribute("aria-label"))[1]);
    expect(floquet).toBe(0.077);
    await live.press("Run");
    await live.reach(200);
    await live.button("Run").waitFor();
    expect([...(await visibleFaults(live.figure)), ...(await layoutFaults(page))]).toEqual([]);
    expect(await live.note()).toContain("not resolved");

    const rows = await live.rows();
    const [time, remainder] = ["time", "remainder"].map((name) => rows.map((row) => row[name]));
    const rate = (from, to) => fitGrowth(time, remainder, { from, to, period: (2 * Math.PI) / 2.7 }).rate;
    expect(Math.abs(rate(65, 90) / floquet - 1)).toBeLessThan(0.1);
    expect(Math.abs(rate(130, 200))).toBeLessThan(0.1 * floquet);
    const late = rows.filter((row) => row.time > 130);
    expect(mean(late, (row) => row.remainder) / mean(late, (row) => row.energy)).toBeGreaterThan(0.2);
    const gap = await gapFromCommand(await live.command(), rows);
    expect(gap).toBeLessThan(1e-6);
  };
  const phone = { viewport: { width: 375, height: 720 }, colorScheme: "dark" };
  expect(await site.visit("simulations.html?figure=breakdown", read, phone)).toEqual([]);
});

it("can be steered from the gentlest forcing to the roughest, and keeps only a recent history", async () => {
  const query = "figure=breakdown&breakdown.degree=16&breakdown.poincare=0&breakdown.frequency=4.3";
  const faults = await site.visit(`simulations.html?${query}`, async (page) => {
    const live = await openLive(page, "breakdown");
    await live.press("Run");
    await live.type("Poincaré number ε", "0.35");
    await live.type("Frequency ω_L", "2.3");
    await live.reach(200);
    await live.button("Run").waitFor();
    await live.press("Run");
    await live.reach(230);
    await live.pause();
    const rows = await live.rows();
    expect(rows[0].time).toBeGreaterThanOrEqual(28.9);
    expect(rows.at(-1).time - rows[0].time).toBeLessThanOrEqual(201);
  });
  expect(faults).toEqual([]);
});

it.each([
  ["simulations", "breakdown", "breakdown.degree=12"],
  ["laboratory", "live", "live.solver=race&live.cells=2000&live.degree=12"],
])("the live figure of %s is accessible, wide and on a dark phone", async (name, figure, query) => {
  const faults = await site.visit(`${name}.html?figure=${figure}&${query}`, async (page) => {
    await openLive(page, figure);
    expect(await accessFaults(page)).toEqual([]);
  });
  expect(faults).toEqual([]);
});
