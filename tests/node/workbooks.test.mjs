import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { LittrowError, init, readObservations } from "littrow";
import { isWorkbook, readWorkbook } from "littrow/workbook";

await init();

const file = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const logOf = (bytes) => readObservations(readWorkbook(bytes).find(({ hidden }) => !hidden).text, { kind: "from" });
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const words = (...texts) => texts.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join("");
const near = (found, wanted) => assert.ok(Math.abs(found - wanted) < 1e-9, `${found} is not ${wanted}`);

/** A workbook of one sheet. Style n has the nth of `formats`, each a code or a built-in id. */
function workbook(sheet, { formats = [], strings = "", properties = "", state = "visible", edit = (xml) => xml } = {}) {
  const link = (type, target) => `<Relationship Id="${type}" Type="http://example.org/${type}" Target="${target}"/>`;
  const codes = formats.map((code, index) =>
    code.at ? `<numFmt numFmtId="${164 + index}" formatCode="${escaped(code)}"/>` : "",
  );
  const styles = formats.map((code, index) => `<xf numFmtId="${code.at ? 164 + index : code}"/>`);
  const parts = {
    "_rels/.rels": `<Relationships>${link("officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${link("worksheet", "/xl/Log.xml")}${link("styles", "styles.xml")}${link("sharedStrings", "../xl/strings.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook>${properties}<sheets><sheet name="Log" state="${state}" r:id="worksheet"/></sheets></workbook>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf/>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/strings.xml": `<sst>${strings}</sst>`,
    "xl/Log.xml": `<worksheet>${sheet.includes("<sheetData") ? sheet : `<sheetData>${sheet}</sheetData>`}</worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(edit(xml))])));
}

function shown(format, value, properties) {
  const [{ text }] = readWorkbook(workbook(`<row><c s="1"><v>${value}</v></c></row>`, { formats: [format], properties }));
  return text.replace(/^"(.*)"$/, "$1").replaceAll('""', '"');
}

for (const name of [
  "latitude-as-hours",
  "bearing-as-hours",
  "west-by-format",
  "magnetic-by-format",
  "hidden-sheet",
  "chart-sheet",
]) {
  test(`${name}.xlsx means what it shows`, () => {
    const { observations, problems } = logOf(file(`cases/${name}.xlsx`));
    assert.deepEqual([problems, observations.length], [[], 3]);
    const wanted = [-1.4, 50.7, 120, -1.4, 50.6, 50, -1.25, 50.72, 205];
    observations.flatMap(({ station, bearing }) => [...station, bearing]).forEach((one, index) => near(one, wanted[index]));
    assert.equal(observations[0].time, "2026-03-14T09:30:00Z");
    assert.equal(observations[0].reference === "magnetic", name === "magnetic-by-format");
  });
}

test("sheets come in order, the hidden ones marked and the charts left out", () => {
  const listed = (bytes) =>
    readWorkbook(bytes).map(({ name, hidden, warnings }) => [name, hidden, ...warnings.map(({ code }) => code)]);
  assert.deepEqual(listed(file("cases/hidden-sheet.xlsx")), [
    ["Old", true, "hidden-sheet"],
    ["Sheet", false],
  ]);
  assert.deepEqual(listed(file("cases/chart-sheet.xlsx")), [["Sheet", false]]);
  assert.deepEqual(listed(workbook(`<row>${words("a")}</row>`, { state: "veryHidden" })), [["Log", true, "hidden-sheet"]]);
  assert.deepEqual(
    createRequire(import.meta.resolve("littrow"))("littrow/workbook").readWorkbook(file("log.xlsx")),
    readWorkbook(file("log.xlsx")),
  );
});

