// An author's BibTeX files, as the names, year and reference that a citation needs.
import { type Creator, type Entry, parse } from "@retorquere/bibtex-parser";
import { decodeText, encodingWarnings } from "../../files/text.js";
import { escapeHtml } from "../../site/context.js";
import type { Mistake } from "./project.js";

/** All but `problem` are HTML. */
export interface Reference {
  key: string;
  /** As in the text: "Kim & Moin". */
  short: string;
  authors: string;
  year: string;
  /** The title, the source and the link. */
  details: string;
  /** Why it cannot be cited. A flaw in an entry that no page cites does no harm. */
  problem?: Mistake;
}

/** The names that astronomy's data bases write as commands. */
// prettier-ignore
const journals: Record<string, string> = {
  aap: "Astron. Astrophys.", aj: "Astron. J.", apj: "Astrophys. J.", apjl: "Astrophys. J. Lett.",
  apjs: "Astrophys. J. Suppl. Ser.", araa: "Annu. Rev. Astron. Astrophys.", grl: "Geophys. Res. Lett.", icarus: "Icarus",
  jgr: "J. Geophys. Res.", mnras: "Mon. Not. R. Astron. Soc.", nat: "Nature", planss: "Planet. Space Sci.",
  pre: "Phys. Rev. E", prl: "Phys. Rev. Lett.", psj: "Planet. Sci. J.", ssr: "Space Sci. Rev.",
};

/** The parser writes TeX's emphasis as tags. Those stay, and all else is text. */
function fieldHtml(field: string | string[] = ""): string {
  const text = [field]
    .flat()
    .join(" and ")
    .normalize()
    .replace(/<\/?(span|code|a|p|br)\b[^>]*>/g, "");
  const pieces = text.split(/(<\/?(?:i|b|sub|sup)>)/);
  const balanced = pieces.filter((piece, i) => i % 2 && piece[1] === "/").length * 4 === pieces.length - 1;
  return pieces.map((piece, i) => (i % 2 && balanced ? piece : escapeHtml(piece))).join("");
}

const surname = ({ name, prefix, lastName }: Creator): string =>
  fieldHtml(name ?? [prefix, lastName].filter(Boolean).join(" "));

