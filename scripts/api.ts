// Writes the manual's API reference again.
import { writeFileSync } from "node:fs";
import { apiPage, apiReference } from "./api-reference.js";

writeFileSync(apiPage, await apiReference());
