import { existsSync } from "node:fs";
import { Argument } from "commander";
import { InputError } from "../numerics/errors.js";
import { serveFolder } from "../site/serve.js";
import { defineCommand } from "./command.js";
import { integerOption } from "./options.js";

export default defineCommand<{ port: number }>({
  description:
    "Browsers do not run a site's figures from plain files, so it needs a server. This one is for this machine only.",
  arguments: [new Argument("<dir>", "a built site")],
  options: [integerOption("--port <N>", "the port; 0 for any free one", 0, 65535, 3000)],
  examples: [["libration serve supplement/site", "Read a supplement before you publish it"]],
  async run({ port }, { args: [folder], given }) {
    if (!existsSync(folder)) throw new InputError(`${folder} does not exist`);
    const { url } = await serveFolder(folder, { port, orAnyPort: !given("port") }).catch((error: Error) => {
      throw error instanceof InputError ? new InputError(`--${error.message}`) : error;
    });
    return { json: { url }, text: `Open ${url} (Ctrl-C stops the server).` };
  },
});
