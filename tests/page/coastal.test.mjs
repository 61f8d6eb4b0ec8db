// A navigator with no GPS: the coast, the lights, the other lines, and the reckoning between fixes.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { formatPosition, init, parsePosition } from "littrow";
import { serve } from "../../scripts/lib/serve.mjs";
import { apart, close, fixture, travel, way } from "../node/support.mjs";
import { installed, magnetic, phone } from "./phone.mjs";
import {
  SITE,
  linkTo,
  names,
  open,
  paints,
  pick,
  pointAt,
  profile,
  reload,
  saved,
  settled,
  unfold,
  violations,
  visit,
} from "./support.mjs";

await init();
const [LAND, SEA] = [
  [0xee, 0xe0, 0xb9],
  [0xf1, 0xf5, 0xf1],
];
const shown = async (page) => parsePosition(await page.getAttribute("#position", "data-position"));

/** As the List of Lights has them. */
const LIGHTS = {
  Needles: [-1.59175, 50.6623],
  "Hurst Point": [-1.55042, 50.70806],
  "St. Catherine's Point": [-1.29805, 50.57556],
};

/** A phone that has had the Solent in view, and has since lost its signal and begun a new plot. */
async function offTheNeedles(t) {
  const [hand, host] = await installed(t);
  const { page } = hand;
  await page.click("#task-position");
  await page.fill("#entry-station", "50 38N 1 26W");
  await page.click("#new");
  await page.click("#task-position");
  await page.getByText(/Pub. 114, corrected to week 12 of 2020/).waitFor();
  await settled(page);
  host.close();
  await page.click("#new");
  await hand.tap("#task-position");
  await settled(page);
  hand.tapAt = async (position) => {
    await page.evaluate(() => scrollTo(0, 0));
    hand.taps++;
    await page.touchscreen.tap(...(await pointAt(page, "chart", parsePosition, position)));
  };
  return hand;
}

