import { compareBounds } from "../../src/paper/gp-spectra.js";

process.stdout.write(JSON.stringify(compareBounds(16)));
