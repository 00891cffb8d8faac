import { resolve } from "node:path";
import { Option } from "commander";
import { interruptibly } from "../runs/interrupt.js";
import { buildSite, type BuildState, fractionBuilt } from "../site/build.js";
import { defineCommand } from "./command.js";

export default defineCommand<{ out: string; pages?: string[] }>({
  description:
    "It needs no network, and takes a minute or two, since it computes the figures. Any static server can host it.",
  options: [
    new Option("--out <dir>", "a new or empty folder, or a site that this command built").makeOptionMandatory(),
    new Option("--pages <names>", "build only these pages, as planets,laminar").argParser((text) => text.split(",")),
  ],
  examples: [
    ["libration site --out site", "The whole paper as a static site"],
    ["libration site --out one-page --pages planets", "One page, to embed its figures elsewhere"],
  ],
  async run({ out, pages }, { note, progress }) {
    const onProgress = (state: BuildState): void => progress(fractionBuilt(state), "building the site");
    await interruptibly((signal) => buildSite({ out, pages, log: note, onProgress, signal }));
    return { json: { site: resolve(out) }, text: `The site is in ${out}. To read it: libration serve ${out}` };
  },
});