test("three lights are tapped and their bearings typed, with no signal, in under 10 taps", async (t) => {
  const hand = await offTheNeedles(t);
  const [{ page }, boat] = [hand, [-1.62, 50.6]];
  await hand.picture("8a");
  for (const light of Object.values(LIGHTS)) {
    await hand.tapAt(light);
    await hand.type("#entry-value", magnetic(boat, light).toFixed(2));
  }
  await hand.picture("8b");
  assert.deepEqual(await names(page), Object.keys(LIGHTS));
  assert.ok(apart(await shown(page), boat) < 15 && hand.taps <= 10, `${hand.taps} taps`);
  assert.match(await page.textContent("label[for=entry-value]"), /variation \d\.\d°[EW] by the model/);
  assert.match(await page.textContent("#basis"), /listed mark's position may be 360 m out/);
  await page.click("#chart-fit");
  assert.match(String(await saved(page, "export-chart-svg")), />Fix at \d\d:\d\d</);
  assert.deepEqual(await violations(page), []);

  await hand.standAt(travel(boat, 10, 100));
  await hand.tap("#compare");
  await page.getByText(/0\.0[45]\d\sNM.* from the fix.*inside its region\.$/).waitFor();
  await hand.standAt(travel(boat, 130, 5000));
  await page.getByText(/outside its region: they disagree\.$/).waitFor();
});

test("a transit and a bearing give a fix in under 10 taps", async (t) => {
  const hand = await offTheNeedles(t);
  const { page } = hand;
  const boat = travel(LIGHTS.Needles, way(LIGHTS["Hurst Point"], LIGHTS.Needles).azi2, 6000);
  await hand.tapAt(LIGHTS.Needles);
  await hand.tap("#in-transit");
  await hand.picture("8c");
  await hand.tapAt(LIGHTS["Hurst Point"]);
  await hand.tapAt(LIGHTS["St. Catherine's Point"]);
  await hand.type("#entry-value", magnetic(boat, LIGHTS["St. Catherine's Point"]).toFixed(2));
  assert.ok(apart(await shown(page), boat) < 15 && hand.taps <= 10, `${hand.taps} taps`);
  assert.deepEqual(
    [await names(page), await page.textContent("#warnings")],
    [["Needles – Hurst Point", "St. Catherine's Point"], ""],
  );
});

test("a transit's rear mark is found by its name", async (t) => {
  const { page } = await offTheNeedles(t);
  await page.fill("#entry-station", formatPosition(LIGHTS["Hurst Point"]));
  await page.click("#in-transit");
  await page.fill("#entry-right", "needl");
  await page.click("#found button");
  assert.ok(apart(parsePosition(await page.inputValue("#entry-right")), LIGHTS.Needles) < 20);
});

test("a light is found by its name, the nearest first, and gives a range by its height", async (t) => {
  const page = await open(t, "");
  const light = LIGHTS["St. Catherine's Point"];
  await page.click("#task-position");
  await page.selectOption("#setting-north", "true");
  await page.fill("#entry-station", formatPosition(light, { digits: 3 }));
  await page.fill("#entry-value", "0");
  await page.click("#add");
  await page.fill("#entry-name", "st catherine");
  await page.locator("#found button").first().getByText("St. Catherine's Point · Fl.W 5s").click();
  await unfold(page);
  await page.selectOption("#entry-kind", "dipping");
  assert.match(await page.textContent("#setting-eye-error"), /needed/);
  await page.fill("#setting-eye", "9 ft");
  // The light is listed at 135 feet.
  close(apart(await shown(page), light) / 1852, 1.17 * (Math.sqrt(135) + 3), 0.1);
  await page.selectOption("#entry-kind", "vertical");
  await page.fill("#setting-tide", "2");
  for (const [angle, words] of [
    ["45", /degrees and then minutes/],
    ["0 75", /under 60/],
    ["95 00", /less than 90°/],
  ]) {
    await page.fill("#entry-value", angle);
    assert.match(await page.textContent("#entry-value-error"), words);
  }
  await page.fill("#entry-value", "1 00");
  close(apart(await shown(page), light), (135 * 0.3048 + 2) / Math.tan(Math.PI / 180), 25);
  await page.selectOption("#entry-kind", "range");
  await page.fill("#entry-value", "5");
  await page.fill("#entry-altitude", String(Math.round((3 * 1852) / 0.3048)));
  close(apart(await shown(page), light) / 1852, 4, 0.01);
});

test("the reckoning runs on from a fix, a line narrows it, and the next fix gives the current", async (t) => {
  const hand = await phone(t);
  const { page } = hand;
  const [start, first] = [Date.UTC(2026, 5, 1, 9), [-1.62, 50.6]];
  const second = travel(travel(first, 90, 2.5 * 1852), 180, 0.5 * 1852);
  const bearingOf = (from, light) => ((way(from, light).azi1 + 360) % 360).toFixed(2);
  const estimate = async () => [await shown(page), Number(/±([\d.]+)\sNM across/.exec(await page.textContent("#spread"))[1])];
  await page.clock.setFixedTime(start);
  await hand.tap("#task-position");
  await page.selectOption("#setting-north", "true");
  const marks = [LIGHTS["St. Catherine's Point"], LIGHTS.Needles];
  for (const [index, light] of marks.entries()) {
    if (index > 0) await page.click("#add");
    await page.fill("#entry-station", formatPosition(light, { digits: 3 }));
    await page.fill("#entry-value", bearingOf(first, light));
  }
  await page.clock.setFixedTime(start + 30 * 60_000);
  await page.click("#add-leg");
  await page.fill("#entry-course", "90");
  await page.fill("#entry-speed", "5");
  await page.fill("#entry-time", "09:00");
  assert.ok(apart((await estimate())[0], travel(first, 90, 2.5 * 1852)) < 30);
  await page.click("#add-current");
  await page.fill("#entry-drift", "1");
  assert.match(await page.textContent("#entry-set-error"), /direction/);
  await page.fill("#entry-set", "180");
  await page.fill("#entry-time", "0900");
  const [position, width] = await estimate();
  assert.ok(apart(position, second) < 30);
  await page.click("#done");
  await page.locator("#again button").last().click();
  await page.fill("#entry-value", bearingOf(second, marks[1]));
  assert.ok((await estimate())[1] < width && /and 1 line since/.test(await page.textContent("#rests-on")));
  await hand.picture("8d");
  await page.locator("#again button").first().click();
  await page.fill("#entry-value", bearingOf(second, marks[0]));
  assert.match(await page.textContent("#made-good"), /set 180° true at 1\.0\skn/);
});

test("Overpass is asked only on request, its refusals are explained, and its marks are kept", async (t) => {
  const page = await open(t, linkTo([["40 33N 14 13E"], ["40 38N 14 20E"]]));
  const tower = { type: "way", center: { lon: 14.25, lat: 40.6 }, tags: { man_made: "tower", name: "Torre <b>" } };
  assert.match(await page.textContent("#lights"), /has none near here/);
  for (const [status, body, words] of [
    [429, "", /busy/],
    [406, "", /private address/],
    [200, { elements: [], remark: "runtime error: Query timed out" }, /ran out of time/],
    [200, "<html>", /not a list/],
    [200, { elements: [tower, { tags: {} }] }, /^1 mark of this view, © OpenStreetMap/],
  ]) {
    // The answer is given from here, and no other host is contacted.
    await page.evaluate(
      ([status, body]) => {
        window.real ??= fetch;
        window.fetch = async (url, options) =>
          String(url).startsWith("https:")
            ? ((window.query = options.body.get("data")), new Response(body, { status }))
            : window.real(url, options);
      },
      [status, typeof body === "string" ? body : JSON.stringify(body)],
    );
    await page.getByRole("button", { name: "from overpass-api.de" }).click();
    assert.match(await page.textContent("#notice-landmarks"), words);
  }
  assert.match(await page.evaluate(() => window.query), /\(40\.\d+,1[34]\.\d+,40\.\d+,14\./);
  await reload(page);
  await page.evaluate(() => scrollTo(0, 0));
  await page.mouse.click(...(await pointAt(page, "chart", parsePosition, [14.25, 40.6])));
  assert.equal((await names(page)).at(-1), "Torre <b>");
});

test("the great lakes are water at every scale, and harbours and islets are there close in", async (t) => {
  const context = await profile(t);
  const near = existsSync(`${SITE}/coast/index.bin`)
    ? [
        [[-84.6, 45.815], 0.1, SEA],
        [[151.245, -33.853], 0.03, SEA],
        [[-122.4228, 37.8267], 0.02, LAND],
        [[14.22, 40.55], 0.05, LAND],
        [[18.6, 59.3], 0.3],
      ]
    : [];
  if (near.length === 0) t.diagnostic("the detailed coast could not be had, so only the coarse one is tried");
  for (const [[lon, lat], size, colour] of [[[-87, 43.5], 12, SEA], [[-87, 43.5], 3, SEA], ...near]) {
    const page = await visit(
      context,
      linkTo([-1, 1].map((side) => [formatPosition([lon + side * size, lat + 0.6 * side * size], { digits: 3 })])),
    );
    await page.waitForLoadState("networkidle");
    // A meridian is drawn through some of the middles.
    if (colour) await paints(page, [lon + size / (colour === SEA ? 40 : 300), lat + size / 200], colour);
    const cost = await page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .filter(({ name }) => /\/(coast|lights)\//.test(name))
        .reduce((sum, one) => sum + one.decodedBodySize, 0),
    );
    assert.ok(cost < 250_000, `${cost}`);
    await page.close();
  }
});

test("cells that an earlier release kept still show with no signal", async (t) => {
  const host = await serve(SITE);
  t.after(host.close);
  const page = await visit(await profile(t, { serviceWorkers: "allow" }), host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  // One cell of the released form, with a square island in mid-Atlantic.
  const { cache, cell, index, bytes } = JSON.parse(fixture("coast-v1.json"));
  const files = { index: gzipSync(new Uint8Array(180 * 90).fill(1, index, index + 1)), [cell]: gzipSync(Uint8Array.from(bytes)) };
  await page.evaluate(
    async ([cache, files]) => {
      for (const [name, body] of files)
        await (await caches.open(cache)).put(`coast/${name}.bin`, new Response(Uint8Array.from(body)));
    },
    [cache, Object.entries(files).map(([name, body]) => [name, [...body]])],
  );
  host.close();
  await page.goto(host.url + linkTo([["0 54N 29 06W"], ["1 06N 28 54W"]]));
  await paints(page, [-29.02, 1.02], LAND);
});

test("a volume of the List of Lights opens as it is, and version 5 of a plot opens whole", async (t) => {
  const page = await open(t, fixture("link-v5.txt").trim());
  assert.deepEqual(JSON.parse(await saved(page, "save")), JSON.parse(fixture("plot-v5.json")));
  assert.match(await page.getAttribute("#position", "data-position"), /^50°3[67]\.\d+′N 001°3[78]\.\d+′W$/);
  const record = {
    featureNumber: "1",
    name: "Made Up.",
    position: `36°10'01.5"N \n5°20'02.5"W`,
    characteristic: "Fl.W.",
    heightFeetMeters: "100\n30",
  };
  await pick(page, "pub113.json.gz", gzipSync(JSON.stringify({ ngalol: [record] })));
  await page.getByText("list of 1 station").waitFor();
  await page.click("#add");
  await page.fill("#entry-name", "made up");
  await page.click("#found button");
  assert.equal(await page.inputValue("#entry-station"), "36°10.025′N 005°20.042′W");
});
