// Whole passages in the deck log, on a phone with a moving clock, each step compared with the truth.
import assert from "node:assert/strict";
import { test } from "node:test";
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import { formatPosition, init, parsePosition } from "littrow";
import * as sky from "littrow/sky";
import { apart, close, fixture, travel, way } from "../node/support.mjs";
import { HOUR, MILE, MINUTE, sailor } from "./sailor.mjs";
import { downloaded, open, reload, saved, violations } from "./support.mjs";

await Promise.all([init(), sky.init()]);

/** As the List of Lights has them. */
const BORNHOLM = { Hammerodde: [14.7733, 55.2983], Tejn: [14.8383, 55.25], Christiansø: [15.1867, 55.32] };

test("a coastal passage with tacks, a tide, a mistake and a reload follows the truth", async (t) => {
  const boat = await sailor(t, { position: [14.93, 55.325], time: "2026-06-01T15:00:00Z", marks: BORNHOLM });
  const { page } = boat;
  await boat.bearing("Hammerodde");
  await boat.bearing("Tejn");
  await boat.isShown(20);
  assert.match(await boat.heading(), /^Fix at 15:00\sUTC, just now$/);
  await boat.picture("10a");
  await boat.steer(100, 5);
  await boat.picture("10b");
  await boat.sail(60);
  await boat.isShown(50);
  assert.match(await boat.heading(), /^Dead reckoning now, 16:00\sUTC$/);
  assert.match(await page.textContent("#rests-on"), /fix at 15:00\sUTC, 1\sh ago\. Steering 100°\smagnetic at 5\skn/);
  await boat.picture("10c");

  // A tack takes two taps and a number, and does not move the position.
  const taps = boat.taps;
  await boat.steer(10);
  assert.equal(boat.taps - taps, 2);
  await boat.isShown(50);

  boat.current = { set: 180, knots: 0.8 };
  await boat.sail(30);
  const wide = await boat.width();
  await boat.again("Hammerodde");
  assert.ok((await boat.width()) < wide && /1 line since/.test(await page.textContent("#rests-on")));
  await boat.again("Tejn");
  // These two cut poorly, so the position is still partly the reckoning's, which knows nothing of the tide.
  await boat.isShown(0.4 * MILE);
  const [fix] = /\d+°.*?E/.exec(await page.locator(".result.fixed").last().textContent());
  const [, north, east] = [
    ...String(await downloaded(page, () => page.click("#export-log-gpx"))).matchAll(/<wpt lat="(.*?)" lon="(.*?)"/g),
  ].at(-1);
  assert.ok(apart([+east, +north], boat.position) < 20);
  assert.equal(fix, formatPosition([+east, +north], { digits: 1 }));
  const met = await page.textContent("#made-good");
  assert.match(met, /current set 1(79|80|81)° true at 0\.3\skn/);
  await boat.picture("10d");

  // The next leg does not change the current that was met.
  await boat.steer(100);
  assert.equal(await page.textContent("#made-good"), met);
  await boat.sail(20);
  await reload(page);
  // The tide has run for 50 minutes, and was never entered.
  const drifted = (0.8 * MILE * 50) / 60;
  await boat.isShown(drifted);
  assert.equal(await page.locator("#editor").count(), 0);

  await boat.again("Hammerodde", 180);
  assert.match(await page.textContent("#warnings"), /Hammerodde at 16:50.*reciprocal/);
  await boat.isShown(drifted);
  await boat.picture("10e");
  await boat.tap(page.getByRole("button", { name: /^Make it/ }).first());
  assert.equal(await page.textContent("#warnings"), "");
  assert.deepEqual(await violations(page), []);

  const csv = String(await downloaded(page, () => page.click("#export-log-csv")))
    .trim()
    .split("\r\n");
  assert.equal(csv.length, 1 + 8 + 2);
  assert.match(csv[3], /^2026-06-01 15:00:00,course,,,,100,magnetic,5,/);
  const gpx = String(await downloaded(page, () => page.click("#export-log-gpx")));
  const [, lat, lon] = [...gpx.matchAll(/<trkpt lat="(.*?)" lon="(.*?)"/g)].at(-1);
  assert.ok(apart([+lon, +lat], boat.position) < drifted && gpx.match(/<wpt /g).length === 2);
  const { features } = JSON.parse(await saved(page, "export-geojson"));
  assert.ok(
    features.some(({ geometry }) => geometry.type === "MultiPolygon" && booleanPointInPolygon([14.93, 55.325], geometry)),
  );
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal(await page.locator("#printed-log tbody tr").count(), 8);
});

