// Blunders of the user and quirks of phones, and what the page does about each.
import assert from "node:assert/strict";
import { test } from "node:test";
import { formatPosition, init, parsePosition } from "littrow";
import { apart, close, travel } from "../node/support.mjs";
import { phone } from "./phone.mjs";
import { names, open, saved } from "./support.mjs";

await init();
const BOAT = [-1.2, 50.6];
const shown = async (page) => parsePosition(await page.getAttribute("#position", "data-position"));

/** Marks 4 km off on these true bearings, each of which `blunder` may spoil. */
async function marks(page, bearings, blunder = (row) => row) {
  await page.click("#new");
  await page.click("#task-position");
  await page.selectOption("#setting-north", "true");
  for (const [index, bearing] of bearings.entries()) {
    const [station, value] = blunder([formatPosition(travel(BOAT, bearing, 4000), { digits: 3 }), bearing], index);
    if (index > 0) await page.click("#add");
    await page.fill("#entry-station", station);
    await page.fill("#entry-value", String(value));
  }
}

test("a mark with E for W is warned of, among two or three, and one button puts it right", async (t) => {
  const page = await open(t);
  for (const bearings of [
    [20, 110],
    [330, 20, 110],
  ]) {
    await marks(page, bearings, ([station, value], index) => [index === 1 ? station.replace("W", "E") : station, value]);
    assert.match(await page.textContent("#warnings"), /Observation 2/);
    assert.doesNotMatch(await page.textContent("#warnings"), /longitude -?\d/);
    await page
      .locator("#warnings")
      .getByRole("button", { name: /^Move (it|Observation 2) to 50°.*W$/ })
      .click();
    assert.ok(apart(await shown(page), BOAT) < 15);
    assert.equal(await page.textContent("#warnings"), "");
  }
});

test("a reciprocal is offered its right value, and widened errors are not called a rule of thumb", async (t) => {
  const page = await open(t);
  await marks(page, [20, 80, 150, 220, 300], ([station, value], index) => [station, value + (index === 2 ? 180 : 0)]);
  await page.getByRole("button", { name: "Make it 150°" }).click();
  assert.equal(await page.textContent("#warnings"), "");
  await marks(page, [20, 50], ([station, value], index) => [station, index === 0 ? value + 35 : value - 35]);
  assert.match(await page.textContent("#basis"), /^The rows disagree, so their errors are widened to about \d+/);
});

test("a new line keeps the last fix in sight, a row that is opened brings its editor, and the scale is in the plot's units", async (t) => {
  const hand = await phone(t);
  const { page } = hand;
  await marks(page, [20, 110, 230]);
  const before = formatPosition(await shown(page));
  await hand.tap("#add");
  assert.equal(formatPosition(await shown(page)), before);
  await page.evaluate(() => scrollTo(0, 1e4));
  await hand.tap(page.locator(".entry").nth(1));
  await hand.tap("#correct");
  assert.ok(await hand.isOnScreen("#entry-value"));
  for (const [units, words] of [
    ["metric", />\d+ km</],
    ["miles", />\d+ (mi|yd)</],
  ]) {
    await page.selectOption("#view-units", units);
    assert.match(String(await saved(page, "export-chart-svg")), words);
  }
});

test("Use my position begins the next row after a finished one, though Safari dates it from 2001", async (t) => {
  const hand = await phone(t);
  const { page } = hand;
  await page.evaluate(() => {
    navigator.geolocation.watchPosition = (found) =>
      found({ coords: { longitude: 1, latitude: 2, accuracy: 5 }, timestamp: Date.now() - Date.UTC(2001, 0, 1) });
  });
  await hand.tap("#task-transmitter");
  await hand.type("#entry-station", "2.01N 1E");
  await hand.type("#entry-value", "100");
  await hand.tap("#use-position");
  assert.deepEqual([(await names(page)).length, await page.inputValue("#entry-value")], [2, ""]);
  close(parsePosition(await page.inputValue("#entry-station")), [1, 2], 1e-6);
  await hand.tap(page.locator(".entry").first());
  assert.equal(await page.inputValue("#entry-station"), "2.01N 1E");
});

test("iOS's heading is turned with the screen, and its accuracy goes into the bearing's error", async (t) => {
  const hand = await phone(t);
  const { page } = hand;
  await page.evaluate(() => {
    Object.defineProperty(screen.orientation, "angle", { value: 180 });
    // This is an iPad in landscape, whose two angles differ.
    Object.defineProperty(window, "orientation", { value: 90 });
    const reading = { webkitCompassHeading: 300, webkitCompassAccuracy: 35 };
    setInterval(() => dispatchEvent(Object.assign(new Event("deviceorientation"), reading)), 50);
  });
  await hand.tap("#task-position");
  await hand.tap("#point");
  await page.getByText("may be 35° out").waitFor();
  await hand.tap("#take");
  await page.click("#details > summary");
  assert.deepEqual([await page.inputValue("#entry-value"), await page.inputValue("#entry-sigma")], ["30.0", "35"]);
});
