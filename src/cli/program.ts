import { Command, CommanderError } from "commander";
import { tmpdir } from "node:os";
import { nameDiskError } from "../files/write.js";
import { ComputationError, InputError } from "../numerics/errors.js";
import { version } from "../version.js";
import type { CommandDefinition } from "./command.js";
import { commands } from "./commands.js";
import { oneLine } from "./format.js";
import { createProgress, type Output } from "./progress.js";

export interface Streams {
  stdout: Output;
  stderr: Output;
}

/** Runs one command line and returns its exit code: 2 for bad input, 1 for a failed computation. */
export async function runProgram(argv: string[], streams: Streams): Promise<number> {
  const program = new Command("libration")
    .description("Flows driven by libration in triaxial ellipsoids. Lengths and times are in the paper's units.")
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      // Errors are put into one line below.
      writeErr: () => {},
    })
    .addHelpText("after", "\nEach command has its own help, with examples:\n  libration response --help");
  // Wrappers such as npm may pass on the "--" that ends their own flags.
  const start = argv.findIndex((word) => word !== "--");
  const words = start < 0 ? ["--help"] : argv.slice(start);
  const wanted = words[0] === "help" ? words.slice(1).find((word) => word !== "--") : words[0];
  try {
    for (const [name, { summary, load }] of Object.entries(commands)) {
      const command = program.command(name).summary(summary);
      if (name === wanted) attach(command, (await load()).default, streams);
    }
    await program.parseAsync(words, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    const { message, code } = explain(error, program, wanted);
    streams.stderr.write(`libration: ${oneLine(message)}\n`);
    if (process.env.LIBRATION_DEBUG && error instanceof Error) streams.stderr.write(`${error.stack}\n`);
    return code;
  }
}

function attach(command: Command, definition: CommandDefinition<never>, { stdout, stderr }: Streams): void {
  command.description([`${command.summary()}.`, definition.description].filter(Boolean).join(" "));
  definition.arguments?.forEach((argument) => command.addArgument(argument));
  definition.options?.forEach((option) => command.addOption(option));
  command.option("--json", "print one JSON object");
  const examples = definition.examples.map(([line, purpose]) => `  # ${purpose}\n  ${line}`);
  command.addHelpText("after", `\nExamples:\n${examples.join("\n\n")}`);
  command.action(async () => {
    const { update, note, clear } = createProgress(stderr);
    try {
      const report = await definition.run(command.opts() as never, {
        args: command.args,
        progress: update,
        note,
        warn: (message) => note(`warning: ${message}`),
        given: (option) => command.getOptionValueSource(option) === "cli",
      });
      const json = JSON.stringify(report.json, refuseNaN, 2);
      clear();
      stdout.write(`${command.opts().json ? json : report.text.trimEnd()}\n`);
      if (report.failure) throw new ComputationError(report.failure);
    } catch (error) {
      throw nameDiskError(error, command.opts().out ?? tmpdir());
    } finally {
      clear();
    }
  });
}

/** JSON would turn these into null without a word. */
function refuseNaN(key: string, value: unknown): unknown {
  if (typeof value !== "number" || Number.isFinite(value)) return value;
  throw new ComputationError(`${key} came out as ${value}; the input is beyond what double precision can hold`);
}

const pathProblems: Record<string, string> = {
  ENOENT: "does not exist",
  EISDIR: "is a folder, not a file",
  ENOTDIR: "has a file where a folder is needed",
  EEXIST: "exists already",
  EACCES: "is not open to this user",
  EROFS: "is on a read-only disk",
  ENAMETOOLONG: "is too long a name",
};

function explain(error: unknown, program: Command, wanted?: string): { message: string; code: number } {
  if (!(error instanceof Error)) return { message: String(error), code: 1 };
  if (error instanceof CommanderError) {
    const command = program.commands.find((candidate) => candidate.name() === wanted);
    const allowed = command
      ? `options are ${command.options.flatMap(({ long, hidden }) => (hidden ? [] : long)).join(", ")}`
      : `commands are ${Object.keys(commands).join(", ")}`;
    const message = error.code === "commander.help" ? `unknown command '${wanted}'` : error.message;
    return { message: message.replace(/^error: /, "") + (/unknown/.test(message) ? `; ${allowed}` : ""), code: 2 };
  }
  // An error from a worker thread keeps its name but not its class.
  if (error instanceof InputError || error.name === "InputError") return { message: error.message, code: 2 };
  const { code = "", path } = error as NodeJS.ErrnoException;
  if (path && code in pathProblems) return { message: `${path} ${pathProblems[code]}`, code: 2 };
  return { message: error.message, code: 1 };
}
