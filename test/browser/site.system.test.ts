// Each file in pages/ exports a function that declares its tests. They run from here, so the site is built once.
import { declarePageTests } from "./fixture.js";

declarePageTests(import.meta.glob("./pages/*.ts", { eager: true, import: "default" }));