function fullName(creator: Creator): string {
  // "JH" is two initials, and "Jean-Luc" is "J.-L.".
  const given = creator.firstName?.normalize().replace(/^\p{Lu}{2,3}$/u, (letters) => [...letters].join(" "));
  const initials = given
    ?.replace(/(\p{L})[\p{L}\p{M}'’]*\.?\s*/gu, "$1. ")
    .replace(/ -/g, "-")
    .trim();
  return [surname(creator), fieldHtml(initials), fieldHtml(creator.suffix)].filter(Boolean).join(", ");
}

function listNames(names: string[], more: boolean): string {
  if (more) return `${names.join(", ")} et&nbsp;al.`;
  return [names.slice(0, -1).join(", "), names.at(-1)].filter(Boolean).join(" &amp; ");
}

function linkOf({ doi, url, eprint, archiveprefix, eprinttype }: Entry["fields"]): string {
  const plain = (text = ""): string => text.replace(/\\url\b|[\\{}]/g, "").trim();
  const bare = plain(doi).replace(/^(https?:\/\/(dx\.)?doi\.org\/|doi:\s*)/i, "");
  const arxiv = /^arxiv$/i.test(archiveprefix ?? eprinttype ?? "") && plain(eprint);
  const address = bare
    ? `https://doi.org/${bare.replace(/[#?<>" ]/g, encodeURIComponent)}`
    : arxiv
      ? `https://arxiv.org/abs/${arxiv}`
      : plain(url);
  if (!/^https?:\/\//i.test(address)) return "";
  return `<a href="${escapeHtml(address)}">${escapeHtml(address.replace(/^https?:\/\//i, ""))}</a>`;
}

export const sentence = (html: string): string => (!html || /[.?!](<\/\w+>)*$/.test(html) ? html : `${html}.`);

function describeEntry({ key, type, fields }: Entry): Reference {
  const creators = fields.author ?? fields.editor ?? [];
  const named = creators.filter(({ name, lastName }) => (name ?? lastName) !== "others");
  const more = named.length < creators.length;
  const title = fieldHtml(fields.title);
  const anonymous = fieldHtml(fields.organization ?? fields.institution) || title || escapeHtml(key);
  const whole =
    fieldHtml(fields.journal ?? fields.journaltitle) || (fields.booktitle && `In ${fieldHtml(fields.booktitle)}`);
  const source = [
    { phdthesis: "PhD thesis", mastersthesis: "Master’s thesis" }[type],
    [whole, fieldHtml(fields.volume)].filter(Boolean).join(" "),
    fieldHtml(fields.pages ?? fields.eid),
    !(fields.journal ?? fields.journaltitle) &&
      fieldHtml(fields.publisher ?? fields.school ?? fields.institution ?? fields.howpublished),
  ];
  const few = named.length > 2 ? named.slice(0, 1) : named;
  const details = [title && `<i>${title}</i>`, source.filter(Boolean).join(", "), fieldHtml(fields.note)];
  return {
    key,
    short: named.length > 0 ? listNames(few.map(surname), more || few.length < named.length) : anonymous,
    authors: named.length > 0 ? listNames(named.slice(0, 10).map(fullName), more || named.length > 10) : anonymous,
    year: fieldHtml(fields.year ?? /\d{4}/.exec(fields.date ?? "")?.[0]) || "n.d.",
    details: [...details.map(sentence), linkOf(fields)].filter(Boolean).join(" "),
  };
}

export interface Bibliography {
  /** By key in small letters, since BibTeX does not tell them from capitals. */
  references: Map<string, Reference>;
  /** What could not be read. It matters only if a page cites a key that is missing. */
  flaws: Mistake[];
  warnings: string[];
}

/** As in BibTeX, the files are read in order as one, so a later one can use the strings of an earlier. */
export function readBibliography(files: { name: string; bytes: Uint8Array }[]): Bibliography {
  const texts = files.map(({ name, bytes }) => `${decodeText(bytes, name)}\n`);
  const whole = texts.join("");
  const placeOf = (offset: number, message: string): Mistake => {
    let i = 0;
    for (; i < texts.length - 1 && offset >= texts[i].length; i++) offset -= texts[i].length;
    return { file: files[i].name, line: texts[i].slice(0, offset).split("\n").length, message };
  };
  const { entries, errors } = parse(whole, {
    ...{ english: false, sentenceCase: false, caseProtection: false },
    unsupported: (_node, tex) => journals[tex.slice(1)] ?? `${tex} `,
  });

  const flaws: Mistake[] = [];
  const reasons = new Map<string, string>();
  for (const { error, input } of errors) {
    const name = /^Unresolved @string reference "(.*)"/.exec(error)?.[1];
    const bare = name && new RegExp(`[=#]\\s*${name.replace(/\W/g, "\\$&")}\\s*[,#})]`, "i");
    const reason = name
      ? `no @string defines ${name}; define it, or put the text in braces`
      : `${error.replace(/(\.\.\.)? at line [^]*/, "")}; look for a missing comma or brace`;
    for (const entry of entries.filter((each) => (bare ? bare.test(each.input) : input?.includes(`${each.key},`))))
      reasons.set(entry.key, reason);
    if (!name) flaws.push(placeOf(Math.max(0, whole.indexOf(input?.trim() ?? "")), `this cannot be read: ${reason}`));
  }

  const references = new Map<string, Reference>();
  const keys = new Set(entries.map(({ key }) => key.toLowerCase()));
  let offset = 0;
  for (const entry of entries) {
    const { key, fields } = entry;
    const opening = new RegExp(`@\\s*\\w+\\s*[{(]\\s*${key.replace(/\W/g, "\\$&")}`, "g");
    opening.lastIndex = offset;
    const start = opening.exec(whole)?.index ?? offset;
    offset = start + 1;
    const [reference, earlier] = [describeEntry(entry), references.get(key.toLowerCase())];
    const text = ({ authors, year, details }: Reference): string => authors + year + details;
    if (earlier && text(earlier) === text(reference)) continue;
    const reason = earlier
      ? "another entry has the same key; rename or remove one"
      : fields.crossref && !keys.has(fields.crossref.toLowerCase())
        ? `its crossref, ${fields.crossref}, is not in the bibliography`
        : reasons.get(key);
    references.set(key.toLowerCase(), {
      ...reference,
      ...(reason && { problem: placeOf(start, `${key}: ${reason}`) }),
    });
  }
  return { references, flaws, warnings: files.flatMap(({ name, bytes }) => encodingWarnings(bytes, name)) };
}