test("two days at sea by Sun and stars, with a clock an hour out and a new index error, follow the truth", async (t) => {
  const boat = await sailor(t, { position: [-142.4, -24.1], time: "2026-06-01T16:00:00Z" });
  const { page } = boat;
  await boat.tap("#add-position");
  await boat.type("#entry-station", "24 06S 142 24W");
  await boat.isShown(5);
  await boat.steer(270, 5);
  boat.current = { set: 200, knots: 0.3 };
  await boat.sail(150);

  await boat.sight("Sun");
  await boat.type("#setting-eye", "3");
  await boat.isShown(2 * MILE);
  await boat.picture("11a");
  const [, hours, minutes] = /meridian passage is at (\d\d):(\d\d)\sUTC/.exec(await page.textContent("#noon")).map(Number);
  await boat.sail((Date.UTC(2026, 5, 1, hours, minutes) - boat.time) / MINUTE);
  close(Math.cos((sky.directionOf("Sun", boat.time, boat.position).azimuth * Math.PI) / 180), 1, 1e-4);

  // The largest button takes a new sight, and leaves the morning's alone.
  await boat.picture("11b");
  await boat.sight("Sun");
  assert.deepEqual(await page.locator(".entry time").allTextContents(), [
    "16:00",
    "16:00",
    "18:30",
    `${hours}:${String(minutes).padStart(2, "0")}`,
  ]);
  const [, degrees, rest] = /latitude (\d+)°([\d.]+)′S/.exec(await page.textContent("#noon")).map(Number);
  close(-(degrees + rest / 60), boat.position[1], 0.2 / 60);
  assert.match(await boat.heading(), /^Running fix at/);
  await boat.isShown(1.5 * MILE);

  await boat.sail((Date.parse("2026-06-02T03:05:00Z") - boat.time) / MINUTE);
  await reload(page);
  await boat.stars();
  await boat.isShown(0.3 * MILE);
  const first = await page.locator(".result.fixed").allTextContents();
  await boat.picture("11c");

  await boat.sail(24 * 60);
  boat.indexError = 4;
  await boat.stars({ index: "4 on", fast: HOUR });
  assert.match(await page.textContent("#warnings"), /if the clock were an hour fast/);
  await boat.isShown(15 * MILE);
  await boat.picture("11d");
  await boat.setClock(boat.time);
  await boat.tap(page.getByRole("button", { name: "Correct their times" }));
  await boat.isShown(0.3 * MILE);
  assert.equal(await page.textContent("#warnings"), "");
  assert.deepEqual((await page.locator(".result.fixed").allTextContents()).slice(0, -1), first);
  assert.deepEqual(await violations(page), []);
});

test("a magnetic course between two bearings of Cape Campbell gives a running fix, with or without its letter", async (t) => {
  const boat = await sailor(t, { time: "2026-12-20T08:00:00Z" });
  const { page } = boat;
  await page.fill("#entry-name", "Cape Campbell");
  await page.locator("#found button").first().click();
  await page.fill("#entry-value", "291");
  await page.click("#add-leg");
  await page.fill("#entry-course", "340");
  await page.fill("#entry-speed", "6");
  await boat.setClock(boat.time + HOUR);
  await page.locator("#again button").click();
  await page.fill("#entry-value", "226");
  const right = parsePosition("41°41.98′S 174°22.73′E");
  // The bearings are in whole degrees, and half of one is 90 m at that range.
  assert.ok(apart(await boat.shown(), right) < 130, formatPosition(await boat.shown()));
  assert.match(await boat.heading(), /^Running fix at 09:00/);
  assert.equal(await page.textContent("#warnings"), "");
  await boat.picture("12a");
  for (const [course, isRight] of [
    ["340M", true],
    ["340 T", false],
  ]) {
    await page.locator(".entry", { hasText: "Course" }).click();
    await page.click("#correct");
    await page.fill("#entry-course", course);
    assert.equal(apart(await boat.shown(), right) < 130, isRight);
    assert.match(await page.textContent("label[for=entry-course]"), isRight ? /magnetic/ : /true/);
  }
});

