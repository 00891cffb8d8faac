import { compareSpectrum } from "../../src/paper/gp-spectra.js";

process.stdout.write(JSON.stringify({ spheroid: compareSpectrum("spheroid"), triaxial: compareSpectrum("triaxial") }));
