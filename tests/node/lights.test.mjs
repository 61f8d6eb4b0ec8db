// The tables of data/lights/, and the page's search of them.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import { locate } from "littrow";
import { model } from "./page-model.mjs";
import { travel, way } from "./support.mjs";

const MILE = 1852;

const lights = readdirSync("data/lights").flatMap((file) => {
  const rows = readFileSync(`data/lights/${file}`, "utf8").split("\n").slice(2, -1);
  return model.readLightCell(
    rows.map((row) => row.split("\t").toSpliced(9, 0, file.slice(0, 3)).join("\t").trimEnd()).join("\n"),
  );
});

const found = (text, near) => model.findMarks(text, [], lights, near).marks.map((mark) => mark.text);

test("the misprinted lights, the racons and the fog signals are left out, and lone islands are not", () => {
  const has = (number) => lights.some(({ ident }) => ident === number);
  // Tauranga, Pointe de la Martiniere, Punta Chulequehue, Grasten, Luzhskiy Morskoy and Vindhamn.
  assert.deepEqual(["K3899.40", "H2286.10", "G1644.10", "C1624", "C3981", "C7526.10"].filter(has), []);
  for (const name of ["Isla San Felix", "Isla Clarion", "Isla Malpelo", "Foula"]) assert.ok(found(name).length > 0, name);
  assert.deepEqual(
    lights.filter(({ type }) => /•|\(-/.test(type)),
    [],
  );
});

test("a light is found without its accents, by its place, and by its character, the main light first", () => {
  assert.match(found("Christiansø")[0], /^Christianso: Largest tower of fort · Fl.W 5s/);
  assert.ok(found("Rønne", [14.6, 55.1]).every((text) => /Ronne/.test(text)) && found("Rønne").length > 0);
  for (const typed of ["Fl(2) 15s", "fl (2) w 15 s", "Fl.(2)W.15s", "fl2 15s", "Fl (2) 15"])
    assert.match(found(typed, [14.93, 55.325])[0], /^Hammerodde/);
  for (const [typed, near] of [["Fl(2)G 15s", [14.93, 55.325]], ["Fl(2) 15s", [-30, 40]], ["Fl(2) 15s"]])
    assert.deepEqual(found(typed, near), []);
  assert.deepEqual([found("Roenne"), found("Lindesness")], [found("Rønne"), found("Lindesnes")]);
  assert.equal(model.findMarks("Q3", [], [{ name: "Q3", position: [0, 0] }]).marks.length, 1);
  assert.ok(["Flam", "Oc", "Fy", "Mo"].every((text) => !model.isCharacter(text)));
});

test("a boat a mile down a stated leading line is in its region, whatever the rear light's rounding", () => {
  const fronts = lights.filter(({ leading }) => leading);
  const sample = fronts.filter((_, place) => place % 12 === 0);
  const held = sample.filter((front, count) => {
    // The true front light is off its listed place, by a normal error whose 95% radius is the stated accuracy.
    const radius = (front.accuracy / 2.45) * Math.sqrt(-2 * Math.log((count + 0.5) / sample.length));
    const [{ bearing }] = front.leading;
    const boat = travel(travel(front.position, 137.5 * count, radius), bearing + 180, MILE);
    const line = model.readEntry({ ...model.markFields(front), ...model.leadingLines(front)[0] }, {}, {});
    assert.ok(line.observation.sigma < 1);
    const mark = travel(boat, bearing + 90, 2 * MILE);
    const cross = { kind: "to", station: mark, bearing: (way(boat, mark).azi1 + 360) % 360, sigma: 3 };
    const { region } = locate([line.observation, cross], { stationSigmas: [line.stationSigma, 0] });
    return booleanPointInPolygon(boat, region);
  });
  assert.ok(
    fronts.length > 2000 && held.length >= 0.95 * sample.length,
    `${held.length} of ${sample.length}, from ${fronts.length}`,
  );
});

test("two lights of a leading line take its bearing in either order, and positions that contradict it are named", () => {
  const front = lights.find(({ name, accuracy, leading }) => /Range, front$/.test(name) && accuracy === 360 && leading);
  const [{ right, leading }] = model.leadingLines(front);
  const { station } = model.markFields(front);
  for (const entry of [
    { station, right },
    { station: right, right: station },
  ])
    assert.deepEqual(model.statedLine({ kind: "transit", ...entry }, lights), model.leadingLines(front)[0]);
  for (const typed of ["", String(Number(leading) + 20)])
    assert.equal(
      model.markWarnings([{ kind: "transit", station, right, leading: typed }], lights)[0].edits[0].label,
      `Use ${leading}°`,
    );
  const codes = (leading) =>
    model.markWarnings([{ kind: "transit", station: "50N 1W", right: "50.01N 1W", leading }], []).map(({ code }) => code);
  assert.deepEqual(["001", "090", "180", "x"].map(codes), [[], ["leading"], ["leading"], []]);
});

test("Overpass is asked for both sides of the antimeridian, and its heights may have units", () => {
  const query = model.overpassQuery({ center: [179.9, 0], radius: 0.3 });
  assert.ok(query.includes("(-0.3000,179.6000,0.3000,180.0000)") && query.includes("(-0.3000,-180.0000,0.3000,-179.8000)"));
  const elements = ["30", "30 m", "12,5", "100 ft", "100'", "20-30"].map((ele) => ({
    lat: 1,
    lon: 1,
    tags: { natural: "peak", ele },
  }));
  const heights = model.readOverpass(JSON.stringify({ elements })).landmarks.map(({ height }) => height);
  assert.deepEqual(heights, [30, 30, 12.5, 30.5, 30.5, undefined]);
});
