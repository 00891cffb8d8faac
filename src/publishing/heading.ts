import { InputError } from "../numerics/errors.js";
import type { Author, CaseFile } from "../cases/case-file.js";
import { version } from "../version.js";

/** What a case file says of the work itself. ORCID iDs and the DOI are bare, without an address. */
export interface Heading {
  title: string;
  authors: Author[];
  description?: string;
  license?: string;
  doi?: string;
}

function bare(name: string, text: string | undefined, pattern: RegExp, example: string): string | undefined {
  if (text === undefined) return undefined;
  const found = pattern.exec(text.trim())?.[1];
  if (found) return found;
  throw new InputError(`${name} must be written like ${example}; got "${text}"`);
}

export function checkHeading({ title, authors, description, license, doi }: CaseFile): Heading {
  if (!title?.trim()) throw new InputError('a supplement needs a title; add title = "…" at the top');
  if (authors.length === 0)
    throw new InputError('a supplement needs authors; add authors = ["Family, Given"] at the top');
  const orcid = /^(?:(?:https?:\/\/)?orcid\.org\/)?((?:\d{4}-){3}\d{3}[\dX])$/;
  return {
    title: title.replace(/\s+/g, " ").trim(),
    authors: authors.map((author) => ({ ...author, orcid: bare("orcid", author.orcid, orcid, "0000-0000-0000-0000") })),
    description,
    license: bare("license", license, /^([\w.+-]+)$/, "CC-BY-4.0, an SPDX identifier"),
    doi: bare("doi", doi, /^(?:(?:https?:\/\/)?(?:dx\.)?doi\.org\/|doi:\s*)?(10\.\d{4,9}\/\S+)$/i, "10.NNNN/suffix"),
  };
}

/** "Family, Given" is taken as written. Otherwise the family name is the last word, with any small words before it. */
export function splitName(name: string): { name: string } | { "family-names": string; "given-names": string } {
  const group = /^the\s|\s(team|group|collaboration|consortium|laboratory|contributors)$/i.test(name);
  const inverted = /^([^,]+),\s*(.+)$/.exec(name);
  const direct = /^(.+?)\s+((?:\p{Ll}\S*\s+)*\S+)$/u.exec(name);
  if (!group && inverted) return { "family-names": inverted[1].trim(), "given-names": inverted[2] };
  return !group && direct ? { "family-names": direct[2], "given-names": direct[1] } : { name };
}

export function displayName({ name }: Author): string {
  const parts = splitName(name);
  return "name" in parts ? name : `${parts["given-names"]} ${parts["family-names"]}`;
}

/** YAML lines. A JSON string is a YAML string too, whatever is in it. */
function fields(values: Record<string, string | undefined>): string[] {
  return Object.entries(values).flatMap(([key, value]) => (value ? `${key}: ${JSON.stringify(value)}` : []));
}

const references = `references:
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
    identifiers:
      - { type: other, value: "arXiv:1512.08281" }
`;

export function citationFile({ title, authors, description, license, doi }: Heading): string {
  const people = authors.map(({ name, affiliation, orcid }) => {
    const parts = splitName(name);
    // The format gives a group no affiliation.
    const details = {
      affiliation: "name" in parts ? undefined : affiliation,
      orcid: orcid && `https://orcid.org/${orcid}`,
    };
    return `  - ${fields({ ...parts, ...details }).join("\n    ")}`;
  });
  const message = "If you use these data, please cite them as below.";
  const top = fields({ message, type: "dataset", title, abstract: description, license, doi });
  return ["cff-version: 1.2.0", ...top, "authors:", ...people, references].join("\n");
}
