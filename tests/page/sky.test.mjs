// A navigator with a sextant. The sights are Skyfield's.
import assert from "node:assert/strict";
import { test } from "node:test";
import { init, parsePosition } from "littrow";
import { apart, fixture } from "../node/support.mjs";
import { installed } from "./phone.mjs";
import { open, pick, reload, saved, settled, violations } from "./support.mjs";

await init();
const [{ position, sights }] = JSON.parse(fixture("sky.json")).fixes;
const miles = async (page, to = position) =>
  apart(parsePosition(await page.getAttribute("#position", "data-position")), to) / 1852;
const typed = (degrees) => `${Math.floor(degrees)} ${((degrees % 1) * 60).toFixed(1)}`;
const table = (rows) =>
  ["Star,Time,Hs,Eye (m)", ...rows.map(({ body, time, altitude, eye }) => [body, time, altitude, eye])].join("\n");

test("with no signal, three stars give a fix in at most 12 taps, and it is there after a reload", async (t) => {
  const [hand, host] = await installed(t);
  const { page } = hand;
  host.close();
  await page.clock.setFixedTime(sights[0].time);
  await hand.tap("#task-position");
  await hand.tap("#sextant");
  for (const [index, { body, altitude, eye }] of sights.entries()) {
    if (index > 0) await hand.tap("#add");
    if (index === 1) await hand.picture("9a");
    await hand.tap("#mark-time");
    await hand.type("#entry-name", body);
    await page.keyboard.press("Enter");
    // Each was made for its own height of eye, and the plot has one.
    await hand.type("#entry-value", typed(altitude + (1.76 / 60) * (2 - Math.sqrt(eye))));
  }
  await hand.type("#setting-eye", "4");
  await settled(page);
  await hand.picture("9b");
  assert.ok(hand.taps <= 12, `${hand.taps} taps`);
  assert.ok((await miles(page)) < 0.5);
  assert.deepEqual(await violations(page), []);
  await reload(page);
  assert.ok((await miles(page)) < 0.5);
});

test("a table of sights is read, its slip is corrected, and it is worked on a form and exported", async (t) => {
  const page = await open(t);
  await pick(page, "stars.csv", table([{ ...sights[0], altitude: sights[0].altitude + 1 }, ...sights.slice(1)]));
  await page.locator("#warnings li", { hasText: "Kaus Australis were a degree lower" }).getByRole("button").click();
  await settled(page);
  assert.ok((await miles(page)) < 0.5);
  await page.click("#sight-form summary");
  await page.waitForSelector("#sight-form table");
  assert.match(await page.textContent("#sight-form"), /Dip−8\.6′.*Intercept.*(toward|away)/);
  const { features } = JSON.parse(await saved(page, "export-geojson"));
  assert.ok(features.some(({ geometry }) => geometry.type === "Point" && apart(geometry.coordinates, position) < 926));
});

test("a star is named from its altitude, and its bearing gives the compass's error", async (t) => {
  const page = await open(t);
  await pick(page, "stars.csv", table(sights));
  await page.click("#stars summary");
  await page.fill("#stars-near", "46S 38W");
  await page.fill("#entry-name", "");
  const offered = page.locator("#which-star button", { hasText: "Kaus Australis" });
  const azimuth = Number(/(\d+)° true/.exec(await offered.textContent())[1]);
  await offered.click();
  await page.fill("#star-bearing", String(azimuth + 10));
  assert.match(await page.textContent("#compass-error"), /(9\.\d|10\.\d)°W/);
  assert.equal(await page.locator("#best-three button").count(), 3);
  await page.fill("#entry-time", "2028-02-30 19:14:34");
  assert.match(await page.textContent("#entry-time-error"), /date and the time/);
});

test("the example carries the morning's Sun forward", async (t) => {
  const page = await open(t, "#example=sun");
  await page.getByText("Running fix at").waitFor();
  assert.ok((await miles(page, [-30.4, 24.8])) < 0.3);
  assert.match(await page.textContent("#spread"), /^95% ellipse/);
  assert.doesNotMatch(await page.textContent("body"), /could not be/);
});

test("the other crossing of two sights can be taken, and an export has the fix that is shown", async (t) => {
  const page = await open(t);
  const exported = async () => {
    const { features } = JSON.parse(await saved(page, "export-geojson"));
    return miles(page, features.find(({ geometry }) => geometry.type === "Point").geometry.coordinates);
  };
  await pick(page, "two.csv", table(sights.slice(0, 2)));
  await page.getByText("also cross at").waitFor();
  const before = await miles(page);
  await page.getByRole("button", { name: "Take that one" }).click();
  await page.getByText("rules out").waitFor();
  assert.ok(Math.min(before, await miles(page)) < 1 && Math.max(before, await miles(page)) > 100);
  assert.ok((await exported()) < 0.1);
  const again = sights.map((one) => ({ ...one, time: one.time.replace(":34Z", ":35Z") }));
  await pick(page, "six.csv", table([{ ...sights[0], altitude: sights[0].altitude + 1 }, ...sights.slice(1), ...again]));
  await page.getByText("a degree lower").waitFor();
  assert.ok((await miles(page)) < 1 && (await exported()) < 0.1);
});
