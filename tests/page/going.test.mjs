// Going to a transmitter on foot and at the wheel, and hunting it as a team, each on a phone.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { test } from "node:test";
import jsQR from "jsqr";
import { formatPosition, init, parsePosition, readObservations } from "littrow";
import { TRANSMITTER, krakenRow } from "../node/drive.mjs";
import { apart, draws, travel, way } from "../node/support.mjs";
import { magnetic, phone } from "./phone.mjs";
import { downloaded, fromMenu, names, pixels, reload, saved, violations } from "./support.mjs";

await init();
const shown = async (page) => parsePosition(await page.getAttribute("#position", "data-position"));

/** The degrees by which the arrow is turned, unless the user has arrived. */
const arrowOf = (page) =>
  page.locator("#way").evaluate((box) => parseFloat(box.querySelector("#arrow")?.getAttribute("transform").slice(7)));

/** Whether the chart shows the blue disc of the user, away from its border. */
const showsUser = async (page) => {
  const painted = await pixels(page, "#chart canvas", [0x00, 0x67, 0xa5]);
  return painted.some(([x, y]) => painted.filter((other) => Math.hypot(other[0] - x, other[1] - y) < 4).length > 40);
};

test("following only the arrow, a hunter walks to the next place and then to the transmitter", async (t) => {
  const hand = await phone(t);
  const { page } = hand;
  let [place, facing] = [travel(TRANSMITTER, 200, 900), 0];
  const face = async (azimuth) => {
    const bearing = magnetic(place, travel(place, (facing = azimuth), 100));
    await hand.point(bearing);
    await page.waitForFunction((wanted) => {
      const off = Math.abs(parseFloat(document.querySelector("#pointing").textContent) - wanted);
      return Math.min(off, 360 - off) < 0.2;
    }, bearing);
  };
  const take = async (error) => {
    await face(way(place, TRANSMITTER).azi1 + error);
    await hand.tap("#take");
    await page.waitForSelector("#way");
  };
  const follow = async () => {
    for (let turn = await arrowOf(page), steps = 0; !Number.isNaN(turn); turn = await arrowOf(page)) {
      assert.ok(++steps < 8 && (await showsUser(page)));
      const [, count, unit] = /([\d.]+)\s(k?m)/.exec(await page.textContent("#way b"));
      place = travel(place, facing + turn, Math.min(500, count * (unit === "km" ? 1000 : 1)));
      await hand.standAt(place);
      await face(facing + turn + 40);
    }
  };
  await hand.fitCompass();
  await hand.standAt(place);
  await hand.tap("#task-transmitter");
  await page.selectOption("#setting-instrument", "phone");
  await hand.tap("#point");
  await take(2);
  assert.match(await page.textContent("#way"), /to the flag/);
  await hand.picture("5a");
  await follow();
  assert.match(await page.textContent("#way"), /Take the next bearing here/);
  await take(-2);
  await hand.picture("5b");
  for (const part of ["#chart", "#way", "#take"]) assert.ok(await hand.isOnScreen(part), part);
  assert.deepEqual(await violations(page), []);
  await follow();
  assert.ok(apart(place, TRANSMITTER) < 100, `${apart(place, TRANSMITTER)}`);
});

/** A KrakenSDR with no GPS on a phone's live page. `send` has it serve some bearings as taken from a car. */
async function receiver(t) {
  const [hand, between] = [await phone(t), draws(3)];
  let [text, second] = ["", 0];
  const server = createServer((_, response) => response.setHeader("access-control-allow-origin", "*").end(text));
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const send = (car, heading) => {
    const row = () => krakenRow(++second, [0, 0], 0, way(car, TRANSMITTER).azi1 - heading + between(-5, 5));
    text = Array.from({ length: 6 }, row).join("");
  };
  await hand.tap("#new");
  await hand.tap("#task-live");
  await hand.type("#address", `127.0.0.1:${server.address().port}`);
  await hand.picture("6a");
  send(TRANSMITTER, 0);
  await hand.tap("#connect");
  await hand.page.getByText("dropped for want of a fresh position").waitFor();
  await hand.picture("6b");
  return { hand, page: hand.page, send };
}

test("a car is driven to the transmitter by a KrakenSDR that has no GPS, and the drive is kept with its places", async (t) => {
  const { hand, page, send } = await receiver(t);
  let [car, heading, count] = [travel(TRANSMITTER, 180, 2000), 80, 0];
  await hand.standAt(car);
  await hand.tap("#by-phone");
  await page.getByText("Drive on").waitFor();
  const drive = async (metres) => {
    await hand.standAt((car = travel(car, heading, metres)));
    await page.waitForTimeout(150);
    send(car, heading);
    await page.waitForFunction((least) => parseInt(document.querySelector("#count").textContent) > least, count);
    count = parseInt(await page.textContent("#count"));
  };
  for (let leg = 0; leg < 4; leg++) await drive(350);
  await hand.picture("6c");
  for (const part of ["#chart", "#way", "#status"]) assert.ok(await hand.isOnScreen(part), part);
  assert.deepEqual(await violations(page), []);
  for (let leg = 0; leg < 7 && apart(car, TRANSMITTER) > 150; leg++) {
    heading += await arrowOf(page);
    await drive(Math.min(500, 0.8 * apart(car, await shown(page))));
  }
  assert.ok(apart(car, TRANSMITTER) <= 150);
  assert.ok(await page.isVisible("#maps"));
  assert.equal(JSON.parse(await saved(page, "export-geojson")).features[0].properties.role, "fix");
  const { observations } = readObservations(await downloaded(page, () => page.click("#save")));
  assert.ok(observations.length >= count && apart(observations.at(-1).station, car) < 1);
  await reload(page);
  assert.ok(apart(await shown(page), TRANSMITTER) < 150);
});

