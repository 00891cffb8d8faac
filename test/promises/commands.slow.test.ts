import { siteBuilders, testFields } from "./commands.js";

testFields(siteBuilders);
