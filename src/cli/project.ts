// What the commands on an author's project share.
import { dirname, join } from "node:path";
import { Argument, Option } from "commander";
import { findCaseFile } from "../publishing/authoring/project.js";

export function projectArgument(): Argument {
  return new Argument("[file]", "a TOML file with a title, authors, and cases or pages; or its folder (default: here)");
}

export function outOption(): Option {
  const help = "a new or empty folder, or an earlier supplement (default: supplement/ beside the case file)";
  return new Option("--out <dir>", help);
}

export function supplementFolder(file: string, out?: string): string {
  return out ?? join(dirname(findCaseFile(file)), "supplement");
}
