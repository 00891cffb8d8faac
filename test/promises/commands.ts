import { expect, test } from "vitest";
import { libration } from "../cli/run.js";
import { scratch } from "../support/tools.js";
import { commandFolder, fieldsIn, missing, released } from "./survey.js";

export const commands = released("commands");
export const siteBuilders = ["site", "supplement"];

/** Runs the released lines of these commands, in order, and expects each field that they gave then. */
export function testFields(names: string[]) {
  const words = commandFolder(scratch());
  const lines = names.flatMap((name) => Object.entries(commands[name].fields));
  test.each(lines)("%s gives the released JSON fields", async (line, fields) => {
    const { code, stderr, json } = await libration(words(line));
    expect(code, stderr).toBe(0);
    expect(missing(fields, fieldsIn(json))).toEqual([]);
  });
}
