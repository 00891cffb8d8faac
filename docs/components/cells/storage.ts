// The reader's own code, kept in the browser. A browser may refuse a page its storage, or have none left.

const keyOf = (name: string): string => `libration-code-1 ${location.pathname.replace(/index\.html$/, "")} ${name}`;

export function recall(name: string): string | undefined {
  try {
    return localStorage.getItem(keyOf(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps `text`, or forgets what was kept. Returns whether that worked. */
export function keep(name: string, text?: string): boolean {
  try {
    if (text === undefined) localStorage.removeItem(keyOf(name));
    else localStorage.setItem(keyOf(name), text);
    return true;
  } catch {
    return false;
  }
}

/** Calls `change` when another tab changes what is kept. */
export function watchKept(name: string, change: () => void): void {
  addEventListener("storage", ({ key }) => key === keyOf(name) && change());
}
