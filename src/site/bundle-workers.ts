// A page preloads its modules, but a worker finds its own one import after another, and some need over a hundred.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type * as Esbuild from "esbuild";
import { writeAtomically } from "../files/write.js";
import { esbuild } from "./bundle.js";

/** Libraries stay apart, since the page has fetched them already. */
function leaveLibraries(modules: string, folder: string): Esbuild.Plugin {
  return {
    name: "leave-libraries",
    setup: (build) =>
      build.onResolve({ filter: /\/_(node|npm|observablehq)\// }, ({ path, resolveDir }) => {
        const target = resolve(resolveDir, path);
        if (target.startsWith(modules + sep)) return undefined;
        return { path: relative(folder, target).replaceAll(sep, "/"), external: true };
      }),
  };
}

/** Joins each worker of a built site with the modules that it imports, in place. What it loads on demand stays so. */
export async function bundleWorkers(site: string): Promise<void> {
  const modules = resolve(site, "_import");
  const components = join(modules, "components");
  const names = existsSync(components) ? readdirSync(components, { recursive: true, encoding: "utf8" }) : [];
  const workers = names.filter((name) => /\.worker\.\w+\.js$/.test(name)).map((name) => join(components, name));
  const bundles = await Promise.all(
    workers.map((worker) =>
      esbuild().build({
        ...{ absWorkingDir: modules, entryPoints: [worker], outdir: dirname(worker), allowOverwrite: true },
        ...{ bundle: true, splitting: true, format: "esm", target: "es2022", minifyWhitespace: true, tsconfigRaw: {} },
        ...{ plugins: [leaveLibraries(modules, dirname(worker))], logLevel: "silent", write: false },
      }),
    ),
  );
  for (const { path, contents } of bundles.flatMap(({ outputFiles }) => outputFiles)) writeAtomically(path, contents);
}
