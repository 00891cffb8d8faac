import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/numerics/random.js";
import { assessBody } from "../../src/planets/assess.js";
import { readBodies } from "../../src/planets/read.js";
import { workbook } from "./workbook.js";

const header = "name,radius_km,beta_ac,beta_bc,spin_rate,amplitude,frequency,viscosity";
const row = "Sélène – 2,1900,3.87e-6,1.55e-5,2.66e-6,3.8e-4,1.004,1e-6";
const text = `${header}\n${row}\n`;
const body = {
  name: "Sélène – 2",
  radiusKm: 1900,
  betaAc: 3.87e-6,
  betaBc: 1.55e-5,
  spinRate: 2.66e-6,
  amplitude: 3.8e-4,
  frequency: 1.004,
  viscosity: 1e-6,
};
const european = text.replaceAll(",", ";").replaceAll(".", ",");
const cells = [header.split(","), Object.values(body)];
const spaced = text.replace(body.name, '"$&"').replaceAll(",", " ");
const aligned = (rows, pad = "padEnd") =>
  rows.map((each) => each.map((cell) => String(cell)[pad](24)).join("")).join("\n");
const utf16 = (source) => Buffer.from(source, "utf16le");

test.each(
  Object.entries({
    "plain text": text,
    "a byte-order mark": `\uFEFF${text}`,
    "UTF-16": utf16(`\uFEFF${text}`),
    "big-endian UTF-16 with no mark": utf16(text).swap16(),
    "Windows-1252": Buffer.from(text.replace("–", "\x96"), "latin1"),
    "Windows line ends": text.replaceAll("\n", "\r\n"),
    "old Mac line ends": text.replaceAll("\n", "\r"),
    tabs: text.replaceAll(",", "\t"),
    "semicolons and decimal commas": european,
    "tabs and decimal commas": european.replaceAll(";", "\t"),
    "quoted decimal commas": european.replace(/[^;\n]+/g, '"$&"').replaceAll(";", ", "),
    "a sep= line": `sep=:\n${text.replaceAll(",", ":")}`,
    capitals: `${header.toUpperCase()}\n${row}`,
    "headings with units": text.replace("radius_km", "Radius (km)").replace("viscosity", "Viscosity [m²/s]"),
    "another column order": [header, row].map((line) => line.split(",").reverse().join(",")).join("\n"),
    "a title": `"Moons, by name; 5" radius\n\n${text}`,
    "empty rows and columns": `\n,,,\n${header},,\n\n,,,,\n${row},,\n \n`,
    "comments and a repeated header": `${text}# more to come\n${header}\n`,
    "a body in a comment": `${text}#${row}\n`,
    "commas and quotes in comments": `${header}\n# from Williams, 2014\n# see, "Moons\n${row}`,
    "a # before the header": `# ${text}`,
    "an old header in a comment": `#${header.replace("beta_ac,beta_bc", "beta_bc,beta_ac")}\n${text}`,
    "a capital E": text.replace("3.8e-4", "3.8E-04"),
    "a power of ten": text.replace("3.8e-4", "3.8×10^-4").replace(",1e-6", ",10^-6"),
    "units in cells": text.replace("1900", "1900 km").replace(",1e-6", ",1e-6 m²/s"),
    superscripts: text.replace("3.8e-4", "3.8 × 10⁻⁴").replace("e-5", "·10^−5"),
    "a thousands comma": text.replace("1900", '"1,900"'),
    "a thousands point": european.replace("1900", "1.900"),
    "a thousands space": european.replace("1900", "1\u202f900,0"),
    "a row of units": `${header}\n,km,-,1,[rad/s],rad,,m^2/s\n${row}`,
    "a row of units between spaces": spaced.replace("\n", "\n- km - - rad/s rad - m2/s\n"),
    "colour codes": text.replace(body.name, "\x1b[32m$&\x1b[0m"),
    "a source with many numbers": `${text}Source: Journal 12 (2014) 1-20 and 2015 2016 2017`,
    "spaces and a source with many numbers": `${spaced}Source.  A 2014, B 2015, C 2016, D 2017`,
    Markdown: `|${header}|\n|${":---,".repeat(7)}---|\n|${row}|`.replaceAll(",", "|"),
    "single spaces": spaced,
    "spaces, a title, a rule and notes": `Moons of 2020\n${spaced.replace("\n", "\n---- ----\n")}# 1 2 3 4 5\nSee Table 2`,
    "spaces and a # before the header": `# ${spaced}`,
    "spaces and decimal commas": spaced.replaceAll(".", ","),
    "spaces and headings of several words": spaced.replace("radius_km", "Radius (km)").replace("n_r", "n r"),
    "spaces and a power of ten": spaced.replace("3.8e-4", "3.8 × 10^-4"),
    "columns aligned left": aligned(cells),
    "columns aligned right": aligned(cells, "padStart"),
    "tabs and spaces": spaced.replace(" beta_ac ", "\tbeta_ac \t").replace(" 1900 ", "\t1900\t"),
    "tabs in the header and spaces below": spaced.replace(/^.*/, header.replaceAll(",", "\t")),
    "as many tabs as line up": text.replace("name,", "name,,").replace("1900,", "1900,,").replaceAll(",", "\t"),
    "tabs and an index column": `,${header}\n0,${row}`.replaceAll(",", "\t"),
    ".xlsx with a chart first": workbook({ Chart: "chartsheet", Bodies: cells }),
    ".xlsx with dialogs and macros": workbook({ Bodies: cells, D: "dialogsheet", M: "xlMacrosheet", Empty: [] }),
    ".xlsx with a hidden old copy": workbook({
      Old: { rows: [cells[0], cells[1].with(1, 5)], state: "hidden" },
      cells,
    }),
    ".xlsx with a formula": workbook({ A: [cells[0], cells[1].with(1, { xml: "><f>950*2</f><v>1900</v>" })] }),
    ".xlsx": workbook({ Bodies: cells }),
    ".xlsx with notes first and a title": workbook({ Notes: [["read me"]], Data: [["Title"], [], ...cells] }, 3),
    ".xlsx with numbers as text": workbook({ Data: [header.split(","), european.split("\n")[1].split(";")] }),
  }),
)("a table reads the same with %s", async (_, content) => {
  expect((await readBodies(content)).bodies).toEqual([body]);
});

