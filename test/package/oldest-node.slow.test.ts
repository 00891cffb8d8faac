import { readFileSync } from "node:fs";
import { gitInstall } from "./git-install.js";

const floor = JSON.parse(readFileSync("package.json", "utf8")).engines.node.replace(">=", "");
gitInstall({ node: floor, npm: "10", flags: "--allow-git=root" });
