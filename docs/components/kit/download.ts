import { el } from "./dom.js";

export function save(name: string, contents: Blob): void {
  const link = el("a", { href: URL.createObjectURL(contents), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
