// Takes down what a release promises, once, when it is made: `npx tsx test/promises/record.ts CHECKOUT OUT`.
// The checkout must have its site built. OUT/library.d.ts is its declarations, joined by rollup-plugin-dts.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { format } from "prettier";
import { launchBrowser } from "../../scripts/browser.js";
import { openPage } from "../../scripts/reader.js";
import { serveFolder } from "../../src/site/serve.js";
import { anchorsIn, commandFolder, compileModules, controlsOn, fieldsIn, flagsIn } from "./survey.js";

/** Between them these take each choice of a flag, and give each form of output. "./" is a scratch folder. */
const lines = [
  "response --axes IV --poincare 0.005 --frequency 1.2 --ekman 1e-3 --lambda 2.7 --model linear --series 4",
  "response --axes I --model nonlinear --poincare 0.01 --frequency 1.5 --ekman 1e-3 --series 4",
  "response --axes III --model spectral --ekman 1e-2 --tolerance 1e-2 --frequency 1.5",
  "response --model nonlinear --ekman 1e-3 --frequency 1.1:1.3:5 --fit",
  "response --axes II --forcing latitudinal --frequency 1.1:1.3:3",
  "response --forcing precession --model nonlinear --poincare 0.01 --angle 0.5 --ekman 1e-3",
  "modes --axes spheroid --degree 2 --decay",
  "growth --axes triaxial --method global --frequency 2.98 --degree 3 --pair",
  "growth --frequency 2.98 --degree 3 --fit",
  "growth --frequency 2:4:3 --degree 3 --threads 1",
  "growth --forcing longitudinal --frequency 1.5 --degree 3",
  "growth --method local --axes 1,1,0.5 --poincare 0.04 --frequency 1.2",
  "growth --method viscous --poincare 0.3 --frequency 3.3 --ekman 1e-2 --degree 4",
  "planets",
  "planets ./bodies.csv",
  "lab --axes-cm 10,12,8 --rpm 60 --amplitude-degrees 5 --fluid water --degree 3",
  "simulate --axes IV --frequency 1.5 --ekman 1e-2 --cells 300 --until 30 --wall no-slip --equations nonlinear --start rest --probe 0.2,0.1,0.3 --out ./run",
  "simulate --axes triaxial --poincare 0.3 --frequency 3.3 --ekman 1e-3 --cells 400 --until 60 --wall stress-free --equations perturbation",
  "sweep ./cases.toml --out ./sweep --dry-run",
  "sweep ./cases.toml --out ./sweep --executor local --workers 1",
  "runs ./sweep",
  "runs",
  "verify ./archive.zip",
  "site --out ./site --pages notation",
  "supplement ./paper.toml --out ./supplement",
  "serve ./ --port 0",
];

const [checkout, out] = process.argv.slice(2).map((path) => resolve(path));
const save = async (name: string, record: object) =>
  writeFileSync(join(out, `${name}.json`), await format(JSON.stringify(record), { parser: "json", printWidth: 120 }));

const entries = { libration: join(checkout, "src/index.ts"), "libration/node": join(checkout, "src/node.ts") };
const { exportsOf } = compileModules(Object.values(entries));
await save(
  "exports",
  Object.fromEntries(Object.entries(entries).map(([entry, file]) => [entry, [...exportsOf(file).keys()].sort()])),
);

const folder = mkdtempSync(join(tmpdir(), "libration-record-"));
const words = commandFolder(folder);
const main = ["--import", "tsx", join(checkout, "src/cli/main.ts")];
const run = (args: string[]) => execFileSync(process.execPath, [...main, ...args], { encoding: "utf8" });
async function firstOutput(args: string[]) {
  const server = spawn(process.execPath, [...main, ...args]);
  return String((await once(server.stdout, "data").finally(() => server.kill()))[0]);
}
const commands = {};
for (const line of lines) {
  const [name] = line.split(" ");
  commands[name] ??= { flags: flagsIn(run([name, "--help"])), fields: {} };
  commands[name].fields[line] = fieldsIn(JSON.parse(await (name === "serve" ? firstOutput : run)(words(line))));
}
await save("commands", commands);
rmSync(folder, { recursive: true });

const site = join(checkout, "dist/site");
const [server, browser] = [await serveFolder(site), await launchBrowser()];
const page = await browser.newPage({ reducedMotion: "reduce" });
const pages = {};
for (const file of readdirSync(site, { recursive: true, encoding: "utf8" }).sort()) {
  if (!file.endsWith(".html")) continue;
  await openPage(page, server.url + file);
  const anchors = anchorsIn(readFileSync(join(site, file), "utf8"));
  pages[file.slice(0, -".html".length)] = { anchors, controls: await controlsOn(page) };
}
await save("pages", pages);
await browser.close();
await server.close();
