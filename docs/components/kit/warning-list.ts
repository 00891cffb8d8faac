import { el } from "./dom.js";

const mostShown = 8;

/** A result's warnings, to stand among its pictures. Nothing at all if there are none. */
export function warningList(warnings: readonly string[]): HTMLElement[] {
  if (warnings.length === 0) return [];
  const lines = warnings.slice(0, mostShown).map((warning) => `Warning: ${warning}.`);
  if (warnings.length > mostShown) lines.push(`There are ${warnings.length - mostShown} more warnings.`);
  const style = "flex: 1 0 100%; overflow-wrap: anywhere";
  return [
    el("div", { class: "warning-list", style }, ...lines.map((line) => el("p", { class: "control-error" }, line))),
  ];
}
