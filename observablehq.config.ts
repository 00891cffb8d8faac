// For `observable preview`. A build goes through src/site/build.ts, with the same configuration.
import { resolve } from "node:path";
import { siteConfig } from "./src/site/config.js";
import { clearLoaderCache, prepareRoot } from "./src/site/framework.js";

process.env.OBSERVABLE_TELEMETRY_DISABLE = "true";
prepareRoot("docs", resolve("src"));
clearLoaderCache("docs");

export default siteConfig({ root: "docs" });
