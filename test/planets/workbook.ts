import { strToU8, zipSync } from "fflate";

const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A cell is a number, a text, or the rest of its XML, as { xml: 't="e"><v>#N/A</v>' }. Style 1 shows per cent. */
function sheetXml(rows, firstRow) {
  const content = (value) =>
    value.xml ?? (typeof value === "number" ? `><v>${value}</v>` : `t="inlineStr"><is><t>${value}</t></is>`);
  const row = (cells, r) =>
    `<row r="${r}">${cells.map((value, j) => `<c r="${String.fromCharCode(65 + j)}${r}" ${content(value)}</c>`).join("")}</row>`;
  return `<worksheet ${main}><sheetData>${rows.map((cells, i) => row(cells, firstRow + i)).join("")}</sheetData></worksheet>`;
}

/** A minimal .xlsx file. Each named sheet is its rows, or { rows, state }, or a kind of tab such as "chartsheet". */
export function workbook(sheets, firstRow = 1) {
  const tabs = Object.entries(sheets).map(([name, sheet], i) => {
    const kind = typeof sheet === "string" ? sheet : "worksheet";
    const xml = kind === "worksheet" ? sheetXml(sheet.rows ?? sheet, firstRow) : `<${kind} ${main}/>`;
    return { name, kind, xml, state: sheet.state ?? "visible", path: `${kind}s/sheet${i}.xml` };
  });
  const each = (write) => tabs.map(write).join("");
  const files = {
    "xl/workbook.xml": `<workbook ${main} xmlns:r="${relations}"><sheets>${each(({ name, state }, i) => `<sheet name="${name}" sheetId="${i + 1}" state="${state}" r:id="r${i}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${each(({ kind, path }, i) => `<Relationship Id="r${i}" Type="${relations}/${kind}" Target="${path}"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet ${main}><cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="9"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(tabs.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
}
