// Makes figures with no browser, only to learn their controls and try an author's values on them.
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import { parseHTML } from "linkedom";
import type { EmbedSetting } from "./page.js";

export interface ControlsJob {
  /** The built site, which has the figures' data. */
  site: string;
  trials: { program: string; settings: EmbedSetting[] }[];
  /** What the figures of the runs are made from. */
  runs: unknown;
}

/** For each trial, what its figure refuses; null if it could not be made here. */
export type ControlsReply = ({ line: number; message: string }[] | null)[];

type Controls = Record<string, { parse(text: string): unknown }>;

const { site, trials, runs } = workerData as ControlsJob;
const { document, HTMLElement, Node, customElements } = parseHTML("<!doctype html><html><body></body></html>");
const made: Controls[] = [];

function attachment(path: string): { json(): Promise<unknown> } {
  const { dir, name } = parse(join(site, "_file", path));
  const file = (): string => readdirSync(dir).find((each) => each.startsWith(`${name}.`)) ?? name;
  return { json: async () => JSON.parse(readFileSync(join(dir, file()), "utf8")) };
}

class Observer {
  observe(): void {}
  disconnect(): void {}
}

Object.assign(globalThis, {
  ...{ document, HTMLElement, Node, customElements, ResizeObserver: Observer, IntersectionObserver: Observer },
  ...{ MutationObserver: Observer, addEventListener: () => undefined, devicePixelRatio: 1 },
  matchMedia: () => ({ matches: false, addEventListener: () => undefined }),
  standIns: {
    FileAttachment: attachment,
    createViewer: () => ({}),
    figure: ({ controls = {} }: { controls?: Controls }) => (made.push(controls), document.createElement("div")),
  },
});

function refusals(controls: Controls, settings: EmbedSetting[]): ControlsReply[number] {
  const keys = Object.keys(controls);
  return settings.flatMap(({ key, value, line }, i) => {
    try {
      if (!keys.includes(key))
        throw new Error(`the figure has no control "${key}"; it has ${keys.join(", ") || "none"}`);
      if (settings.findIndex((other) => other.key === key) < i) throw new Error(`${key} is given twice; keep one`);
      controls[key].parse(value);
      return [];
    } catch (error) {
      return { line, message: (error as Error).message };
    }
  });
}

const reply: ControlsReply = [];
for (const { program, settings } of trials) {
  made.length = 0;
  try {
    await (await import(pathToFileURL(program).href)).default((element: unknown) => element, runs);
    reply.push(refusals(made.at(-1) ?? {}, settings));
  } catch (error) {
    if (process.env.LIBRATION_DEBUG) console.error(error);
    reply.push(null);
  }
}
parentPort?.postMessage(reply);
