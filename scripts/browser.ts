import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const applications = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

function onPath(names: string[]): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

export function findFirefox(): string | undefined {
  const places = [...onPath(["firefox-esr", "firefox"]), "/Applications/Firefox.app/Contents/MacOS/firefox"];
  return process.env.FIREFOX || places.find((file) => existsSync(file));
}

function findBrowser(): string {
  const chosen = process.env.CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM names ${chosen}, which does not exist`);
  const path =
    chosen || [...onPath(commands), ...applications, chromium.executablePath()].find((file) => existsSync(file));
  if (!path) throw new Error("No browser found. Run `node scripts/install-tools.js browser`, or set CHROMIUM to one.");
  return path;
}

/**
 * Chromium renders the pop-ups of its address bar for every window, even unseen, which doubles the cost of opening a
 * page. This list replaces Playwright's, so it repeats the entries that keep the browser quiet and predictable.
 */
const unwanted = [
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup",
  "AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch",
  "AvoidUnnecessaryBeforeUnloadCheckSync,AvoidCorsURLLoaderRestartOnRedirect,DestroyProfileOnBrowserClose",
  "HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,PaintHolding,SkipListAccountsWithoutGaiaCookies",
];

/** Without `webgl` the browser has none, which is cheaper on a machine with no graphics card. */
export function launchBrowser({ webgl = false } = {}): Promise<Browser> {
  const graphics = webgl ? ["--enable-unsafe-swiftshader"] : ["--disable-gpu", "--disable-software-rasterizer"];
  const args = ["--disable-quic", `--disable-features=${unwanted.join()}`, ...graphics];
  return chromium.launch({ executablePath: findBrowser(), args });
}