test("a second bearing of a light is a new line, however it is begun, and an old fix shows its age", async (t) => {
  const boat = await sailor(t, { position: [14.93, 55.325], time: "2026-06-01T15:00:00Z", marks: BORNHOLM });
  const { page } = boat;
  await boat.bearing("Tejn");
  await boat.bearing("Hammerodde");
  const bearing = await page.inputValue("#entry-value");
  // The field is typed in before the page has seen the clock.
  await page.evaluate((time) => {
    const [real, field] = [Date.now, document.querySelector("#entry-value")];
    Date.now = () => time;
    field.value = "268";
    field.dispatchEvent(new Event("input"));
    Date.now = real;
  }, boat.time + HOUR);
  await boat.setClock(boat.time + HOUR);
  const lines = async () => (await page.locator(".entry").allTextContents()).map((text) => text.split("°")[0]);
  assert.deepEqual((await lines()).slice(1), [`15:00 Hammerodde bears ${bearing}`, "16:00 Hammerodde bears 268"]);
  assert.match(await boat.heading(), /^Estimated position now/);
  await page.click("#undo");
  await boat.setClock(boat.time + 4 * HOUR);
  await reload(page);
  assert.match(await boat.heading(), /^Last fix at 15:00\sUTC, 4\sh ago$/);
  assert.match(await page.textContent("#rests-on"), /No course is entered, so by now you could be up to \d+/);
  await boat.picture("12b");
  await page.locator(".entry", { hasText: "Hammerodde" }).click();
  await page.click("#take-again");
  await page.keyboard.insertText("268");
  assert.equal((await lines())[2], "19:00 Hammerodde bears 268");
});

test("times are typed without the date, pass midnight, and are sorted, and a marked time is kept", async (t) => {
  const boat = await sailor(t, { position: [14.93, 55.325], time: "2026-06-01T23:59:00Z", marks: BORNHOLM });
  const { page } = boat;
  await page.click("#settings summary");
  await page.fill("#setting-date", "2026-03-14");
  await boat.bearing("Tejn");
  await boat.sail(2);
  await boat.bearing("Hammerodde");
  await page.click("#add-log");
  await page.fill("#entry-distance", "12.5");
  for (const [typed, fault] of [
    ["2350", false],
    ["25:10", true],
    ["01:50+02:00", false],
  ]) {
    await page.fill("#entry-time", typed);
    assert.equal(await page.locator("#entry-time-error").count(), Number(fault));
    assert.equal(await page.inputValue("#entry-time"), typed);
  }
  const times = async () => JSON.parse(await saved(page, "save")).entries.map(({ time }) => time);
  assert.deepEqual(await times(), ["2026-03-14 23:59:00", "2026-03-15 00:01:00", "2026-03-14 23:50"]);
  assert.deepEqual(await page.locator(".entry time").allTextContents(), ["23:50", "23:59", "00:01"]);
  await page.click("#sextant");
  await page.click("#mark-time");
  await page.click("#add");
  assert.equal((await times())[3], "2026-06-02 00:01:00");
});

test("a passage begins from the phone's position or from a mark, and a bad entry is named and kept", async (t) => {
  const boat = await sailor(t, { position: [14.93, 55.325], time: new Date().toISOString(), marks: BORNHOLM });
  const { page } = boat;
  await boat.standAt(boat.position);
  await boat.tap("#add-position");
  await boat.tap("#use-position");
  await page.getByText(/^Position at/).waitFor();
  await boat.isShown(2);
  await page.click("#undo");
  await page.fill("#entry-name", "Hammerodde");
  await page.locator("#found button").first().click();
  assert.ok(apart(await boat.shown(), BORNHOLM.Hammerodde) < 300);
  await page.click("#add-leg");
  await page.fill("#entry-speed", "5");
  await page.fill("#entry-course", "400");
  assert.match(await page.textContent("#entry-course-error"), /0° to 360°/);
  await page.click("#add-current");
  assert.match(await page.textContent("#warnings"), /Left out of the reckoning.*Course/);
  assert.match(await page.locator(".entry", { hasText: "Course" }).textContent(), /400 at 5.*has an error/);
});

