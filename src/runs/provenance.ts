import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { packageRoot } from "../files/root.js";
import { version } from "../version.js";
import type { Provenance, Timing } from "./result.js";

function commit(): string | undefined {
  // Without this test git would climb out of node_modules and report the user's own repository.
  if (!existsSync(join(packageRoot, ".git"))) return undefined;
  const git = (...words: string[]): string =>
    spawnSync("git", ["--no-optional-locks", ...words], { cwd: packageRoot, encoding: "utf8" }).stdout?.trim() ?? "";
  const head = git("rev-parse", "--short=12", "HEAD");
  return head ? head + (git("status", "--porcelain", "src") ? "+" : "") : undefined;
}

/** Names the kind of machine, and never the host or the user: results are meant to be published. */
export function currentProvenance(threads: number): Omit<Provenance, keyof Timing> {
  const processor = cpus()[0]?.model.replace(/\s+/g, " ").trim() ?? "unknown processor";
  const machine = `${processor}, ${process.platform} ${process.arch}, Node ${process.versions.node}`;
  return { release: version, commit: commit(), machine, threads, date: new Date().toISOString().slice(0, 10) };
}

/** A clock that carries on from the earlier sittings of a run. */
export function stopwatch(earlier?: Timing): (steppingSeconds: number) => Timing {
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  return (steppingSeconds) => {
    const { user, system } = process.cpuUsage(cpu);
    return {
      steppingSeconds: (earlier?.steppingSeconds ?? 0) + steppingSeconds,
      wallSeconds: (earlier?.wallSeconds ?? 0) + (performance.now() - wall) / 1000,
      cpuSeconds: (earlier?.cpuSeconds ?? 0) + (user + system) / 1e6,
    };
  };
}
