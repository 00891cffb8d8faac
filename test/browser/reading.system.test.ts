// The rest of pages/, apart so that the second core has browser tests to do once it has finished all the others.
import { declarePageTests } from "./fixture.js";

declarePageTests(import.meta.glob("./pages/{cells,figures,place,reading}.ts", { eager: true, import: "default" }));
