// The "Cite this" block, made from a file in the Citation File Format.
import { parse } from "yaml";
import { escapeHtml } from "./context.js";

interface CffAuthor {
  name?: string;
  "family-names"?: string;
  "given-names"?: string;
  "name-particle"?: string;
  "name-suffix"?: string;
}

interface CffWork {
  type?: string;
  title: string;
  authors: CffAuthor[];
  version?: string;
  year?: number;
  "date-released"?: string;
  doi?: string;
  url?: string;
  identifiers?: { type: string; value: string }[];
  references?: CffWork[];
}

export interface Citation {
  text: string;
  bibtex: string;
}

const family = (author: CffAuthor): string =>
  [author["name-particle"], author["family-names"]].filter(Boolean).join(" ");

const commands: Record<string, string> = { "\\": "textbackslash", "~": "textasciitilde", "^": "textasciicircum" };
// BibTeX counts braces even after a backslash.
Object.assign(commands, { "{": "textbraceleft", "}": "textbraceright", "<": "textless", ">": "textgreater" });
const tex = (text: string): string =>
  text.replace(/[\\~^{}<>&%$#_]/g, (sign) => (sign in commands ? `\\${commands[sign]}{}` : `\\${sign}`));

function cite(work: CffWork): Citation {
  const { title, authors, version, doi, identifiers = [] } = work;
  const year = String(work.year ?? work["date-released"] ?? "").slice(0, 4);
  const arxiv = identifiers.find(({ value }) => value.startsWith("arXiv:"))?.value.slice("arXiv:".length);
  const url = work.url ?? identifiers.find(({ type }) => type === "url")?.value;
  const kind = { software: "Software", dataset: "Data set" }[work.type ?? "software"];
  const note = [kind, version && `version ${version}`].filter(Boolean).join(", ");

  const names = authors.map(
    (author) => author.name ?? [author["given-names"], family(author), author["name-suffix"]].filter(Boolean).join(" "),
  );
  const who = new Intl.ListFormat("en-GB").format(names) + (year && ` (${year})`);
  const sentences = [who, title, note, arxiv && `arXiv:${arxiv}`].flatMap((part) =>
    part ? part.replace(/(?<![.?!])$/, ".") : [],
  );

  const bibName = (author: CffAuthor): string =>
    author.name
      ? `{${tex(author.name)}}`
      : tex([family(author), author["name-suffix"], author["given-names"]].filter(Boolean).join(", "));
  const fields = {
    ...{ author: authors.map(bibName).join(" and "), title: `{${tex(title)}}`, year, note: tex(note), doi, url },
    ...{ eprint: arxiv, archivePrefix: arxiv && "arXiv" },
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? `  ${name} = {${value}}` : []));
  const stem = (authors[0]["family-names"] ?? title).normalize("NFD").toLowerCase();
  const key = `${stem.replace(/[^a-z0-9]/g, "").slice(0, 24) || "work"}${year}`;
  return {
    text: [...sentences, doi ? `https://doi.org/${doi}` : url].filter(Boolean).join(" "),
    bibtex: `@misc{${key},\n${lines.join(",\n")}\n}`,
  };
}

/** The work that a CITATION.cff describes, and then those that it asks to have cited too. */
export function citationsOf(cff: string): Citation[] {
  const work = parse(cff) as CffWork;
  return [work, ...(work.references ?? [])].map(cite);
}

export function citeBlock(cff: string): string {
  const citations = citationsOf(cff);
  const [own, ...others] = citations.map(({ text }) => `<p>${escapeHtml(text)}</p>`);
  const bibtex = escapeHtml(citations.map(({ bibtex }) => bibtex).join("\n\n"));
  const rest = others.length ? `<p><b>Please cite also</b></p>${others.join("")}` : "";
  return `<details class="cite-this"><summary>Cite this</summary>${own}${rest}<p><b>BibTeX</b></p><pre><code>${bibtex}</code></pre></details>`;
}
