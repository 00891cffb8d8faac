import type { Author, CaseFile } from "../cases/case-file.js";
import { InputError } from "../numerics/errors.js";
import { checkLicense } from "./licenses.js";
import { displayName, nameWarning } from "./names.js";

/** What a case file says of the work itself. ORCID iDs and the DOI are bare, without an address. */
export interface Heading {
  title: string;
  authors: Author[];
  description?: string;
  license?: string;
  doi?: string;
}

type Warn = (message: string) => void;

const oneSpaced = (text: string): string => text.normalize().replace(/\s+/g, " ").trim();

function checkOrcid(text: string, warn: Warn): string {
  const bare = text.replace(/^(orcid( id)?:?\s*)?((https?:\/\/)?(www\.)?orcid\.org\/)?|\/$/gi, "");
  const digits = bare.replace(/[\s\p{Pd}]/gu, "").toUpperCase();
  if (!/^\d{15}[\dX]$/.test(digits)) {
    throw new InputError(`orcid must be written like 0000-0000-0000-0000; got "${text}"`);
  }
  const orcid = digits.replace(/.{4}(?=.)/g, "$&-");
  // The last character checks the others, by ISO 7064 MOD 11-2.
  const sum = [...digits.slice(0, 15)].reduce((total, digit) => 2 * (total + Number(digit)), 0);
  if ("0123456789X"[(12 - (sum % 11)) % 11] !== digits[15])
    warn(`orcid ${orcid} fails its check digit, so it is mistyped`);
  return orcid;
}

function checkDoi(text: string): string {
  const [, address, doi] = /^(?:doi:?\s*)?((?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/)?(.*)$/is.exec(text) ?? [];
  const decoded = address ? doi.replace(/%([2-7][\dA-F])/gi, (code) => decodeURIComponent(code)) : doi;
  if (/^10\.\d{4,9}(\.\d+)?\/\S+$/.test(decoded)) return decoded;
  if (/^10\.\d{4,9}\/\S+$/.test(doi)) return doi;
  throw new InputError(`doi must be written like 10.NNNN/suffix; got "${text}"`);
}

/** The same name twice may be a slip, or two people. Either way it is the author who must say. */
function warnOfRepeats(authors: Author[], warn: Warn): void {
  authors.forEach((author, i) => {
    const earlier = authors.slice(0, i);
    const twin = earlier.find((other) => displayName(other) === displayName(author) && other.orcid === author.orcid);
    if (twin && twin.affiliation === author.affiliation) {
      warn(
        `author "${author.name}" is listed twice, and CITATION.cff can hold it only once; ` +
          "if they are two people, give each an affiliation or an orcid",
      );
    } else if (author.orcid && earlier.some(({ orcid }) => orcid === author.orcid)) {
      warn(`two authors have the orcid ${author.orcid}; list each person once`);
    }
  });
}

/** Refuses a heading that cannot be cited, and warns of anything in it that may be cited wrongly. */
export function checkHeading(file: CaseFile, warn: Warn = () => {}): Heading {
  const { title, authors, description, license, doi } = file;
  file.warnings?.forEach((message) => warn(message));
  if (!title?.trim()) throw new InputError('a supplement needs a title; add title = "…" at the top');
  if (authors.length === 0) {
    throw new InputError('a supplement needs authors; add authors = ["Family, Given"] at the top');
  }
  const checked = authors.map(({ name, affiliation, orcid }) => ({
    name: oneSpaced(name),
    affiliation: affiliation && oneSpaced(affiliation),
    orcid: orcid && checkOrcid(orcid.trim(), warn),
  }));
  checked.flatMap(({ name }) => nameWarning(name) ?? []).forEach((message) => warn(message));
  warnOfRepeats(checked, warn);
  return {
    title: oneSpaced(title),
    authors: checked,
    description,
    license: license && checkLicense(license.trim(), warn),
    doi: doi && checkDoi(doi.trim()),
  };
}
