import type { Axes } from "../../lib/model/ellipsoid.js";
import { plainNumber } from "./text.js";

type Flag = number | string | boolean | Axes | undefined;

/** A command line: `cli("growth", { axes, method: "local" })`. A false or undefined flag is left out. */
export function cli(command: string, flags: Record<string, Flag> = {}): string {
  const words = Object.entries(flags).flatMap(([name, value]) => {
    if (value === undefined || typeof value === "boolean") return value ? [`--${name}`] : [];
    return [`--${name}`, typeof value === "string" ? value : [value].flat().map(plainNumber).join(",")];
  });
  return ["libration", command, ...words].join(" ");
}
