// Compiles each `assembly/index.ts` to WebAssembly and embeds it in a module beside that folder, so that
// Node, a page and a worker all load it by a plain import.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeKernels } from "./kernel-signatures.js";

const common = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--importMemory", "--use", "abort="];
const threaded = ["--enable", "threads", "--sharedMemory", "--maximumMemory", "65536"];
/** The solvers' kernels run on the engine, with threads and named arguments. */
const sets = [
  { folder: "src/numerics", onEngine: false },
  { folder: "src/finite-volume", onEngine: true },
  { folder: "src/galerkin", onEngine: true },
];

async function compile(entry: string, flags: string[]): Promise<string> {
  const { main } = await import("assemblyscript/asc");
  let binary = "";
  const { error, stderr } = await main([entry, "--outFile", "kernels.wasm", ...common, ...flags], {
    writeFile: (_name, contents) => void (binary = Buffer.from(contents).toString("base64")),
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  return binary;
}

const script = fileURLToPath(import.meta.url);
process.chdir(join(script, "../.."));
const filesIn = (folder: string): string[] => readdirSync(folder).map((name) => join(folder, name));
for (const { folder, onEngine } of sets) {
  const [entry, output] = [join(folder, "assembly", "index.ts"), join(folder, "wasm.generated.ts")];
  if (!existsSync(entry)) continue;
  const sources = filesIn(join(folder, "assembly"));
  const inputs = [script, "scripts/kernel-signatures.ts", ...filesIn("src/engine/assembly"), ...sources];
  if (existsSync(output) && inputs.every((input) => statSync(input).mtimeMs < statSync(output).mtimeMs)) continue;
  const lines = [
    "// Written by scripts/build-kernels.ts: WebAssembly in base 64.",
    `export const binary: string = "${await compile(entry, [])}";`,
  ];
  if (onEngine) {
    lines.push(`const sharedBinary: string = "${await compile(entry, threaded)}";`);
    lines.push(describeKernels(sources.map((path) => readFileSync(path, "utf8")).join("\n")));
  }
  writeFileSync(output, `${lines.join("\n")}\n`);
}
