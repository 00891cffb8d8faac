import { readData } from "../../src/paper/printed.js";

process.stdout.write(readData("galerkin-verification.json"));
