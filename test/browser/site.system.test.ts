// Each file in pages/ exports a function that declares its tests. They run from here, so the site is built once.
import { describe } from "vitest";
import { useSite } from "./fixture.js";

const site = useSite();
for (const [path, declare] of Object.entries(import.meta.glob("./pages/*.ts", { eager: true, import: "default" }))) {
  describe(path.slice(2), () => declare(site));
}
