// Tables that hold a deck log, or sights among bearings. GeographicLib gives the bearings, and Skyfield gave the sights.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { navigate, previewLog, readObservations, timesInUtc } from "littrow";
import * as sky from "littrow/sky";
import { model } from "./page-model.mjs";
import { apart, fixture, travel, way } from "./support.mjs";

await sky.init();
model.lazyModules.sky = { read: model.readSight };
const TRUTH = [-47.25, 31.5];
const CASES = "merged-heading two-headings local-and-utc zone-and-watch typed-cells limb-in-body corrected".split(" ");
const littrow = (args, input = "") => spawnSync(process.execPath, ["bin/littrow.mjs", ...args], { input, encoding: "utf8" });

function passageOf(file, options) {
  const log = readObservations(file, { kind: "to", ...options });
  assert.deepEqual(log.problems, []);
  return navigate(sky.logEntries(log), log.settings);
}

/** The same table as other programs and other countries save it. It must have no quoted cell. */
const savedForms = (text) => [
  `Yacht's log\nSeptember, 2026\n\n${text.replace(/\r?\n/g, "\r\n")}`,
  text.replaceAll(",", ";").replace(/(\d)\.(\d)/g, "$1,$2"),
  Buffer.from(`\ufeff${text.replaceAll(",", "\t")}`, "utf16le"),
  text.replaceAll("2026-09-14", "14/09/2026"),
  text.replaceAll("2026-09-14", "14 Sep 2026"),
];

// The boat runs north at 6 knots for two hours, and stops at the truth.
const START = travel(TRUTH, 180, 12 * 1852);
const MARK = travel(TRUTH, 60, 9000);
const bearing = (at) => ((way(at, MARK).azi1 + 360) % 360).toFixed(2);
const mark = `Rock,${MARK[1].toFixed(6)},${MARK[0].toFixed(6)}`;
const MIXED = `Date,UTC,Mark,Lat,Lon,Bearing (T),Course (T),Speed,Body,Hs,Eye (ft),Remarks
2026-09-14,20:00,GPS,${START[1].toFixed(6)},${START[0].toFixed(6)},,000,6,,,,Under way
,21:00,${mark},${bearing(travel(TRUTH, 180, 6 * 1852))},,,,,,
,22:00,,,,,,0,,,,Hove to
,22:02:10,,,,,,,Polaris,31 10.5,10,
,22:03:45,,,,,,,Altair,60 34.2,10,
,22:05:20,,,,,,,Rasalhague,67 10.3,10,
`;

test("the reader of bearings reads each table of sights as readSights() does", () => {
  for (const text of CASES.map((name) => fixture(`cases/sights-${name}.csv`))) {
    const { entries, settings, problems } = readObservations(text);
    assert.deepEqual([entries.map(({ sight }) => sight), settings, problems], [sky.readSights(text).sights, undefined, []]);
  }
});

test("a table of sights asks about its zone, its unit and its unused numbers", () => {
  const text =
    "No,Body,Date,Time,Hs,Eye,Dip,Wind,\n1,Vega,03/04/2026,19:00:00,40 10,10,3.1,4,7\n2,Deneb,03/04/2026,19:02:00,30 10,10,3.1,4,9";
  const { unsaid, suspectColumns, localTimes, dependsOnTime } = previewLog(text);
  assert.deepEqual([unsaid, suspectColumns, localTimes, dependsOnTime], [["dateOrder", "eyeUnit"], [6, 8], true, true]);
  const [{ sight }] = readObservations(text, { dateOrder: "mdy", eyeUnit: "ft", timeZone: "-03:00" }).entries;
  assert.deepEqual([sight.time, sight.eye], ["2026-03-04T22:00:00Z", 3.048]);
  const chosen = readObservations("Astre;Heure;Hauteur\nVega;2026-03-04 22:00:00;40 30", { columns: { body: 0, altitude: 2 } });
  assert.equal(chosen.entries[0].sight.altitude, 40.5);
});

test("a height beside a bearing is no sight, and a hunter's row with only a course is no deck log", () => {
  const meteor = readObservations("Object,Time,Lat,Lon,Altitude,Azimuth\nM1,2026-09-14 22:00,50,1,35,120", { kind: "from" });
  const hunt = readObservations("Time,Lat,Lon,Bearing,Course\n12:00,50,1,120,10\n12:01,,,,10", { kind: "from" });
  assert.deepEqual(previewLog("Name,Type,Date,Lat,Lon\nABBOT,FIX,2026-01-01,52,0.6").missing, ["bearing"]);
  for (const log of [meteor, hunt]) assert.deepEqual([log.entries, log.observations.length], [undefined, 1]);
});

