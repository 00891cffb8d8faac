import type { Author } from "../cases/case-file.js";

/** A person or an organisation, under the keys of CITATION.cff. Particles such as "van der" stay with the family name. */
export type NameParts = { name: string } | { "family-names": string; "given-names": string; "name-suffix"?: string };

const organisation = new RegExp(
  "^the\\s|(?<![\\p{L}-])(team|group|collaboration|consortium|contributors|developers|project|committee|society|foundation|" +
    "laborato\\p{L}+|lab|universi\\p{L}+|institut\\p{L}*|observato\\p{L}+|cent(re|er)|department|school of|college|agency|" +
    "academy|council|inc|ltd|llc|gmbh)(?![\\p{L}-])",
  "iu",
);
const suffix = /^([JS]n?r\.?|II|III|IV|Ph\.?D\.?)$/;
const capitalParticle = /^(V[ao]n|De[lnr]?|Della|D[aiu]|D[ao]s|L[ae]|Te[nr]|El|St\.?)$/;

/** G., G.H., J.-P., Yu. and a bare G. */
const isInitial = (word: string): boolean =>
  /^(\p{Lu}\p{Ll}?\.-?|\p{Lu}-)*(\p{Lu}|\p{Lu}\p{Ll}?\.|(?<=-)\p{Ll}\.)$/u.test(word);
/** GH in "Family GH", but also LI in "Wei LI". */
const isShortCapitals = (word: string): boolean => /^\p{Lu}{2,3}$/u.test(word);
const isLongCapitals = (word: string): boolean => /^\p{Lu}[\p{Lu}'’-]{3,}$/u.test(word);
const isSmallWord = (word: string): boolean => /^['’]?\p{Ll}/u.test(word);

interface Reading {
  parts: NameParts;
  /** Why the name may have been misread. */
  doubt?: string;
}

function person(family: string[], given: string[], ending?: string): NameParts {
  return { "family-names": family.join(" "), "given-names": given.join(" "), ...(ending && { "name-suffix": ending }) };
}

/** Where the run of words that passes the test begins, counted back from the end and sparing the first word. */
function startOfTail(words: string[], test: (word: string) => boolean): number {
  return Math.max(1, words.findLastIndex((word) => !test(word)) + 1);
}

function readUnpunctuated(words: string[], ending?: string): Reading {
  const [first, last] = [words[0], words[words.length - 1]];
  const shouted = words.every((word) => word === word.toUpperCase());
  const capitals = (word: string): boolean => !shouted && isShortCapitals(word);
  const unsure = [first, last].find((word) => capitals(word) && /[AEIOUY]/.test(word));
  const doubt = unsure && !words.some(isInitial) ? `${unsure} is taken for initials` : undefined;
  const familyFirst = (cut: number): Reading => ({
    parts: person(words.slice(0, cut), words.slice(cut), ending),
    doubt,
  });
  if (!isInitial(first) && (isInitial(last) || capitals(last))) {
    return familyFirst(startOfTail(words, (word) => isInitial(word) || capitals(word)));
  }
  const lower = words.findIndex((word) => word !== word.toUpperCase() || isInitial(word));
  if (lower > 0 && words.slice(0, lower).some(isLongCapitals)) return { ...familyFirst(lower), doubt: undefined };
  // The family name starts at its first particle, or at its capitals if only it has them.
  const particle = words.findIndex((word, i) => i > 0 && (isSmallWord(word) || capitalParticle.test(word)));
  const plain = !shouted && isLongCapitals(last) ? startOfTail(words, isLongCapitals) : words.length - 1;
  const cut = particle > 0 && !isSmallWord(first) ? particle : plain;
  return { parts: person(words.slice(cut), words.slice(0, cut), ending), doubt };
}

function readName(typed: string): Reading {
  const name = typed.normalize().replace(/\s+/g, " ").trim();
  const braced = /^\{\s*(\S.*?)\s*\}$/.exec(name)?.[1];
  if (braced || organisation.test(name)) return { parts: { name: braced ?? name } };
  const whole = (doubt: string): Reading => ({ parts: { name }, doubt: `it is kept whole, since it ${doubt}` });
  if (/[;&]| and | et al\b/.test(name)) return whole("seems to name several authors");
  if (/[<@]|\)$/.test(name)) return whole("holds more than a name");

  // "G.Family" is two words.
  const spaced = name.replace(/(?<=(?<!\p{L})\p{Lu}\.)(?=\p{Lu}\p{Ll}{2})/gu, " ");
  const all = spaced.split(",").map((piece) => piece.split(" ").filter(Boolean));
  const count = all.flat().length;
  const ending = count > 2 ? all.flat().find((word, i) => i > 0 && suffix.test(word)) : undefined;
  const pieces = all.map((words) => words.filter((word) => word !== ending)).filter(({ length }) => length > 0);
  const [family = [], given] = pieces;
  if (!given) return family.length > 1 ? readUnpunctuated(family, ending) : { parts: { name } };
  if (pieces.length > 2 || (family.length > 1 && family.some((word) => word !== "St." && isInitial(word)))) {
    return whole("seems to name several authors");
  }
  // Catalogues put the particle last, as in "Family, Given van der".
  const cut = isSmallWord(given[0]) ? given.length : startOfTail(given, isSmallWord);
  return { parts: person([...given.slice(cut), ...family], given.slice(0, cut), ending) };
}

/** "Family, Given" is taken as written. Otherwise initials, capitals and particles show which name is the family's. */
export function splitName(name: string): NameParts {
  return readName(name).parts;
}

export function nameWarning(name: string): string | undefined {
  const { doubt } = readName(name);
  return doubt && `author "${name}": ${doubt}; write each as "Family, Given", or an organisation as "{Name}"`;
}

export function displayName({ name }: Author): string {
  const parts = splitName(name);
  if ("name" in parts) return parts.name;
  return [parts["given-names"], parts["family-names"], parts["name-suffix"]].filter(Boolean).join(" ");
}