describe("an uncertainty", () => {
  test.each(["1900 ± 95", "1900+/-95", "1900 +- 5%", "(1.9 ± 0.095)e3", "(1.9±0.095)×10^3"])(
    "is read in %s",
    async (cell) => {
      const { bodies } = await readBodies(text.replace("1900", cell));
      expect(bodies).toEqual([{ ...body, uncertainty: { radiusKm: 95 } }]);
    },
  );

  test("is read from a column of its own, where it may be left empty", async () => {
    const { bodies } = await readBodies(`${header},radius_km_uncertainty\n${row},95\n${row},\n${row},5%`);
    expect(bodies.map(({ uncertainty }) => uncertainty?.radiusKm)).toEqual([95, undefined, 95]);
  });

  test("is in per cent if its heading says so", async () => {
    const heading = "radius_km_uncertainty (%)";
    const sheet = (value) =>
      workbook({
        A: [
          [...cells[0], heading],
          [...cells[1], value],
        ],
      });
    for (const content of [`${header},${heading}\n${row},5`, `${header},${heading}\n${row},5%`, sheet(5)]) {
      expect((await readBodies(content)).bodies[0].uncertainty).toEqual({ radiusKm: 95 });
    }
    await expect(readBodies(sheet(0.05))).rejects.toThrow(/0.05 could be 0.05% or 5%/);
  });
});

test("a workbook's uncertainty that is shown as 5% is 5% of the value", async () => {
  const rows = [
    [...cells[0], "radius_km_uncertainty"],
    [...cells[1], { xml: 's="1"><v>0.05</v>' }],
  ];
  expect((await readBodies(workbook({ A: rows }))).bodies[0].uncertainty).toEqual({ radiusKm: 95 });
});

test("in an aligned table, a cell's place tells which ones are empty", async () => {
  const head = ["name", "radius_km_error", "amplitude_error", ...cells[0].slice(1)];
  const rest = cells[1].slice(1);
  const { bodies } = await readBodies(aligned([head, ["Kepler 10", "", 1e-5, ...rest], ["B", 95, "", ...rest]]));
  expect(bodies).toEqual([
    { ...body, name: "Kepler 10", uncertainty: { amplitude: 1e-5 } },
    { ...body, name: "B", uncertainty: { radiusKm: 95 } },
  ]);
});

test("a number in a name is not taken for a cell that is left off the end of its row", async () => {
  const tabbed = `${header},radius_km_error\n${row.replace(body.name, "Kepler 10")}`.replaceAll(",", "\t");
  expect((await readBodies(tabbed)).bodies).toEqual([{ ...body, name: "Kepler 10" }]);
  await expect(readBodies(tabbed.replaceAll("\t", "  "))).rejects.toThrow(/8 cells for 9 headings/);
});

test("between single spaces, a name of several words and an uncertainty each stay one cell", async () => {
  const { bodies } = await readBodies(spaced.replace(/".*" 1900/, "Early Moon 1900 +/- 95"));
  expect(bodies).toEqual([{ ...body, name: "Early Moon", uncertainty: { radiusKm: 95 } }]);
});

test("one table can give some shapes by ellipticity and some by tide", async () => {
  const tide = "love_number,mass_kg,host_mass_kg,body_radius_km,orbit_radius_km";
  const { bodies } = await readBodies(`${header},${tide}\n${row}\nIo,900,,,4e-5,4e-7,1,1e-6,2.292,9e22,2e27,1800,4e5`);
  expect(bodies).toEqual([body, expect.objectContaining({ loveNumber: 2.292, orbitRadiusKm: 4e5 })]);
});

