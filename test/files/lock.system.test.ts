import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { withLock } from "../../src/files/lock.js";
import { scratch } from "../support/tools.js";

const folder = scratch();
const take = (place, options) => withLock(place, () => "taken", options);

/** A process that holds the lock, and computes without a pause. */
async function busyHolder(place) {
  const program = `import("./src/files/lock.ts").then((m) => m.withLock(${JSON.stringify(place)}, async () => {
    await new Promise((done) => process.stdout.write("held", done));
    for (;;);
  }))`;
  const child = spawn(process.execPath, ["--import", "tsx", "-e", program]);
  await once(child.stdout, "data");
  return child;
}

test("a holder keeps others out by any path, until it is killed", async () => {
  const [place, link] = [join(folder, "held"), join(folder, "link")];
  const child = await busyHolder(place);
  try {
    symlinkSync(place, link, "junction");
    await expect(take(link)).rejects.toThrow(`is being written by process ${child.pid}`);
    expect(await take(place, { name: "one file" })).toBe("taken");
  } finally {
    child.kill("SIGKILL");
  }
  expect(await take(place, { wait: true })).toBe("taken");
  expect(readdirSync(place)).toEqual([]);
});

/** The name of our own claim, with some of its parts changed. */
async function claimLike(place, change) {
  mkdirSync(place);
  const parts = await withLock(place, () => readdirSync(place)[0].split("-"));
  const [machine, pid, birth] = parts.slice(-4);
  const own = { machine, pid, birth, ...change };
  const path = join(place, [...parts.slice(0, -4), own.machine, own.pid, own.birth, "0"].join("-"));
  writeFileSync(path, "");
  return path;
}

test.skipIf(process.platform === "win32")(
  "a dead holder's number, given to another process, does not block",
  async () => {
    await claimLike(join(folder, "reused"), { birth: "earlier" });
    expect(await take(join(folder, "reused"))).toBe("taken");
  },
);

test("a holder on another machine counts for as long as it touches its claim", async () => {
  const place = join(folder, "remote");
  const path = await claimLike(place, { machine: "elsewhere" });
  const beat = setInterval(() => utimesSync(path, new Date(), new Date()), 50);
  await expect(take(place))
    .rejects.toThrow(/on another machine/)
    .finally(() => clearInterval(beat));
  const minuteAgo = new Date(Date.now() - 60_000);
  utimesSync(path, minuteAgo, minuteAgo);
  expect(await take(place)).toBe("taken");
});

test("those who wait take turns, and leave no folder behind", async () => {
  let [inside, most] = [0, 0];
  const turn = async () => {
    most = Math.max(most, ++inside);
    await sleep(5);
    inside--;
  };
  await Promise.all(Array.from({ length: 5 }, () => withLock(join(folder, "turns"), turn, { wait: true })));
  expect(most).toBe(1);
  await take(join(folder, "new/deep"));
  expect(existsSync(join(folder, "new"))).toBe(false);
});
