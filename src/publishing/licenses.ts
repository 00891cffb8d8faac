import { createRequire } from "node:module";
import { nearest } from "../files/nearest.js";
import { InputError } from "../numerics/errors.js";
import { cffLicenses } from "./cff-licenses.js";

// Node 20 warns of every JSON module that is imported.
const load = createRequire(import.meta.url);
const spdxIds: string[] = [...load("spdx-license-ids"), ...load("spdx-license-ids/deprecated.json"), ...cffLicenses];

/** The words of the Creative Commons and GNU titles, and their parts in an identifier. */
const abbreviations: [RegExp, string][] = [
  [/^(https?:\/\/)?(www\.)?(spdx|opensource)\.org\/licenses?\/|\.html$/g, ""],
  [/^(https?:\/\/)?(www\.)?creativecommons\.org\/(licenses|publicdomain)\/|creative commons/g, "cc "],
  [/\/(legalcode|deed)[.\w-]*$/g, ""],
  [/attribution/g, "by"],
  [/non-? ?commercial/g, "nc"],
  [/share-? ?alike/g, "sa"],
  [/no-? ?deriv(ative)?s/g, "nd"],
  [/zero/g, "0"],
  [/^(the|gnu) |\b(licen[cs]e|international|universal|unported|version)\b|v(?=\d)/g, ""],
];

/** "CC BY 4.0", "cc-by-4" and "Creative Commons Attribution 4.0 International" come to the same. */
function essence(text: string): string {
  const short = abbreviations.reduce((rest, [words, part]) => rest.replace(words, part), text.toLowerCase());
  return short.replace(/(?<=\d)\.0(?![\d.])|[^a-z\d.+]/g, "");
}

/** These have only ever had one version. */
const versionless: Record<string, string> = { cc0: "CC0-1.0", odbl: "ODbL-1.0", pddl: "PDDL-1.0", odcby: "ODC-By-1.0" };

function spdxId(text: string): string | undefined {
  const exact = spdxIds.find((id) => id.toLowerCase() === text.toLowerCase());
  const wanted = essence(text);
  const alike = new Set(spdxIds.filter((id) => essence(id) === wanted));
  if (exact || alike.size === 1) return exact ?? [...alike][0];
  return Object.hasOwn(versionless, wanted) ? versionless[wanted] : undefined;
}

const alternatives = (license: string): string[] => license.split(/\s+OR\s+/);

/** The SPDX identifier that a spelling means, or several joined by OR. A name that is not on the list is never guessed. */
export function checkLicense(text: string, warn: (message: string) => void): string {
  const ids = alternatives(text).map(spdxId);
  if (ids.every((id) => id !== undefined)) return [...new Set(ids)].join(" OR ");
  const unknown = alternatives(text)[ids.indexOf(undefined)];
  const versions = spdxIds.filter((id) => essence(id).replace(/[\d.]+$/, "") === essence(unknown));
  const hint =
    versions.length > 0
      ? `give its version, as in ${versions.sort().at(-1)}`
      : `the nearest is ${nearest(unknown, spdxIds)}`;
  if (!/^[\w.+-]+$/.test(text)) {
    throw new InputError(`license must be written like CC-BY-4.0, an SPDX identifier; got "${text}", and ${hint}`);
  }
  warn(`license "${text}" is not an SPDX identifier, so CITATION.cff gives it only in its message; ${hint}`);
  return text;
}

/** How CITATION.cff can state a licence: by identifier, by address if it is newer than the format, or else in words. */
export function licenseFields(license: string): { license?: string | string[]; "license-url"?: string } | undefined {
  const ids = alternatives(license).map((each) => spdxId(each) ?? each);
  if (ids.every((id) => cffLicenses.has(id))) return { license: ids.length > 1 ? ids : ids[0] };
  if (ids.length > 1 || !spdxIds.includes(ids[0])) return undefined;
  return { "license-url": `https://spdx.org/licenses/${ids[0]}.html` };
}