test("one table of a position, legs, a bearing and sights gives the truth, in each form that it is saved in", () => {
  const { position, fixes, warnings } = passageOf(MIXED);
  assert.ok(apart(position, TRUTH) < 200, `${apart(position, TRUTH)} m`);
  assert.deepEqual([fixes.length, warnings], [2, []]);
  for (const form of savedForms(MIXED)) assert.deepEqual(passageOf(form).position, position, String(form));
});

test("a mark with no bearing is not taken for the vessel, and a bad bearing does not cost its row's leg", () => {
  const log = readObservations(`${MIXED},23:00,${mark},,,,,,,\n,23:30,${mark},4x,090,5,,,,`, { kind: "to" });
  assert.deepEqual(
    log.problems.map(({ line }) => line),
    [8, 9],
  );
  assert.deepEqual([log.entries.at(-1).entry.course, log.entries.at(-2).sight.body], [90, "Rasalhague"]);
});

test("a log of courses and log readings takes its speeds from the log, through midnight", () => {
  const text = "Date,Time,Course,Log,Position\n2026-09-14,2300,090T,100.0,0 00N 0 00E\n,0000,090T,105.0,\n,0100,,111.0,";
  const { position, time } = passageOf(text);
  assert.equal(time, "2026-09-15T01:00:00Z");
  assert.ok(apart(position, travel([0, 0], 90, 11 * 1852)) < 5);
  const track = "Time,Lat,Lon,Course,Speed\n2026-09-14 12:00,0,0,90,5\n2026-09-14 13:00,0,0.08,90,5";
  assert.deepEqual([previewLog(track).unsaid, passageOf(track, { deckLog: true }).fixes.length], [["deckLog"], 2]);
});

test("corrections that are written once, or in a second row of headings, apply to every sight", () => {
  const rows = [
    "Polaris,2026-09-14,22:01:30,31 08.5",
    'Altair,"""",22:03:05,60 32.2',
    "Rasalhague,,22:04:40,67°08',3".replace(/67.*/, '"$&"'),
  ];
  const once = ["Body,Date,UTC,Hs,Eye (ft),IE,WE", `${rows[0]},10,2 off,40 slow`, ...rows.slice(1)].join("\n");
  const twoRows = [
    "Body,Date,UTC,Hs,Eye,Index error,Watch error",
    ",,,,(ft),(off),(slow)",
    ...rows.map((row) => `${row},10,2,40`),
  ].join("\n");
  for (const text of [once, twoRows])
    for (const sights of [sky.readSights(text).sights, readObservations(text).entries.map(({ sight }) => sight)])
      assert.ok(sights.length === 3 && apart(sky.locateSights(sights).position, TRUTH) < 400, text);
  const local = "Body,Local date,ZT,GMT,Hs\nVega,2026-09-14,22:00:00,01:00:00,40";
  assert.equal(sky.readSights(local).sights[0].time, "2026-09-15T01:00:00Z");
});

test("what may put a table's position out is warned of, or refused", () => {
  const log = (...rows) =>
    ["Date,UTC,Position,Course (T),Speed,Remarks", "2026-06-01,11:00,50 00N 5 00W,SxW,6,", ...rows].join("\n");
  const stars = fixture("cases/sights-corrected.csv");
  for (const [text, code] of [
    [log("2026-06-01,23:00,,90,,", "2026-06-01,00:00,,180,,", "2026-06-02,01:00,,90,,"), "out-of-order"],
    [log(",12:00,,90,,", ",1:00,,180,,"), "long-gap"],
    [log(",12:00,49 54N 5 00W,90,,DR", ",13:00,,90,,"), "unused-rows"],
    [`Index error 3.0 on the arc\n${stars}`, "unread-title"],
    [stars.replace("Altair,2026-09-14", "Altair,2026-09-15"), "hours-apart"],
  ])
    assert.ok(
      readObservations(text).warnings.some((warning) => warning.code === code),
      code,
    );
  const mistyped = model.readContents({ bytes: Buffer.from(log(",12:00,,27O,,")), memory: {}, stations: [] }).rows.entries;
  assert.deepEqual(
    mistyped.map(({ course }) => course),
    [undefined, "191.25", "27O"],
  );
  for (const text of ["Date,Body,CE,Hs\n2026-06-14,Vega,4 fast,40", "Body,UTC,Hs (dd.mm)\nVega,2026-06-14 22:00,40.30"])
    assert.equal(sky.readSights(text).sights.length, 0);
  const overGround = "UTC,Position,COG,SOG,Set,Drift\n2026-06-01 12:00,0 00N 0 00E,180,6,090,2\n2026-06-01 13:00,,180,6,090,2";
  assert.ok(apart(passageOf(overGround).position, travel([0, 0], 180, 6 * 1852)) < 5);
});

