import { compareLocalRates } from "../../src/paper/local-rates.js";

process.stdout.write(JSON.stringify(compareLocalRates(18)));
