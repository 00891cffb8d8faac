import { once } from "node:events";
import { mostThreads, type Team } from "../engine/team.js";
import { InputError, requireInteger } from "../numerics/errors.js";
import { threadsThatFit } from "./address-space.js";
import { spawnWorker } from "./spawn.js";

export interface ThreadTeam extends Team {
  /** Ends the threads. */
  close(): Promise<void>;
}

/**
 * Threads for one simulation at a time; `size` counts the caller's own. They are loaded before this returns, since the
 * solver cannot wait for them.
 *
 * @example
 * ```ts
 * import { createGalerkinSimulation, geometries, latitudinalLibration } from "libration";
 * import { createTeam } from "libration/node";
 *
 * const team = await createTeam(2);
 * const forcing = latitudinalLibration({ poincare: 0.1, frequency: 1.2 });
 * const simulation = createGalerkinSimulation({ axes: geometries.IV, forcing, ekman: 1e-2, team });
 * simulation.step();
 * simulation.close();
 * await team.close();
 * ```
 */
export async function createTeam(size: number): Promise<ThreadTeam> {
  const room = threadsThatFit(2e8);
  if (requireInteger("threads", size, 1, mostThreads) > room)
    throw new InputError(
      `threads must be at most ${room} under this limit on the address space (ulimit -v); got ${size}`,
    );
  const workers = Array.from({ length: size - 1 }, (_, i) => spawnWorker("team-worker", i + 1));
  const close = async (): Promise<void> => void (await Promise.all(workers.map((worker) => worker.terminate())));
  try {
    await Promise.all(workers.map((worker) => once(worker, "message")));
  } catch (error) {
    await close();
    throw error;
  }
  return { size, start: (job) => workers.forEach((worker) => worker.postMessage(job)), close };
}