const SIGHTS_XML = `<?xml version="1.0" encoding="utf-8" ?>
<OpenCPNCelestialNavigation version="2.8">
  <ClockError Seconds="-40" />
${[
  ["Polaris", "22:02:50", 31 + 12.5 / 60],
  ["Altair", "22:04:25", 60 + 36.2 / 60],
  ["Rasalhague", "22:06:00", 67 + 12.3 / 60],
]
  .map(
    ([body, time, altitude]) =>
      `  <Sight Visible="1" Type="0" Body="${body}" BodyLimb="0" Date="2026-09-14" Time="${time}" Measurement="${altitude}" EyeHeight="3.05" Temperature="10" Pressure="1010" IndexError="2" ShiftNm="0" />`,
  )
  .join("\n")}
  <Sight Visible="0" Type="0" Body="Sun" BodyLimb="2" Date="2026-09-13" Time="12:00:00" Measurement="20" EyeHeight="2" />
  <Sight Visible="1" Type="2" Body="Vega" BodyLimb="0" Date="2026-09-14" Time="22:10:00" Measurement="70" EyeHeight="2" />
</OpenCPNCelestialNavigation>`;

test("OpenCPN's sights give the truth, with its clock correction and without its hidden sights", () => {
  const { sights, problems } = sky.readSights(SIGHTS_XML);
  assert.ok(apart(sky.locateSights(sights).position, TRUTH) < 400);
  assert.deepEqual([sights.length, problems.map(({ line }) => line)], [3, [8]]);
  const hidden = readObservations(SIGHTS_XML).entries.at(-1);
  assert.deepEqual([hidden.used, hidden.sight.limb, previewLog(SIGHTS_XML).suspectColumns], [false, "upper", []]);
  assert.equal(previewLog(SIGHTS_XML.replace('ShiftNm="0"', 'ShiftNm="4"')).suspectColumns.length, 1);
  assert.throws(() => sky.readSights(SIGHTS_XML.slice(0, 400)), { code: "unreadable-file" });
});

const place = (azimuth, metres) =>
  travel(TRUTH, azimuth, metres)
    .toReversed()
    .map((degrees) => degrees.toFixed(6))
    .join(" ");
const at = (clock) => `2026-09-14 ${clock}`;
/** A plot with every kind of entry. They need not agree, since only the two workings are compared. */
const PLOT = {
  settings: {
    task: "passage",
    north: "magnetic",
    instrument: "hand",
    eye: "10 ft",
    tide: "1",
    deviation: "0 2W\n180 1E",
    currentSigma: "0.5",
  },
  entries: [
    { kind: "position", name: "=Start", station: place(180, 3000), accuracy: "200", time: at("21:00:00") },
    { kind: "leg", course: "015C", speed: "1,6", leeway: "3 port", time: at("21:00:00") },
    { kind: "log", distance: "120", time: at("21:00:00") },
    { kind: "current", set: "90", drift: "0.1", time: at("21:10:00") },
    { kind: "leg", speed: "0", time: at("22:00:00") },
    { kind: "log", distance: "121.6", time: at("22:00:00") },
    { name: "Rock", station: place(60, 9000), value: "76", accuracy: "90", list: "NGA", time: at("22:00:10") },
    { name: "Buoy", station: place(0, 900), value: "200", off: true, floating: "yes", time: at("22:00:15") },
    { kind: "range", name: "Rock", station: place(60, 9000), value: "9", unit: "km", sigma: "0.2", time: at("22:00:20") },
    {
      kind: "transit",
      name: "Pier",
      station: place(300, 3000),
      right: place(300, 3500),
      accuracy: "90",
      list: "NGA",
      time: at("22:00:30"),
    },
    { kind: "angle", station: place(300, 3000), right: place(60, 9000), value: "120", time: at("22:00:40") },
    { kind: "vertical", name: "Tower", station: place(120, 2000), height: "100 ft", value: "0 54", time: at("22:00:50") },
    { kind: "dipping", name: "Cape", station: place(200, 28000), height: "30", time: at("22:01:00") },
    { kind: "from", name: "Post", station: place(90, 5000), value: "270", reference: "true", sigma: "2", time: at("22:01:10") },
    { kind: "conditions", index: "2 on", watch: "40 fast", time: at("22:02:00") },
    { kind: "sextant", name: "Polaris", value: "31 12.5", time: at("22:02:50") },
    { kind: "sextant", name: "Altair", value: "60 36.2", sigma: "2", time: at("22:04:25") },
  ],
};
const NOW = Date.parse("2026-09-14T23:00Z");
const worked = (plot) => model.workLog(model.withConditionsApplied(plot), model.withoutConditions(plot.settings), NOW);

