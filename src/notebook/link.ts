// Code in an address, after the "#" so that no server sees it: #code=1.DATA, where DATA is JSON in base64url.
import { InputError } from "../numerics/errors.js";
import type { NotebookCell } from "./markdown.js";

/** Links of every earlier version must go on opening. */
const codeVersion = "1";
const opening = "#code=";

export function writeCodeLink(blocks: readonly NotebookCell[]): string {
  const json = JSON.stringify(blocks.map(({ kind, name, source }) => ({ kind, name, source })));
  const data = btoa(Array.from(new TextEncoder().encode(json), (byte) => String.fromCharCode(byte)).join(""));
  return `${opening}${codeVersion}.${data.replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "")}`;
}

export function isBlockList(value: unknown): value is NotebookCell[] {
  const isBlock = (block?: Partial<NotebookCell>): boolean =>
    (block?.kind === "code" || block?.kind === "text") &&
    typeof block.name === "string" &&
    typeof block.source === "string";
  return Array.isArray(value) && value.every(isBlock);
}

export const isCodeLink = (hash: string): boolean => hash.startsWith(opening);

/** The cells in an address's hash; none if it is an ordinary anchor. */
export function readCodeLink(hash: string): NotebookCell[] {
  if (!isCodeLink(hash)) return [];
  const [version, data = ""] = hash.slice(opening.length).split(".");
  if (version !== codeVersion)
    throw new InputError(`its code is of version "${version.slice(0, 20)}", and this site reads ${codeVersion}`);
  let blocks: unknown;
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
    blocks = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw new InputError("its code cannot be read, perhaps because the address was cut short");
  }
  if (!isBlockList(blocks)) throw new InputError("its code is not a list of cells");
  return blocks.map(({ kind, name, source }) => ({ kind, name, source }));
}
