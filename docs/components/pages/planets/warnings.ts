import type { Assessment } from "../../../lib/planets/assess.js";
import { warningList } from "../../kit/warning-list.js";

export function bodyWarnings(results: Assessment[]): HTMLElement[] {
  return warningList(results.flatMap(({ name, warnings }) => warnings.map((warning) => `for ${name}, ${warning}`)));
}