test("a number keeps its format's marks and its own digits", () => {
  for (const [format, value, wanted] of [
    [0, 0.1 + 0.2, "0.3"],
    [0, 1.5e-7, "0.00000015"],
    [2, 50.123456, "50.123456"],
    [1, 120.5, "120.5"],
    [3, 4941300, "4941300"],
    [11, 545807.25, "545807.25"],
    [12, 1.53, "1.53"],
    [49, 12.5, "12.5"],
    ['0.00"°N"', 50.123456, "50.123456°N"],
    ['0.0"W"', 1.4, "1.4W"],
    ['"W "General', 1.23456789012, "W 1.23456789012"],
    ['0.000"E";0.000"W"', -1.4, "1.400W"],
    ['0.000"E";0.000"W"', 0, "0.000E"],
    ['[<0]0.0"S";0.0"N"', -3, "3.0S"],
    ['[>=0]0.0"N";0.0"S"', -3, "3.0S"],
    ["[<100]00;000", -3, "-03"],
    ["0.0;[Red]0.0", -1.4, "-1.4"],
    ["0.0_);(0.0)", -1.4, "-1.4"],
    ["0.0;-0.0", -1.4, "-1.4"],
    ['_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)', 0, "0"],
    [String.raw`00\°00.0\'"N"`, 5042.57, "50°42.57'N"],
    [String.raw`000\°00\'00\"\W`, 12400, `001°24'00"W`],
    ['000"°M"', 5, "005°M"],
    ["000°M", 5.5, "005.5°M"],
    ["0000", 930, "0930"],
    ["00\\:00", 930, "09:30"],
    ["#.##", 0, "0"],
    ["0%", 0.0725, "7.25%"],
    ['#,##0.0," km"', 12345, "12.345 km"],
    [46, 2.1125, "50:42:00"],
    ["[h]:mm", 50.72 / 24, "50:43:12"],
    [`[h]°mm'ss"`, 50.72 / 24, `50°43'12"`],
    [`[h]"°"mm"'"`, 50.72 / 24, "50°43.2'"],
    ["[h]:mm:ss.0", (50 + 1.25 / 3600) / 24, "50:00:01.25"],
    ['[h]:mm"E";[h]:mm"W"', -1.4 / 24, "1:24W"],
    ['h"°"mm"\'W"', 1.4 / 24, "1°24'W"],
  ])
    assert.equal(shown(format, value), wanted, `${value} as ${format}`);
});

test("dates and times are ISO 8601, whatever their format and calendar", () => {
  for (const format of [
    14,
    15,
    17,
    27,
    31,
    57,
    "d/m/yy",
    "[$-407]dddd, d. mmmm yyyy",
    "[$-411]ge.m.d",
    "[$-F800]dddd;@",
    "DD/MM/YYYY",
  ])
    assert.equal(shown(format, 46085), "2026-03-04", String(format));
  for (const format of [18, 20, 21, 32, "[$-F400]h:mm:ss\\ AM/PM", "hhmm", 'hh"h"mm'])
    assert.equal(shown(format, 0.895833333), "21:30:00");
  assert.equal(shown(22, 46085), "2026-03-04 00:00:00");
  assert.equal(shown(20, 46085.25), "2026-03-04 06:00:00");
  assert.equal(shown('yyyy-mm-dd"T"hh:mm:ss.00"+02:00"', 46085 + 1.5 / 86400), "2026-03-04 00:00:01.500+02:00");
  assert.equal(shown(14, 46085 - 1462, '<workbookPr date1904="true"/>'), "2026-03-04");
  assert.equal(shown(14, 1e300), "#####");
});

test("the reader understands the angles that formats make", () => {
  const formats = [46, String.raw`000\°00.0\'"W"`, `[h]°mm'ss"`];
  const cells = [2.1125, 124, 120.5 / 24].map((value, index) => `<c s="${index + 1}"><v>${value}</v></c>`);
  const [one] = logOf(
    workbook(`<row>${words("Lat", "Lon", "Bearing")}</row><row>${cells.join("")}</row>`, { formats }),
  ).observations;
  [...one.station, one.bearing].forEach((found, index) => near(found, [-1.4, 50.7, 120.5][index]));
});

