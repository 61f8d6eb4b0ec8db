// Tables of sights as people save them. Skyfield computed each sight for one position, with an eye of 10 feet.
import assert from "node:assert/strict";
import { test } from "node:test";
import { almanac, init, locateSights, readSights } from "littrow/sky";
import { apart, fixture } from "./support.mjs";

await init();
const TRUTH = [-47.25, 31.5];
const table = (name) => fixture(`cases/sights-${name}.csv`);
const codes = (text) => readSights(text).warnings.map(({ code }) => code);

function givesTheTruth(file) {
  const { sights, problems } = readSights(file);
  assert.deepEqual([sights.length, problems], [3, []], String(file));
  const miss = apart(locateSights(sights).position, TRUTH);
  assert.ok(miss < 400, `${miss} m out: ${file}`);
}

test("each layout gives the true position, in other encodings, separators and spellings too", () => {
  const names = "merged-heading two-headings local-and-utc zone-and-watch typed-cells limb-in-body corrected".split(" ");
  for (const text of names.map(table)) {
    givesTheTruth(text);
    givesTheTruth(`Sight book\nYacht, at sea\n\n${text.replaceAll("\n", "\r\n")}`);
    givesTheTruth(text.replaceAll(",", ";").replaceAll(".", ","));
    givesTheTruth(Buffer.from(`\ufeff${text.replaceAll(",", "\t")}`, "utf16le"));
    for (const date of ["14 Sep 2026", "14.09.2026", "46279"]) givesTheTruth(text.replace(/2026-09-14|9\/14\/2026/g, date));
  }
});

test("zones, watch errors and index errors have their signs", () => {
  const zoned = table("zone-and-watch");
  for (const watch of ["+40", "0:40 fast", "40s"]) givesTheTruth(zoned.replaceAll("40 fast", watch));
  givesTheTruth(zoned.replaceAll("19:", "23:").replaceAll("+3", "−1").replace("Time", "Zone time"));
  const row = (heading, cell) => readSights(`Body,UTC,Hs,${heading}\nVega,2026-09-14 22:00:00,40,${cell}`).sights[0];
  assert.equal(row("WE", "1:20 slow").time.slice(11, 19), "22:01:20");
  const corrections = [row("IE", "3 off"), row("IC", "3 off"), row("IE", "−3"), row("IC (min)", "3")];
  assert.deepEqual(
    corrections.map(({ indexCorrection }) => indexCorrection),
    [0.05, 0.05, 0.05, 0.05],
  );
  assert.equal(row("Temp (°F)", "50").temperature, 10);
});

test("whatever could move the position is refused or warned of", () => {
  assert.deepEqual(codes(table("merged-heading")), ["assumed-minutes", "assumed-unit"]);
  assert.deepEqual(codes("Body,UTC,Hs,Course (M),Speed\nVega,2026-09-14 22:00:00,40,90,5"), ["unused-course"]);
  assert.match(readSights("Body,UTC,Hs,Eye (m),\nVega,2026-09-14 22:00:00,40,3,7").warnings[0].message, /column 5/);
  for (const [text, words] of [
    ["Body,Date,Time (local),Hs\nVega,2026-09-14,19:00:00,40", /is local/],
    ["Body,Date,ZT,Hs\nVega,2026-09-14,19:00:00,40", /is local/],
    ["Body,Date,Time,UTC,Hs\nVega,2026-09-14,22:00:00,01:00:00,40", /different days/],
    ["Body,Date,Time,Hs\nVega,03/04/2026,22:00:00,40", /either way round/],
    ["Body,Date,Hs\nVega,2026-09-14,40", /a date and a time/],
    ["Body,UTC,Hs,Limb\nSun LL,2026-09-14 12:00:00,40,upper", /one limb/],
  ])
    assert.match(readSights(text).problems[0].message, words);
});

test("a star's other names are known, and one that is not in the almanac gets no hint of another", () => {
  const named = (name) => almanac(name, "2026-09-14T22:00Z").body;
  assert.deepEqual(["Deneb Kaitos", "Alpha Centauri", "agena"].map(named), ["Diphda", "Rigil Kentaurus", "Hadar"]);
  assert.throws(() => named("Mirach"), /it has the Sun/);
  assert.throws(() => named("Siruis"), /did you mean Sirius/);
});