test("the field that is typed in stays on a phone's screen as the answer grows", async (t) => {
  const boat = await sailor(t, { position: [14.93, 55.325], time: "2026-06-01T15:00:00Z", marks: BORNHOLM });
  await boat.bearing("Tejn");
  await boat.bearing("Hammerodde");
  await boat.bearing("Christiansø", 100);
  for (const part of ["#position", "#entry-value"]) assert.ok(await boat.isOnScreen(part), part);
  await boat.page.setViewportSize({ width: 390, height: 420 });
  await boat.page.keyboard.press("Backspace");
  await boat.page.waitForFunction(() => document.activeElement.getBoundingClientRect().bottom <= innerHeight);
  assert.ok(await boat.isOnScreen("#entry-value"));
});

test("a mistyped round is not drawn as the fix, and a mistyped speed or time is queried", async (t) => {
  const boat = await sailor(t, { position: [14.93, 55.325], time: "2026-06-01T15:00:00Z", marks: BORNHOLM });
  const { page } = boat;
  await boat.bearing("Hammerodde");
  await boat.bearing("Tejn");
  await boat.steer(100, 5);
  await boat.sail(20);
  await boat.bearing("Christiansø");
  await boat.again("Tejn", 180);
  await boat.isShown(50);
  assert.equal(await page.locator("#warnings li").count(), 1);
  assert.doesNotMatch(await page.textContent("#rests-on"), /since/);
  await boat.picture("13a");
  assert.ok(await boat.isOnScreen("#warnings button"));
  await page.click("#warnings button");

  await page.click("#add-leg");
  await page.fill("#entry-speed", "55");
  assert.match(await page.textContent("#warnings"), /speed of 55 knots is unusual/);
  await page.fill("#entry-time", "1620");
  assert.match(await page.textContent("#warnings"), /yet to come/);
  assert.match(await page.textContent("#rests-on"), /at 5\skn/);
  await boat.isShown(50);

  await page.click("#add-bearing");
  await page.fill("#entry-name", "Tejn");
  await page.fill("#entry-value", "35T");
  assert.match(await page.textContent("#entry-station-error"), /Choose the mark/);
  assert.match(await page.locator(".entry", { hasText: "not complete" }).textContent(), /bears 035° true/);
});

test("two Sun lines with no rough position offer both crossings at the top", async (t) => {
  const boat = await sailor(t, { position: [-25, 40], time: "2026-06-01T10:00:00Z" });
  const { page } = boat;
  await boat.sight("Sun");
  await boat.type("#setting-eye", "3");
  await boat.steer(90, 6);
  await boat.sail(220);
  await boat.sight("Sun");
  assert.match(await boat.heading(), /^One of two possible positions/);
  await boat.picture("13b");
  const isRight = apart(await boat.shown(), boat.position) < MILE;
  await boat.tap(page.locator("#fix button", { hasText: isRight ? "Keep this one" : "Take that one" }));
  await boat.isShown(0.5 * MILE);
  assert.match(await boat.heading(), /^Running fix/);
});

test("version 6 of a plot opens whole, and one of version 5 keeps its reckoning and goes on as a log", async (t) => {
  const page = await open(t, fixture("link-v6.txt").trim());
  assert.deepEqual(JSON.parse(await saved(page, "save")), JSON.parse(fixture("plot-v6.json")));
  assert.deepEqual([await page.locator(".result.fixed").count(), await page.textContent("#warnings")], [2, ""]);

  await page.clock.setFixedTime("2026-06-01T10:00:30Z");
  await page.goto(page.url().split("#")[0] + fixture("link-v5.txt").trim());
  await page.waitForSelector("#estimate");
  const fix = parsePosition(await page.getAttribute("#position", "data-position"));
  const estimate = parsePosition(await page.textContent("#estimate b"));
  // An hour on 090° magnetic at 5 knots, 3° to port, in a knot of current to the south.
  close(way(travel(fix, 180, MILE), estimate).s12, 5 * MILE, 30);
  await page.click("#continue-as-log");
  assert.ok(apart(parsePosition(await page.getAttribute("#position", "data-position")), estimate) < 20);
});