test("every kind of cell is read, under any prefix, with a line for each row", () => {
  const strings = "<si><r><t>Bearing</t></r><r><t>_x000D_\nfrom</t></r><rPh><t>guide</t></rPh></si><si><t>1.4</t></si>";
  const sheet = `<row r="2"><c r="A2" t="s"><v>0</v></c><c r="C2" t="s" s="1"><v>1</v></c>${words("a &amp; b")}</row>
    <row r="4"><c><f>1+1</f><v>2</v></c><c t="str"><f>A1</f><v>x</v></c><c t="e"><v>#N/A</v></c><c t="b"><v>1</v></c></row>
    <row><c t="d"><v>2026-03-14T09:30:00</v></c><c><f>A1</f><v/></c><c s="2"><v>7</v></c></row>`;
  for (const edit of [undefined, (xml) => xml.replace(/<(\/?)/g, "<$1x:")]) {
    const [{ text, warnings }] = readWorkbook(workbook(sheet, { strings, formats: ['@"W"', ";;;"], edit }));
    assert.equal(text, '\nBearing from\t\t1.4W\ta & b\n\n2\tx\t"#N/A"\tTRUE\n2026-03-14 09:30:00\t\t\t');
    assert.deepEqual(
      warnings.map(({ code, message }) => code + message.slice(-5)),
      ["error-cells: C4.", "uncalculated-cells: B5.", "hidden-values: C5."],
    );
  }
});

test("hidden rows are left out, hidden columns are read, and a merged cell serves each of its rows", () => {
  const rows = [
    words("Animal", "Lat", "Lon", "Bearing"),
    ...["Fox", "", "stale", "Owl"].map((name, index) => words(name, 50, index, index < 3 ? 45 : "?")),
  ];
  const data = rows.map((cells, index) => `<row hidden="${index === 2}">${cells}</row>`).join("");
  const bytes = workbook(
    `<cols><col min="2" max="2" hidden="1"/></cols><sheetData>${data}</sheetData><mergeCells><mergeCell ref="A2:A4"/></mergeCells>`,
  );
  const { observations, problems } = logOf(bytes);
  assert.deepEqual(
    [observations.map(({ group, station }) => `${group} ${station}`), problems.map(({ line }) => line)],
    [["Fox 0,50", "Fox 2,50"], [5]],
  );
  assert.deepEqual(
    readWorkbook(bytes)[0].warnings.map(({ code, message }) => `${code} ${message.split(": ")[1]}`),
    ["merged-cells A2:A4.", "hidden-rows 3.", "hidden-columns B."],
  );
});

test("what cannot be read is refused with its cause", () => {
  const zip = (name) => zipSync({ [name]: strToU8("a") });
  for (const [bytes, is, message] of [
    [strToU8("lat,lon"), false, /not an \.xlsx workbook/],
    [zip("doc.kml"), false, /not an \.xlsx workbook/],
    [zip("content.xml"), true, /OpenDocument/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), true, /\.xls workbook, or one with a password/],
    [file("log.xlsx").subarray(0, 900), true, /damaged/],
    [workbook("<row><c>"), true, /damaged \(xl\/log.xml/],
    [workbook('<row><c r="A9999999"><v>1</v></c></row>'), true, /outside its sheet/],
    [workbook('<row><c t="s"><v>3</v></c></row>'), true, /text of A1 is missing/],
    [workbook(""), true, /sheets are empty/],
    [
      workbook(Array.from({ length: 4000 }, (_, row) => `<row><c r="XFD${row + 1}"><v>1</v></c></row>`).join("")),
      true,
      /too large/,
    ],
  ]) {
    assert.equal(isWorkbook(bytes), is, String(message));
    assert.throws(
      () => readWorkbook(bytes),
      (error) => error instanceof LittrowError && message.test(error.message),
    );
  }
  assert.throws(() => readWorkbook("log.xlsx"), { code: "wrong-type" });
});

test("formulas that were never calculated give a warning, and no bearings of zero", () => {
  const [{ text, warnings }] = readWorkbook(file("cases/uncalculated-formulas.xlsx"));
  assert.deepEqual(
    warnings.map(({ code }) => code),
    ["uncalculated-cells"],
  );
  assert.deepEqual(readObservations(text, { kind: "from" }).observations, []);
  const [calculated] = readWorkbook(workbook("<row><c><f>1-1</f><v>0</v></c></row>"));
  assert.deepEqual([calculated.text.trim(), calculated.warnings], ["0", []]);
});
