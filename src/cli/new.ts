import { join } from "node:path";
import { Argument } from "commander";
import { createProject, starterFiles } from "../publishing/authoring/starter.js";
import { defineCommand } from "./command.js";
import { formatTable } from "./format.js";

export default defineCommand<object>({
  description: "It writes a case file, a Markdown page and a BibTeX file that work as they are. It overwrites nothing.",
  arguments: [new Argument("<dir>", "the project's folder, which is made if it is missing")],
  examples: [["libration new my-paper", "Then edit my-paper/index.md"]],
  run(_, { args: [folder] }) {
    const project = createProject(folder);
    const word = /^[\w./][\w./-]*$/.test(folder) ? folder : `"${folder}"`;
    const files = formatTable(Object.entries(starterFiles).map(([name, purpose]) => [join(folder, name), purpose]));
    const next = formatTable([
      [`libration preview ${word}`, "shows the page, and follows your changes"],
      [`libration supplement ${word}`, "writes the site and the archive"],
    ]);
    return { json: project, text: `${files}\n\n${next}` };
  },
});
