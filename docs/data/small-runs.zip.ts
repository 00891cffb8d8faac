import { jsonArchive } from "../../src/paper/archive.js";
import { smallData } from "../../src/paper/laminar.js";

const { films, ...figures } = await smallData();
process.stdout.write(jsonArchive({ figures, slices: films }));
