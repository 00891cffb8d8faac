// @ts-check
// Installs the npm packages if they are missing or stale, so that each npm script works on a fresh clone.
// Plain JavaScript, since it runs before tsx is there.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @type {(path: string) => any} */
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

const floor = readJson("package.json").engines.node.replace(">=", "");
if (process.versions.node.localeCompare(floor, "en", { numeric: true }) < 0) {
  console.error(
    `libration needs Node ${floor} or later, and this is Node ${process.versions.node}. See https://nodejs.org.`,
  );
  process.exit(2);
}

/** @type {[string, {version: string, optional?: boolean}][]} */
const locked = Object.entries(readJson("package-lock.json").packages);
const complete = locked.every(([folder, { version, optional }]) => {
  const manifest = `${folder}/package.json`;
  return !folder || optional || (existsSync(manifest) && readJson(manifest).version === version);
});

if (!complete) {
  console.error("Installing the npm packages…");
  // No dependency needs its install script, and our own `prepare` can wait until the library is packed.
  const flags = "--include=dev --ignore-scripts --no-audit --no-fund --prefer-offline";
  const verb = existsSync("node_modules") ? "install --no-save" : "ci";
  process.exitCode = spawnSync(`npm ${verb} ${flags}`, { shell: true, stdio: "inherit" }).status ?? 1;
}
