// Each file in pages/ exports a function that declares its tests. They run from here and from reading.slow.test.ts.
import { declarePageTests } from "./fixture.js";

declarePageTests(
  import.meta.glob(["./pages/*.ts", "!./pages/{cells,figures,place,reading}.ts"], { eager: true, import: "default" }),
);
