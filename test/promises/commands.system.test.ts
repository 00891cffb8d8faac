import { expect, test } from "vitest";
import { libration } from "../cli/run.js";
import { commands, siteBuilders, testFields } from "./commands.js";
import { flagsIn, missing } from "./survey.js";

test.each(Object.keys(commands))("%s has its released flags", async (name) => {
  expect(missing(commands[name].flags, flagsIn((await libration([name, "--help"])).stdout))).toEqual([]);
});

testFields(Object.keys(commands).filter((name) => !siteBuilders.includes(name)));
