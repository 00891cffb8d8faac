// Whether the run in a checkpoint can go on as a given case.
import { type Case, differences } from "../cases/case.js";
import { releasedDefaults } from "../cases/parse-case.js";
import { defaultSolver, resolutionKeys, solverOf } from "../simulation/solvers.js";
import type { Checkpoint } from "./checkpoint.js";

function show(plan: Partial<Case>, key: string): string {
  const value = key === "solver" ? (plan.solver ?? defaultSolver) : plan[key as keyof Case];
  if (key === "mesh" && plan.mesh) return `${plan.mesh.path} (SHA-256 ${plan.mesh.sha256.slice(0, 8)}…)`;
  return value === undefined ? "none" : JSON.stringify(value).slice(0, 80);
}

export function describeDifferences(saved: Case, wanted: Partial<Case>, keys: string[]): string {
  const each = keys.map((key) => `${key} (${show(saved, key)}, not ${show(wanted, key)})`);
  return `holds a run that differs in ${each.join(", ")}`;
}

/** A run that version 0.1 began keeps the default noise that it had. */
export function continuedCase(saved: Checkpoint, wanted: Case): Case {
  const { noise } = releasedDefaults(wanted);
  return !saved.fingerprint && saved.case.noise === noise ? { ...wanted, noise } : wanted;
}

/** Why a checkpoint cannot be continued as this case, if it cannot. Only its end may differ, or a finer resolution. */
export function obstacle(saved: Checkpoint, wanted: Case): string | undefined {
  const finer = saved.case.solver === wanted.solver && solverOf(wanted).refines(saved.case, wanted);
  const free: string[] = ["until", "settle", ...(finer ? resolutionKeys : [])];
  const changed = differences(saved.case, continuedCase(saved, wanted)).filter((key) => !free.includes(key));
  if (changed.length > 0) return describeDifferences(saved.case, wanted, changed);
  if (wanted.until >= saved.case.until || wanted.until >= saved.time) return undefined;
  return `holds a run at t = ${Number(saved.time.toPrecision(6))}, which is past until = ${wanted.until}`;
}
