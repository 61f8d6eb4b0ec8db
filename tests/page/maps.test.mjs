// The detailed coast, and the map under the plot.
import assert from "node:assert/strict";
import { createServer } from "node:http";
import { test } from "node:test";
import { init, parsePosition } from "littrow";
import { serve } from "../../scripts/lib/serve.mjs";
import { apart, fixture } from "../node/support.mjs";
import { SITE, open, paints, profile, reload, server, violations, visit } from "./support.mjs";
import { pmtiles, png } from "./tiles.mjs";

await init();
const [LAND, SEA, GREEN, INK] = [
  [0xee, 0xe0, 0xb9],
  [0xf1, 0xf5, 0xf1],
  [0, 200, 0],
  [0x1d, 0x28, 0x2e],
];

/** The page coordinates at which the screen has a colour, within an element. */
async function seen(page, selector, colour) {
  const [box, picture] = [await page.locator(selector).boundingBox(), await page.locator(selector).screenshot()];
  const found = await page.evaluate(
    async ([bytes, wanted]) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const places = [];
      for (let index = 0; index < data.length / 4 && places.length < 5000; index++)
        if (wanted.every((value, channel) => Math.abs(data[4 * index + channel] - value) < 3))
          places.push([index % image.width, Math.floor(index / image.width)]);
      return places;
    },
    [[...picture], colour],
  );
  return found.map(([x, y]) => [box.x + x + 0.5, box.y + y + 0.5]);
}

async function enter(page, rows) {
  await page.click("#new");
  await page.click("#task-position");
  for (const [index, [station, value]] of rows.entries()) {
    if (index > 0) await page.click("#add");
    await page.fill("#entry-station", station);
    await page.fill("#entry-value", value);
  }
}

const CAPRI = [14.212, 40.543];
const HURST = [-1.552, 50.7058];
const SOLENT = [
  ["50 42.0N 1 35.0W", "330"],
  ["50 43.0N 1 32.0W", "50"],
];

test("Capri and Hurst Spit are drawn from a few small cells, which then serve with no signal", async (t) => {
  const host = await serve(SITE);
  t.after(host.close);
  const page = await visit(await profile(t, { serviceWorkers: "allow" }), `${host.url}#example=sextant`);
  await paints(page, CAPRI, LAND);
  const cost = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter(({ name }) => name.includes("/coast/"))
      .map((entry) => entry.decodedBodySize),
  );
  assert.ok(cost.length > 1 && cost.reduce((sum, size) => sum + size) < 150_000, `${cost}`);
  assert.ok(await page.isHidden("#diagram"));

  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.click("#maps-and-coast");
  await page.click("#keep-area");
  await page.getByText("about this view is kept").waitFor();
  await enter(page, SOLENT);
  await paints(page, HURST, LAND);
  host.close();
  await reload(page);
  await paints(page, HURST, LAND);
  await paints(page, [-1.57, 50.705], SEA);
  await page.selectOption("#examples", "sextant");
  await paints(page, CAPRI, LAND);
});

