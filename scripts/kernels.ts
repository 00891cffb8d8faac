// Runs build-kernels.ts on plain Node. Under tsx it takes four times as long, since tsx rewrites the whole compiler.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { packageRoot } from "../src/files/root.js";
import { bundleProgram } from "../src/site/bundle.js";
import { type ChildOptions, runChild } from "../src/site/child.js";

export async function compileKernels(options: ChildOptions): Promise<void> {
  const [source, program] = ["scripts/build-kernels.ts", ".cache/build-kernels.mjs"].map((path) =>
    join(packageRoot, path),
  );
  await runChild(await bundleProgram(source, program), [], options);
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  await compileKernels({ signal: new AbortController().signal, log: console.error });
}
