import { readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import spdxIds from "spdx-license-ids/index.json";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readCaseFile } from "../../src/cases/case-file.js";
import { seededRandom } from "../../src/numerics/random.js";
import { cffLicenses } from "../../src/publishing/cff-licenses.js";
import { citationFile } from "../../src/publishing/citation.js";
import { checkHeading } from "../../src/publishing/heading.js";
import { displayName } from "../../src/publishing/names.js";
import { version } from "../../src/version.js";
import schema from "./cff/schema.json";

const validate = addFormats(new Ajv({ strict: false })).compile(schema);

function valid(text) {
  const citation = parse(text);
  validate(citation);
  expect(validate.errors, text).toBeNull();
  return citation;
}

/** The citation of a heading, which must meet the schema, and the warnings on the way to it. */
function cite({ authors = ["Family, Given"], ...rest }) {
  const warnings = [];
  const file = { title: "T", authors: authors.map((name) => (name.name ? name : { name })), ...rest };
  return { ...valid(citationFile(checkHeading(file, (message) => warnings.push(message)))), warnings };
}

test("the project's own citation and the worked example's meet the schema", () => {
  expect(valid(readFileSync("CITATION.cff", "utf8")).version).toBe(version);
  expect(cite(readCaseFile("data/examples/tank.toml"))).toMatchObject({ license: "CC-BY-4.0", warnings: [] });
});

test("the schema refuses a licence in small letters and a repeated author", () => {
  const good = parse(citationFile({ title: "T", authors: [{ name: "x" }] }));
  const bad = [
    { ...good, license: "cc-by-4.0" },
    { ...good, authors: [...good.authors, ...good.authors] },
  ];
  expect([good, ...bad].map((citation) => validate(citation))).toEqual([true, false, false]);
});

describe("a licence", () => {
  test.each(
    Object.entries({
      "CC-BY-4.0": [
        ...["cc-by-4.0", "CC BY 4.0", "CC-BY 4.0", "CC_BY_4", "Creative Commons Attribution 4.0 International"],
        "https://creativecommons.org/licenses/by/4.0/",
      ],
      "CC0-1.0": ["CC0", "cc-0", "CC0 1.0 Universal", "CC Zero", "https://creativecommons.org/publicdomain/zero/1.0/"],
      "CC-BY-NC-SA-4.0": ["CC BY-NC-SA 4.0", "Creative Commons Attribution-NonCommercial-ShareAlike 4.0"],
      MIT: ["mit", "The MIT License"],
      "MIT-0": ["mit-0"],
      "Apache-2.0": ["Apache 2", "Apache License, Version 2.0"],
      "GPL-3.0": ["GPLv3", "GNU GPL v3"],
      "GPL-3.0+": ["gpl-3.0+"],
      "BSD-3-Clause": ["BSD 3-clause"],
      "ODbL-1.0": ["ODbL"],
    }),
  )("becomes %s from its usual spellings", (id, spellings) => {
    for (const license of spellings) expect(cite({ license }), license).toMatchObject({ license: id, warnings: [] });
  });

  test("on the SPDX list is cited by identifier or, if it is newer than the format, by address", () => {
    expect([...cffLicenses]).toEqual(schema.definitions["license-enum"].enum);
    for (const id of spdxIds) {
      const text = citationFile(checkHeading({ title: "T", authors: [{ name: "x" }], license: id.toLowerCase() }));
      expect(text).toContain(
        cffLicenses.has(id) ? `\nlicense: "${id}"` : `-url: "https://spdx.org/licenses/${id}.html"`,
      );
    }
    expect(cite({ license: "CDLA-Permissive-2.0" })).not.toHaveProperty("license");
  });

  test("may be a choice", () => {
    expect(cite({ license: "mit OR Apache 2.0" }).license).toEqual(["MIT", "Apache-2.0"]);
  });

  test.each([
    ["CC-BY", /give its version, as in CC-BY-4.0/],
    ["CC-BY-4.O", /the nearest is CC-BY-4.0/],
    ["proprietary", /not an SPDX identifier/],
    ["constructor", /not an SPDX identifier/],
  ])("called %s is not guessed, and still builds", (license, warning) => {
    const citation = cite({ license });
    expect(citation).not.toHaveProperty("license");
    expect(citation.message).toContain(license);
    expect(citation.warnings).toEqual([expect.stringMatching(warning)]);
  });
});

