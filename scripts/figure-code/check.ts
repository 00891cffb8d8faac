// Checks that the code under each figure of a page makes the figure's CSV.
import { existsSync, readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { awaitFigure, download, figureNames } from "../reader.js";
import { findColumns, readRows, rowFaults } from "./compare.js";
import { cellCsv, shellOutput } from "./run.js";

/** What test/figure-code/PAGE.json says of a figure that is not checked in full. */
export interface Exception {
  why: string;
  /** "all", or "command" to check the cell alone, or "moved" to check at the defaults alone. */
  skip?: "all" | "command" | "moved";
  /** In place of one part in a million. */
  tolerance?: number;
}

export interface CodeReport {
  name: string;
  faults: string[];
  /** Why it was not checked. */
  skipped?: string;
  seconds: number;
}

export function exceptionsOf(page: string): Record<string, Exception> {
  const file = `test/figure-code/${page}.json`;
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

/** Moves every control a little, so that code which ignores one is caught. */
function moveControls(figure: Locator): Promise<void> {
  return figure.evaluate((root) => {
    for (const control of root.querySelectorAll<HTMLElement>(".control")) {
      if (control.hidden) continue;
      const slider = [...control.querySelectorAll<HTMLInputElement>("[type=range]")].at(-1);
      const radios = [...control.querySelectorAll<HTMLInputElement>("[type=radio]")];
      const menu = control.querySelector("select");
      // Downwards, where most sliders are cheaper.
      if (slider?.value === slider?.min) slider?.stepUp();
      else slider?.stepDown(slider.max === "400" ? 7 : 1);
      if (slider) slider.dispatchEvent(new Event("input"));
      else if (menu) {
        menu.selectedIndex = Math.abs(menu.selectedIndex - 1);
        menu.dispatchEvent(new Event("change"));
      } else
        (radios[Math.abs(radios.findIndex(({ checked }) => checked) - 1)] ?? control.querySelector("input"))?.click();
    }
  });
}

async function viewFaults(figure: Locator, { skip, tolerance = 1e-6 }: Partial<Exception>): Promise<string[]> {
  if (await figure.getByRole("button", { name: "CSV", exact: true }).isDisabled()) return ["it has no CSV"];
  const csv = readRows((await download(figure, "CSV")).toString());
  if (!csv.length) return ["its CSV is empty"];
  const [[shell], [cell]] = await Promise.all(
    ["shell", "cell"].map((language) => figure.locator(`.figure-code[data-language=${language}]`).allTextContents()),
  );
  const attempt = async (subject: string, check: () => Promise<string[]>): Promise<string[]> =>
    (await check().catch((error: Error) => [error.message])).map((fault) => `the ${subject}: ${fault}`);
  const faults = cell
    ? await attempt("code", async () => rowFaults(csv, readRows(await cellCsv(cell)), tolerance))
    : [];
  if (!shell || skip === "command") return faults;
  const commandFaults = await attempt("command", async () => {
    const { found, faults } = findColumns(csv, await shellOutput(shell), tolerance);
    // Beside a cell that makes the whole table, a command need only print one curve: two of its columns.
    return cell && found.length >= 2 ? [] : faults;
  });
  return [...faults, ...commandFaults];
}

async function figureFaults(figure: Locator, exception: Partial<Exception>): Promise<string[]> {
  await awaitFigure(figure, { complete: true, timeout: 600_000 });
  const faults = await viewFaults(figure, exception);
  if (faults.length || exception.skip === "moved" || !(await figure.locator(".control").count())) return faults;
  await moveControls(figure);
  await awaitFigure(figure, { complete: true, timeout: 600_000 });
  if ((await figure.getAttribute("data-state")) === "refused") return [];
  const values = await figure.evaluate((element) => JSON.stringify(Reflect.get(element, "value")));
  return (await viewFaults(figure, exception)).map((fault) => `at ${values}, ${fault}`);
}

/** A report on each figure of the open page, or on those named in `only`. */
export async function* checkCode(page: Page, pageName: string, only?: string[]): AsyncGenerator<CodeReport> {
  const exceptions = exceptionsOf(pageName);
  const names = await figureNames(page);
  for (const [name, { why }] of Object.entries(exceptions)) {
    const fault = !names.includes(name) ? "no such figure" : why ? undefined : 'it needs a "why"';
    if (fault) yield { name, faults: [`test/figure-code/${pageName}.json: ${fault}`], seconds: 0 };
  }
  for (const name of names) {
    if (only && !only.includes(name)) continue;
    const [exception, start] = [exceptions[name] ?? {}, performance.now()];
    const skipped = exception.skip === "all" ? exception.why : undefined;
    const faults = skipped ? [] : await figureFaults(page.locator(`#fig-${name} live-figure`), exception);
    yield { name, faults, skipped, seconds: (performance.now() - start) / 1000 };
  }
}
