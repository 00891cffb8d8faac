// Stands in for Framework's part of an author's site, in tests that open no browser.
import { mkdirSync } from "node:fs";

export const buildShell = async (_plan, { out }) => void mkdirSync(out, { recursive: true });
export const fillShell = (_folder, _path, html) => `<title></title><main>${html}</main>`;
