import { compute } from "../../kit/stream.js";
import { formatNumber } from "../../kit/text.js";
import type { PairReply, PairRequest } from "./pair.worker.js";

export function findPair(request: PairRequest, signal: AbortSignal): Promise<PairReply> {
  return compute<PairReply>(import.meta.resolve("./pair.worker.js"), request, signal);
}

export function describePair(frequency: number, { growthRate, modes, harmonic, share }: PairReply): string {
  const at = `At ω_L = ${formatNumber(frequency, 4)}`;
  if (modes.length === 0) return `${at} nothing grows: click a peak to see its modes.`;
  const [a, b] = modes;
  const sum = `μ_A + μ_B = ${formatNumber(a.frequency + b.frequency, 4)} ≈ ${harmonic === 1 ? "" : harmonic}ω_L`;
  const orders = a.order === undefined ? "" : `, m = ${a.order} and ${b.order}`;
  const who = a.index === b.index ? "One mode, resonating with itself, holds" : "The pair holds";
  return `${at}, σ = ${formatNumber(growthRate)} at degree ${a.degree}, with ${sum}${orders}. ${who} ${Math.round(100 * share)}% of the energy.`;
}