test("one's own PMTiles file is kept, works with no signal, and has the fix in its place", async (t) => {
  const host = await serve(SITE);
  t.after(host.close);
  const page = await visit(await profile(t, { serviceWorkers: "allow" }), `${host.url}#example=hunt`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.fill("#title", "Mine");
  await page.click("#show-map");
  const file = pmtiles(GREEN, "<img src=x onerror=alert(1)><b>Our survey</b>");
  for (const [buffer, words] of [
    [Buffer.from("SQLite format 3\0"), /pmtiles convert/],
    [file.subarray(0, -20), /cut short/],
    [Buffer.from(file).fill(6, 99, 100), /MapLibre Tiles/],
    [Buffer.from(file).fill(3, 98, 99), /Brotli/],
  ]) {
    await page.setInputFiles("#map-file", { name: "map", mimeType: "application/octet-stream", buffer });
    await page.getByText(words).waitFor();
  }
  await page.setInputFiles("#map-file", { name: "own.pmtiles", mimeType: "application/octet-stream", buffer: file });
  await page.waitForSelector("#map[data-drawn]");
  host.close();
  await reload(page);
  await page.waitForSelector("#map[data-drawn]");
  assert.equal(await page.textContent("#map-credit"), "Our survey");
  assert.equal((await seen(page, "#map canvas", GREEN)).length, 5000);
  assert.deepEqual(await violations(page), []);

  // The fix's dot is the one solid patch of ink. A tap there places a station on the fix.
  const fix = parsePosition(await page.getAttribute("#position", "data-position"));
  await page.click("#add");
  await page.click("#place");
  await page.waitForSelector("#map[data-drawn]");
  const ink = await seen(page, "#map canvas", INK);
  const dot = ink.find(([x, y]) => ink.filter((other) => Math.hypot(other[0] - x, other[1] - y) < 4.1).length > 46);
  await page.mouse.click(...dot);
  await page.waitForFunction(() => document.querySelector("#entry-station").value);
  assert.ok(apart(parsePosition(await page.inputValue("#entry-station")), fix) < 800);
});

test("tiles are asked of an address only once it is chosen, and with no signal the chart comes back", async (t) => {
  const asked = [];
  const mock = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(200, { "access-control-allow-origin": "*", "cache-control": "no-store" }).end(png(GREEN));
  });
  await new Promise((listening) => mock.listen(0, "127.0.0.1", listening));
  const stop = () => mock.close().closeAllConnections();
  t.after(stop);
  const [page, host] = [await open(t), `127.0.0.1:${mock.address().port}`];
  const isLoaded = () =>
    page.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => name.includes("street")));
  await page.click("#show-map");
  await page.fill("#map-address", `http://${host}/{z}/{x}/{y}.png`);
  assert.deepEqual([await page.textContent("#map-use"), asked, await isLoaded()], [`Use the tiles from ${host}`, [], false]);
  await page.click("#map-use");
  await page.waitForSelector("#map[data-drawn]");
  assert.ok(asked.length > 0 && asked.every((path) => /^\/\d+\/\d+\/\d+\.png$/.test(path)));
  assert.equal((await seen(page, "#map canvas", GREEN)).length, 5000);

  asked.length = 0;
  await reload(page);
  assert.deepEqual([asked, await isLoaded()], [[], false]);
  stop();
  await page.click("#show-map");
  await page.getByText(/no signal.*chart is shown instead/).waitFor();
  assert.ok(await page.isVisible("#chart"));
});

test("a stored choice of version 1 is read, and with no WebGL the chart stays", async (t) => {
  const localStorage = Object.entries(JSON.parse(fixture("map-v1.json"))).map(([name, value]) => ({ name, value }));
  const page = await open(t, "", {
    storageState: { cookies: [], origins: [{ origin: new URL(server.url).origin, localStorage }] },
  });
  await page.evaluate(() => {
    const real = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith("webgl") ? null : real.call(this, kind, ...rest);
    };
  });
  await page.click("#show-map");
  await page.getByText(/no WebGL.*chart is shown instead/).waitFor();
  await page.click("#maps-and-coast");
  assert.equal(await page.inputValue("#map-address"), "http://127.0.0.1:9/{z}/{x}/{y}.png");
});

test("tiles that lack CORS are said to, a map is dark at night with bright lines, and it may come back unasked", async (t) => {
  let headers = {};
  const mock = createServer((_, response) =>
    response.writeHead(200, { ...headers, "cache-control": "no-store" }).end(png([255, 255, 255])),
  );
  await new Promise((listening) => mock.listen(0, "127.0.0.1", listening));
  t.after(() => mock.close().closeAllConnections());
  const page = await open(t, "#example=hunt", { colorScheme: "dark" });
  await page.click("#show-map");
  await page.fill("#map-address", `http://127.0.0.1:${mock.address().port}/{z}/{x}/{y}.png`);
  await page.check("#map-always");
  await page.click("#map-use");
  await page.getByText(/no CORS header/).waitFor();
  headers = { "access-control-allow-origin": "*" };
  await reload(page);
  await page.waitForSelector("#map[data-drawn]");
  assert.equal((await seen(page, "#map canvas", [5, 5, 5])).length, 5000);
  assert.ok((await seen(page, "#map canvas", [0xe0, 0x70, 0x2a])).length > 50);
});

test("version 2 of Undo opens whole, and an online map that was in view is offered again", async (t) => {
  const { local, session } = JSON.parse(fixture("storage-v4.json"));
  const context = await profile(t);
  await context.addInitScript(
    ([local, session]) => location.host && Object.assign(localStorage, local) && Object.assign(sessionStorage, session),
    [local, session],
  );
  const page = await visit(context, "");
  await page.getByRole("button", { name: "Show it from 127.0.0.1:9" }).waitFor();
  await page.click("#undo");
  assert.deepEqual(await page.locator(".entry span").allTextContents(), ["bears 010°", "bears 045°"]);
});
