// CITATION.cff, in version 1.2.0 of the Citation File Format.
import type { Author } from "../cases/case-file.js";
import { version } from "../version.js";
import type { Heading } from "./heading.js";
import { licenseFields } from "./licenses.js";
import { splitName } from "./names.js";

/** JSON is YAML too, once the characters that YAML forbids or takes for line ends are escaped. */
function yamlLines(values: Record<string, unknown>): string[] {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return Object.entries(values).flatMap(([key, value]) =>
    value ? `${key}: ${JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, escape)}` : [],
  );
}

const credits = `references:
  - type: software
    title: libration
    version: "${version}"
    authors:
      - name: The libration contributors
  - type: article
    title: Latitudinal libration driven flows in triaxial ellipsoids
    authors:
      - { family-names: Vantieghem, given-names: S. }
      - { family-names: Cébron, given-names: D. }
      - { family-names: Noir, given-names: J. }
    year: 2015
    identifiers:
      - { type: other, value: "arXiv:1512.08281" }
`;

function authorEntry({ name, affiliation, orcid }: Author): string {
  const parts = splitName(name);
  // The format gives an organisation no affiliation. One word that has one is a person with a single name.
  const single = "name" in parts && affiliation && /^[^\s{]+$/.test(name);
  const who = single ? { "family-names": name, affiliation } : "name" in parts ? parts : { ...parts, affiliation };
  return `  - ${yamlLines({ ...who, orcid: orcid && `https://orcid.org/${orcid}` }).join("\n    ")}`;
}

/** A DOI may hold any character, but the format's `doi` takes only some. The others go in as an address. */
function doiFields(doi: string | undefined): Record<string, unknown> {
  if (doi === undefined || /^[\w:/;.()[\]\\-]+$/.test(doi)) return { doi };
  return { identifiers: [{ type: "url", value: `https://doi.org/${encodeURIComponent(doi).replaceAll("%2F", "/")}` }] };
}

export function citationFile({ title, authors, description, license, doi }: Heading): string {
  const terms = license ? licenseFields(license) : {};
  const message = `If you use these data, please cite them as below.${terms ? "" : ` Licence: ${license}.`}`;
  const top = yamlLines({ message, type: "dataset", title, abstract: description, ...terms, ...doiFields(doi) });
  return ["cff-version: 1.2.0", ...top, "authors:", ...new Set(authors.map(authorEntry)), credits].join("\n");
}
