// As site.system.test.ts, for the checks in slow-pages/, which wait on long computations.
import { declarePageTests } from "./fixture.js";

declarePageTests(import.meta.glob("./slow-pages/*.ts", { eager: true, import: "default" }));