test("whatever is left out is reported", async () => {
  const { warnings } = await readBodies(`${header},radius_km_uncertainy\n${row},5\nSource: my notes`, "f");
  expect(warnings).toEqual([expect.stringContaining("radius_km_uncertainy"), expect.stringContaining("row 3")]);
  expect((await readBodies(workbook({ A: cells, B: cells }))).warnings).toEqual([expect.stringContaining('out "B"')]);
  const hidden = await readBodies(workbook({ Chart: "chartsheet", A: { rows: cells, state: "veryHidden" } }));
  expect(hidden).toMatchObject({ bodies: [body], warnings: [expect.stringContaining('"A", which is hidden')] });
});

test.each(
  [
    ["", /f is empty/],
    [header, /no bodies/],
    [text.replace("viscosity", "viscocity"), /row 1: there is no column viscosity \(is "viscocity"/],
    [`${header}\n#${row}`, /no bodies under it; a row that starts with # is a comment/],
    [`${text}#REF!,#REF!`, /row 3, column radius_km/],
    [`${header},Name\n${row},x`, /columns 1 and 9 are both name/],
    [`Title\n\n${text}\n${row.replace("1900", "big")}`, /row 6, column radius_km: "big" is not a number/],
    [text.replace("1900", "-3"), /row 2, column radius_km: the value must be a positive number; got -3/],
    [text.replace("1900", "5 ± 6"), /column radius_km.*both ends/],
    [text.replace("1900", "1900k"), /column radius_km.*not a number in km/],
    [text.replace("1900", "1e-9"), /row 2: the Ekman number.*in km/],
    [text.replace("3.87e-6", "1"), /column beta_ac.*between -1 and 1/],
    [text.replace("3.8e-4", "0.4 ± 0.2×10^-4"), /column amplitude.*one number or both/],
    [text.replace(",1e-6", ""), /row 2, column viscosity: the cell is empty/],
    [text.replace("Sélène – 2", ""), /row 2, column name/],
    [text.replace("1.004", "1,004"), /row 2, column 9.*quotes/],
    [text.replace("Sélène", '"Sélène'), /row 2: a quoted cell is not closed/],
    [european.replace("1900", "1,900").replace("3,8e", "3.8e"), /column radius_km: "1,900" could be 1900 or 1.9/],
    [workbook({ A: [cells[0], cells[1].with(1, "big")] }, 4), /row 5, column radius_km/],
    [spaced.replaceAll('"', ""), /row 2: the columns are separated by spaces, and this row has 10 cells for 8/],
    [spaced.replace(" 1900", ""), /row 2: the columns are separated by spaces, and this row has 7 cells for 8/],
    [spaced.replace("viscosity", "viscocity"), /there is no column viscosity \(is "viscocity"/],
    [`${text}Io 900 0 0 4e-5 4e-7 1 1e-6`, /row 3: its cells are not separated by ","/],
    [`${header},radius_km_error\n${row},20 ± 10`, /not one uncertainty/],
    [`"${header}"\n"${row}"`, /headings are all in one cell/],
    [workbook({ A: [[header], [row]] }), /headings are all in one cell/],
    [`${spaced}${"1 ± ".repeat(2000)}1`, /row 3: the row is longer than 5000/],
    [workbook({ Chart: "chartsheet" }), /only charts/],
    [workbook({ A: [cells[0], cells[1].with(1, { xml: "><f>950*2</f><v></v>" })] }), /formula with no saved result/],
    [workbook({ A: [cells[0], cells[1].with(1, { xml: 't="e"><v>#DIV/0!</v>' })] }), /radius_km: "#DIV\/0!"/],
    [zipSync({ "content.xml": strToU8("a") }), /OpenDocument file; save it as/],
    [workbook({ A: cells }).slice(0, 300), /damaged/],
    [workbook({ A: cells }, 1_000_000), /reaches row 1000001/],
    [zipSync({ "xl/big.xml": new Uint8Array(21e6) }, { level: 1 }), /once unpacked, is larger than the limit of 20 MB/],
    [zipSync({ "a.txt": strToU8("a") }), /not an .xlsx workbook/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /old .xls/],
    [new Uint8Array(2_000_001), /limit of 2 MB/],
    [`${header}\n${`${row}\n`.repeat(5001)}`, /5001 rows; the limit is 5000/],
  ].map(([content, message]) => [message, content]),
)("a wrong table gets the message %s", async (message, content) => {
  await expect(readBodies(content, "f")).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

test("a mistyped table gives finite results or an input error", async () => {
  const random = seededRandom(1);
  const pick = (count) => Math.floor(random() * count);
  for (let trial = 0; trial < 400; trial++) {
    const letters = [...text];
    for (let k = 0; k <= pick(3); k++) letters[header.length + pick(row.length)] = '0919e-.,;"±/ \n'[pick(14)];
    const outcome = await readBodies(letters.join("")).then(
      ({ bodies }) => bodies.map(assessBody),
      (error) => error,
    );
    if (outcome instanceof Error) expect(outcome.name).toBe("InputError");
    else expect(JSON.stringify(outcome)).not.toContain("null");
  }
});