describe("an author", () => {
  test.each([
    ["Family G.", "Family", "G."],
    ["Family G", "Family", "G"],
    ["Family G.H.", "Family", "G.H."],
    ["Family G. H.", "Family", "G. H."],
    ["Family GH", "Family", "GH"],
    ["Family J.-P.", "Family", "J.-P."],
    ["Family É.", "Family", "É."],
    ["Family Yu. A.", "Family", "Yu. A."],
    ["Family, G.", "Family", "G."],
    ["Family,G.", "Family", "G."],
    ["G.Family", "Family", "G."],
    ["GH Family", "Family", "GH"],
    ["G. LI", "LI", "G."],
    ["Given H. Family", "Family", "Given H."],
    ["Given Li", "Li", "Given"],
    ["FAMILY Given", "FAMILY", "Given"],
    ["LE FAMILY Given", "LE FAMILY", "Given"],
    ["Given TWO-PART FAMILY", "TWO-PART FAMILY", "Given"],
    ["GIVEN FAMILY", "FAMILY", "GIVEN"],
    ["van der Family G.", "van der Family", "G."],
    ["Given van der Family", "van der Family", "Given"],
    ["Family, Given van der", "van der Family", "Given"],
    ["Given Le Family", "Le Family", "Given"],
    ["Given d'Family", "d'Family", "Given"],
    ["Two Families, Given", "Two Families", "Given"],
    ["Given Family Jr.", "Family", "Given", "Jr."],
    ["Given Family, Jr.", "Family", "Given", "Jr."],
    ["Family, Jr., Given", "Family", "Given", "Jr."],
    ["Family, Given, III", "Family", "Given", "III"],
    ["Family G. Jr.", "Family", "G.", "Jr."],
  ])("called %s has the family name %s", (name, family, given, suffix) => {
    const { authors, warnings } = cite({ authors: [name] });
    expect(authors).toEqual([{ "family-names": family, "given-names": given, "name-suffix": suffix }]);
    expect(warnings).toEqual([]);
    expect(displayName({ name })).toBe([given, family, suffix].join(" ").trim());
  });

  test.each([
    "Core Flow Group",
    "University of Somewhere",
    "Institut für Geophysik, Ort",
    "Tanks, Inc.",
    "{Deep Cores}",
  ])("called %s is an organisation", (name) => {
    expect(cite({ authors: [name] })).toMatchObject({ authors: [{ name: name.replace(/[{}]/g, "") }], warnings: [] });
  });

  test("with one name keeps an affiliation", () => {
    const { authors } = cite({ authors: [{ name: "Single", affiliation: "Here" }] });
    expect(authors).toEqual([{ "family-names": "Single", affiliation: "Here" }]);
  });

  test.each(["A. One and B. Two", "A. One, B. Two", "One, A.; Two, B.", "One et al.", "Given LI", "A One <a@b.c>"])(
    "called %s draws a warning",
    (name) => expect(cite({ authors: [name] }).warnings).toEqual([expect.stringContaining(name)]),
  );

  test("who is repeated is cited once, but namesakes are both kept", () => {
    const repeated = cite({ authors: ["G. Family", "Other, A.", "Family,  G.", "Family G."] });
    expect([repeated.authors.length, repeated.warnings.length]).toEqual([2, 2]);
    const namesakes = cite({ authors: ["Here", "There"].map((affiliation) => ({ name: "G. Family", affiliation })) });
    expect([namesakes.authors.length, namesakes.warnings]).toEqual([2, []]);
  });

  test("may give an ORCID iD in any usual form, and is told of a mistyped one", () => {
    const withId = (orcid) => cite({ authors: [{ name: "G. Family", orcid }] });
    const id = "0000-0000-0000-001X";
    for (const form of [id, id.toLowerCase(), id.replaceAll("-", ""), `ORCID: ${id}`, `http://www.orcid.org/${id}/`]) {
      expect(withId(form)).toMatchObject({ authors: [{ orcid: `https://orcid.org/${id}` }], warnings: [] });
    }
    expect(withId("0000-0000-0000-0011").warnings).toEqual([expect.stringContaining("check digit")]);
    expect(() => withId("0000-0001")).toThrow(/orcid must be written like/);
  });
});

test("a DOI is read in any usual form, and one with unusual characters becomes an address", () => {
  const doi = "10.5555/a.1";
  for (const form of [doi, `DOI ${doi}`, `doi: https://dx.doi.org/${doi}`, "https://www.doi.org/10.5555%2Fa.1"]) {
    expect(cite({ doi: form }).doi).toBe(doi);
  }
  expect(cite({ doi: "10.5555/a<1>#é" }).identifiers[0].value).toBe("https://doi.org/10.5555/a%3C1%3E%23%C3%A9");
});

test("any text in a heading gives a valid citation that keeps it", () => {
  const random = seededRandom(3);
  const bits = ["A.", "van", "Jr.", "Name", "LI", ..." ,,  {}\"'#:-\\\n\u0085\u007f\u2028é木"];
  const scribble = () =>
    Array.from({ length: 1 + 6 * random() }, () => bits[Math.floor(random() * bits.length)]).join("");
  for (let trial = 0; trial < 150; trial++) {
    const description = `x${scribble()}x`;
    const authors = [scribble(), scribble()].map((name) => name.trim() || "x");
    expect(cite({ title: `x${scribble()}`, description, authors }).abstract).toBe(description);
  }
});
