// Lists what a module exports, for completion. The cells' own worker may be busy.
import type { ModuleName } from "../../lib/notebook/cell.js";
import { moduleLoaders } from "../../lib/notebook/modules.js";

export interface Export {
  label: string;
  type: "class" | "function" | "constant";
}

addEventListener("message", async ({ data }: MessageEvent<ModuleName>) => {
  const module = await moduleLoaders[data](() => 0).catch(() => ({}));
  const exports = Object.entries(module).map(([label, value]): Export => ({
    label,
    type: typeof value !== "function" ? "constant" : /^[A-Z]/.test(label) ? "class" : "function",
  }));
  postMessage(exports);
});
