// The files in pages/ for which `npm test` has no time.
import { declarePageTests } from "./fixture.js";

declarePageTests(import.meta.glob("./pages/{cells,figures,place,reading}.ts", { eager: true, import: "default" }));
