// What goes wrong in the field, and what a plot carries with it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { formatPosition, init, parsePosition } from "littrow";
import { apart, fixture, travel, way } from "../node/support.mjs";
import { phone } from "./phone.mjs";
import { ORANGE, names, open, pick, pixels, pointAt, reload, saved, server, unfold } from "./support.mjs";

await init();
const notices = (page) => page.textContent("#notices");

async function begin(page, task) {
  await page.click("#new");
  await page.click(`#task-${task}`);
}

async function enter(page, rows) {
  for (const [index, [station, value]] of rows.entries()) {
    if (index > 0) await page.click("#add");
    await page.fill("#entry-station", formatPosition(station, { digits: 4 }));
    await page.fill("#entry-value", ((value + 360) % 360).toFixed(2));
  }
}

test("a first visit shows a curve on the chart, a line on the diagram, and the shortcut's miss, on one screen", async (t) => {
  const { page, isOnScreen } = await phone(t);
  for (const [view, isCurved] of [
    ["chart", true],
    ["diagram", false],
  ]) {
    assert.ok(await isOnScreen(`#${view}`));
    const painted = await pixels(page, `#${view} canvas`, ORANGE);
    // The line is at least two pixels thick, where labels and dashes are thinner.
    const thick = painted.filter(([x, y]) => painted.some((other) => other[0] === x && other[1] === y + 1));
    const [[ax, ay], [bx, by], [cx, cy]] = (isCurved ? [90, 165, 230] : [140, 165, 225]).map((x) =>
      thick.find((pixel) => Math.abs(pixel[0] - x) < 5),
    );
    const sag = Math.abs(ay + ((bx - ax) * (cy - ay)) / (cx - ax) - by);
    assert.ok(isCurved ? sag > 10 : sag < 2, `${view} sags by ${sag}`);
  }
  assert.match(await page.textContent("#example-note"), /would miss by \d{3}\sNM/);
});

test("a scroll that begins on a station scrolls the page, and moves and saves nothing", async (t) => {
  const { page, context } = await phone(t);
  const before = await page.inputValue("#entry-station");
  const [x, y] = await pointAt(page, "chart", parsePosition, parsePosition(before));
  await (
    await context.newCDPSession(page)
  ).send("Input.synthesizeScrollGesture", { x, y, yDistance: -120, gestureSourceType: "touch", speed: 1500 });
  assert.deepEqual([await page.inputValue("#entry-station"), await page.evaluate(() => localStorage.length)], [before, 0]);
});

test("a refused position, a stale one and a missing compass are explained, and the chart and typing still serve", async (t) => {
  const { page } = await phone(t, { permissions: [] });
  await begin(page, "transmitter");
  await page.click("#use-position");
  await page.getByText(/not allowed your position.*type the position/).waitFor();
  await page.click("#point");
  await page.getByText(/compass.*Type the bearing instead/).waitFor();
  await page.evaluate(() => {
    navigator.geolocation.watchPosition = (found) =>
      found({ coords: { longitude: 1, latitude: 2, accuracy: 5 }, timestamp: Date.now() - 600_000 });
  });
  await page.click("#use-position");
  await page.getByText("10 min old").waitFor();
  assert.equal(await page.inputValue("#entry-station"), "");
  await page.click("#place");
  await page.locator("#chart canvas").tap();
  assert.ok(apart(parsePosition(await page.inputValue("#entry-station")), [1, 2]) < 50);
  await page.fill("#entry-value", "40");
  assert.match(await page.textContent("#spread"), /One line gives no fix/);
  await page.click("#new");
  assert.equal(await notices(page), "");
});

test("a good coastal pair has no twin, rows take the plot's north, and marks are found again", async (t) => {
  const page = await open(t);
  await begin(page, "position");
  const boat = [-1.66, 50.68];
  await page.fill("#entry-name", "Needles");
  await enter(
    page,
    [20, 110].map((bearing) => [travel(boat, bearing, 4000), bearing]),
  );
  assert.deepEqual(await page.locator(".entry span").allTextContents(), ["bears 020.00° magnetic", "bears 110.00° magnetic"]);
  await page.selectOption("#setting-north", "true");
  assert.ok(apart(parsePosition(await page.getAttribute("#position", "data-position")), boat) < 15);
  assert.equal(await page.textContent("#warnings"), "");
  await begin(page, "position");
  await page.fill("#entry-name", "need");
  await page.click("#found button");
  assert.ok(apart(parsePosition(await page.inputValue("#entry-station")), travel(boat, 20, 4000)) < 1);
});

