// An install from git fetches every development package and compiles the library, which is too slow for `npm test`.
import { join } from "node:path";
import { beforeAll } from "vitest";
import { basics, scratchFolder, slow } from "../package/checks.js";
import { install, snapshot } from "../package/install.js";

const scratch = scratchFolder();
const folder = join(scratch, "git");
let run;
beforeAll(async () => void (run = await install(await snapshot(join(scratch, "repository")), folder)), slow);
basics(folder, () => run, "--skipLibCheck");