test("a receiver may stand at a place that is given, with a heading", async (t) => {
  const { page, send } = await receiver(t);
  const mast = travel(TRANSMITTER, 270, 3000);
  await page.click("#by-place");
  await page.fill("#given-place", formatPosition(mast, { digits: 4 }));
  await page.fill("#given-heading", "400");
  await page.keyboard.press("Enter");
  assert.match(await page.textContent("#given-heading-error"), /0° to 360°/);
  await page.fill("#given-heading", "30");
  await page.keyboard.press("Enter");
  send(mast, 30);
  await page.getByText(/[1-9] of [1-9] bearings count/).waitFor();
  const [{ station, bearing }] = readObservations(await downloaded(page, () => page.click("#save"))).observations;
  assert.ok(apart(station, mast) < 1 && Math.abs(bearing - 90) < 6);
});

test("two hunters join their plots by a QR code and a link, and no row counts twice", async (t) => {
  const hunters = [await phone(t), await phone(t)];
  for (const [index, hand] of hunters.entries()) {
    const place = travel(TRANSMITTER, 180 + 80 * index, 1500);
    await hand.tap("#task-transmitter");
    if (index > 0) await hand.page.selectOption("#setting-north", "true");
    await hand.type("#entry-station", formatPosition(place, { digits: 4 }));
    await hand.type("#entry-value", (index > 0 ? way(place, TRANSMITTER).azi1 : magnetic(place, TRANSMITTER)).toFixed(2));
  }
  const [first, second] = hunters.map(({ page }) => page);
  await fromMenu(second, "show-code");
  await hunters[1].picture("7a");
  const { data, width, height } = await second.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const red = context.getImageData(0, 0, image.width, image.height).data.filter((_, index) => index % 4 === 0);
      return {
        data: btoa(Array.from(red, (level) => String.fromCharCode(level)).join("")),
        width: image.width,
        height: image.height,
      };
    },
    [...(await second.locator("#code").screenshot())],
  );
  await second.keyboard.press("Escape");
  await first.goto(
    jsQR(Uint8ClampedArray.from([...Buffer.from(data, "base64")].flatMap((level) => [level, level, level, 255])), width, height)
      .data,
  );
  await hunters[0].picture("7b");
  await first.getByRole("button", { name: /^Add it to my/ }).tap();
  await first.getByText("Added 1 observation").waitFor();
  assert.ok(apart(await shown(first), TRANSMITTER) < 10);

  await fromMenu(first, "share");
  await fromMenu(second, "add-plot");
  await second.fill("#team-link", "nonsense");
  await second.click("#team-add");
  assert.match(await second.textContent("#team-link-error"), /neither a link/);
  await second.fill("#team-link", await first.inputValue("#link"));
  await second.click("#team-add");
  await second.getByText("had 1 of them already").waitFor();
  assert.deepEqual(await names(second), ["Observation 1", "Hunter 2"]);
  assert.ok(apart(await shown(second), TRANSMITTER) < 10);
});

test("at the tip of a long region the arrow leads on into it, and only a small region is to be searched", async (t) => {
  const hand = await phone(t);
  const { page } = hand;
  let place = travel(TRANSMITTER, 200, 1300);
  const take = async (error) => {
    if (await page.inputValue("#entry-value")) await hand.tap("#add");
    await page.fill("#entry-station", formatPosition(place, { digits: 4 }));
    await page.fill("#entry-value", ((magnetic(place, TRANSMITTER) + error + 360) % 360).toFixed(1));
  };
  await hand.tap("#task-transmitter");
  await take(9);
  place = travel(place, 110, 350);
  await take(-8);
  place = await shown(page);
  await take(11);
  place = await shown(page);
  await hand.standAt(place);
  await hand.tap("#guide-me");
  await page.waitForSelector("#arrow");
  const [, metres, bearing] = /([\d.]+)\sm on ([\d.]+)° magnetic, to the middle of the region/
    .exec(await page.textContent("#way"))
    .map(Number);
  assert.ok(apart(place, TRANSMITTER) > 400 && metres > 150 && Math.abs(bearing - magnetic(place, TRANSMITTER)) < 25);
  await hand.standAt(travel(place, bearing + way(place, TRANSMITTER).azi1 - magnetic(place, TRANSMITTER), metres));
  await page.getByText(/The region still reaches .* Take another bearing/).waitFor();

  await page.selectOption("#setting-instrument", "loop");
  for (const azimuth of [0, 120, 240]) {
    place = travel(TRANSMITTER, azimuth, 150);
    await take(0);
  }
  await hand.standAt(await shown(page));
  await page.getByText(/Search here, within \d+/).waitFor();
});