test("a station's lost W is named, and the fix stays south of Iceland", async (t) => {
  const page = await open(t);
  await page.fill("#entry-station", "63 23.98N 20 17.30E");
  assert.match(await page.textContent("#warnings"), /Left out Vestmannaeyjar: .*sign of its longitude/);
  assert.match(await page.getAttribute("#position", "data-position"), /^61°1\d.*013°[23]\d/);
});

test("bearings taken 20 minutes apart are not merged in silence, and can be parted", async (t) => {
  const page = await open(t);
  for (const [index, time] of ["09:00", "09:01", "09:20", "09:21"].entries()) {
    await page.locator(".entry").nth(index).click();
    if (index === 0) await unfold(page);
    await page.fill("#entry-time", time);
  }
  assert.match(await page.textContent("#warnings"), /taken over 21 minutes/);
  await page.getByRole("button", { name: "Make separate fixes" }).click();
  assert.deepEqual(await page.locator("#group-table td:nth-child(5)").allTextContents(), ["09:01", "09:21"]);
});

test("a trial calibrates the plot and the next one, and exports carry the region", async (t) => {
  const page = await open(t);
  const truth = [-110.4187, 44.6312];
  const rows = [14, 7, 12, 6, 11].map((error, index) => {
    const station = travel(truth, 70 * index, 800);
    return [station, way(station, truth).azi1 + error];
  });
  await begin(page, "transmitter");
  await page.selectOption("#setting-north", "true");
  await enter(page, rows);
  assert.match(await page.textContent("#fix"), /95% region: [\d.]+\sha, reaching \d+\sm/);
  await page.click("#trial summary");
  await page.fill("#known", formatPosition(truth, { digits: 4 }));
  await page.click("#calibrate");
  await page.waitForSelector("#notice-calibration");
  assert.match(await notices(page), /your 5 trial bearings .* reading (9|10)\.\d° high/);
  const { features } = JSON.parse(await saved(page, "export-geojson"));
  assert.deepEqual(
    features.slice(0, 2).map(({ properties }) => properties.role),
    ["fix", "region"],
  );
  assert.equal(
    formatPosition(features[0].geometry.coordinates, { digits: 3 }),
    await page.getAttribute("#position", "data-position"),
  );
  await reload(page);
  await begin(page, "transmitter");
  await enter(page, rows.slice(0, 3));
  assert.match(await page.textContent("#basis"), /from your calibration/);
});

test("Back returns to the previous plot, and Undo survives a reload", async (t) => {
  const page = await open(t, "");
  await begin(page, "position");
  await page.fill("#entry-name", "Mine");
  await page.selectOption("#examples", "polar");
  await page.getByLabel("Use Alert").waitFor();
  await page.goBack();
  await page.getByLabel("Use Mine").waitFor();
  await page.fill("#entry-station", "50N 1W");
  await reload(page);
  await page.click("#undo");
  assert.deepEqual([await names(page), await page.inputValue("#entry-station")], [["Mine"], ""]);
  await page.goBack();
  await page.getByLabel("Use Stavanger").waitFor();
});

test("a plot of version 3, its link, a calibration and the steps of Undo open whole", async (t) => {
  const [file, { local, session }] = [fixture("plot-v3.json"), JSON.parse(fixture("storage-v3.json"))];
  const localStorage = Object.entries(local).map(([name, value]) => ({ name, value }));
  const storageState = { cookies: [], origins: [{ origin: new URL(server.url).origin, localStorage }] };
  const pages = [await open(t), await open(t, fixture("link-v3.txt").trim()), await open(t, "", { storageState })];
  await pick(pages[0], "plot.json", file);
  await pages[0].getByText("Opened plot.json").waitFor();
  await pages[2].addInitScript((items) => Object.assign(sessionStorage, items), session);
  await reload(pages[2]);
  for (const page of pages) {
    assert.deepEqual(JSON.parse(await saved(page, "save")), JSON.parse(file));
    assert.match(await page.getAttribute("#position", "data-position"), /^44°37\.\d+′N 110°25\.\d+′W$/);
  }
  await pages[2].click("#undo");
  assert.equal(await pages[2].inputValue("#title"), "Before");
  await begin(pages[2], "transmitter");
  assert.equal(await pages[2].inputValue("#setting-instrument"), "calibrated");
});