test("the page's CSV of a deck log opens as the same passage, on the page, in the library and in the command", () => {
  const [first, entries] = [worked(PLOT), model.withConditionsApplied(PLOT)];
  assert.deepEqual([first.failure, first.unused.size], [undefined, 0]);
  const results = model.resultsOf(entries, first);
  const csv = model.logAsCsv(
    entries.map((entry, index) => model.logRow(index, entry, PLOT.settings, results)),
    PLOT.settings,
  );
  const isSame = ({ position, reach }) =>
    apart(position, first.passage.position) < 0.5 && Math.abs(reach - first.passage.reach) < 0.5;
  const unquoted = csv.replace(/"[^"]*"(?=\r\n)/g, "");
  for (const form of [`\ufeff${csv}`, ...savedForms(unquoted)]) {
    const table = model.readContents({ bytes: Buffer.from(form), memory: {}, stations: [] });
    assert.deepEqual([model.questionsOf(table), table.rows.problems], [[], []]);
    assert.deepEqual(
      table.rows.warnings.map(({ code }) => code),
      ["unused-rows"],
    );
    assert.ok(isSame(worked(table.rows).passage));
    const kinds = (rows) =>
      rows.filter(({ kind }) => kind !== "conditions").map(({ kind = "to", name, off }) => [kind, name, off]);
    assert.deepEqual(kinds(table.rows.entries), kinds(PLOT.entries));
  }
  const log = readObservations(csv);
  assert.ok(isSame(navigate(sky.logEntries(log), { ...log.settings, time: NOW })));
  const { status, stdout } = littrow(["navigate", "-", "--time", "2026-09-14 23:00"], csv);
  const [, , lat, lon] = stdout.trim().split("\r\n").at(-1).split(",");
  assert.ok(status === 0 && apart([+lon, +lat], first.passage.position) < 0.5);
});

test("littrow locate finds the truth from each table of sights, and says what it cannot work", (t) => {
  const home = mkdtempSync(join(tmpdir(), "littrow-"));
  t.after(() => rmSync(home, { recursive: true }));
  for (const text of [...CASES.map((name) => fixture(`cases/sights-${name}.csv`)), SIGHTS_XML]) {
    littrow(["locate", "-", "-o", join(home, "fixes.json"), "--fixes-only"], text);
    const { features } = JSON.parse(readFileSync(join(home, "fixes.json"), "utf8"));
    rmSync(join(home, "fixes.json"));
    assert.ok(apart(features.find(({ geometry }) => geometry.type === "Point").geometry.coordinates, TRUTH) < 400, text);
  }
  const stars = fixture("cases/sights-corrected.csv").trim();
  const withDip = stars.replace("Ho", "Ho,Dip").replace(/(\.\d)$/gm, "$1,3");
  for (const [args, text, status, words] of [
    [["locate"], `${stars}\nSiruis,2026-09-14,22:06:00,20`, 3, /line 5 .*did you mean Sirius/],
    [["locate"], withDip, 2, /"Dip".*--ignore 4/],
    [["locate", "--ignore", "dip"], withDip, 0, /taken as UTC/],
    [["locate", "--kind", "to"], MIXED, 2, /littrow navigate/],
    [["navigate"], MIXED, 0, /position is 31°(29\.9|30\.0)\d′N 047°1(4\.9|5\.0)/],
    [["navigate"], MIXED.replace("000,6", "000,60"), 0, /line 3: .* from the reckoning/],
  ]) {
    const ran = littrow([...args, "-"], text);
    assert.match(ran.stderr, words);
    assert.equal(ran.status, status, ran.stderr);
  }
});

test("local times are put into UTC afterwards, and rows with a zone of their own are left alone", () => {
  const text =
    "Time,Lat,Lon,Bearing from\n2026-01-05 21:00,44,-110,10\n2026-07-05 21:00,44,-110,20\n2026-07-05 21:00Z,44,-110,30";
  const { entries } = model.readContents({ bytes: Buffer.from(text), answers: { groupBy: [] }, memory: {}, stations: [] }).rows;
  const local = model.localTimesOf(entries);
  const inUtc = timesInUtc(local, "America/Denver");
  const known = model.withZoneKnown(entries, new Map(local.map((time, index) => [time, inUtc[index]])));
  assert.deepEqual(
    known.map(({ time }) => time),
    ["2026-01-06 04:00", "2026-07-06 03:00", "2026-07-05 21:00"],
  );
});
