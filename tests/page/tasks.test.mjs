// Four whole tasks, each from a first visit on a phone, with its taps counted.
import assert from "node:assert/strict";
import { test } from "node:test";
import { formatPosition, init, parsePosition } from "littrow";
import { apart, close, travel, way } from "../node/support.mjs";
import { magnetic, phone } from "./phone.mjs";
import { reload, violations } from "./support.mjs";

await init();
const shown = async (page) => parsePosition(await page.getAttribute("#position", "data-position"));

test("three marks by hand compass, and the same 20 minutes later, give a track in 15 taps", async (t) => {
  const hand = await phone(t);
  const { page } = hand;
  const marks = Object.entries({ Needles: [-1.5917, 50.6622], Hurst: [-1.5505, 50.708], Barton: [-1.665, 50.735] });
  const [first, start] = [[-1.66, 50.68], Date.now()];
  const second = travel(first, 80, 5 * 617.33);
  await page.clock.setFixedTime(start);
  await hand.tap("#new");
  await hand.picture("1a");
  await hand.tap("#task-position");
  for (const [index, [name, mark]] of marks.entries()) {
    if (index > 0) await hand.tap("#add");
    await hand.type("#entry-name", name);
    await hand.type("#entry-station", formatPosition(mark, { digits: 3 }));
    await hand.type("#entry-value", magnetic(first, mark).toFixed(2));
  }
  assert.ok(apart(await shown(page), first) < 15);
  for (const part of ["#chart", "#position", "#entry-value"]) assert.ok(await hand.isOnScreen(part), part);
  assert.match(await page.textContent("#basis"), /^Hand compass: errors of about 3°/);
  await hand.picture("1b");

  await page.clock.setFixedTime(start + 20 * 60_000);
  await hand.picture("1c");
  await page.locator("#editor").waitFor({ state: "detached" });
  for (const [name, mark] of marks) {
    await hand.tap(page.locator("#again button", { hasText: name }));
    await hand.type("#entry-value", magnetic(second, mark).toFixed(2));
  }
  assert.ok(apart(await shown(page), second) < 15);
  assert.match(await page.textContent("#made-good"), /080° true at 5\.0\skn/);
  assert.deepEqual([await page.locator(".result.fixed").count(), await page.textContent("#warnings")], [2, ""]);
  assert.ok(hand.taps <= 15, `${hand.taps} taps`);
  await hand.picture("1d");
});

test("three bearings by the phone's own sensors lead to the transmitter in 10 taps, with no typing", async (t) => {
  const hand = await phone(t);
  const { page } = hand;
  const truth = [-110.4187, 44.6312];
  const places = [200, 290, 20].map((azimuth) => travel(truth, azimuth, 700));
  await hand.fitCompass();
  await hand.standAt(places[0]);
  await hand.tap("#new");
  await hand.tap("#task-transmitter");
  await hand.picture("2a");
  await hand.tap("#point");
  for (const [index, place] of places.entries()) {
    const bearing = magnetic(place, truth);
    await hand.standAt(place);
    // The last is taken with the phone upright.
    await hand.point(bearing, index === 2 ? 80 : 0);
    await page.getByText("Steady, ±0°").waitFor();
    await page.waitForFunction(
      (wanted) => Math.abs(parseFloat(document.querySelector("#pointing").textContent) - wanted) < 0.11,
      bearing,
    );
    await hand.tap("#take");
    await page.locator(".entry").nth(index).getByText("magnetic from it").waitFor();
    await hand.picture(`2${"bcd"[index]}`);
    if (index === 0) assert.match(await page.textContent("#suggestion"), /next bearing: .* magnetic/);
  }
  assert.ok(apart(await shown(page), truth) < 5);
  assert.match(await page.textContent("#basis"), /accuracy is unknown.*error of up to 8 m is included/);
  const [distance, bearing] = /([\d.]+)\sm on ([\d.]+)°/
    .exec(await page.textContent("#way"))
    .slice(1)
    .map(Number);
  close([distance / 10, bearing], [70, magnetic(places[2], truth)], 0.5);
  for (const part of ["#chart", "#position", "#take", "#way"]) assert.ok(await hand.isOnScreen(part), part);
  const link = new URL(await page.getAttribute("#maps", "href"));
  assert.ok(
    apart(
      ["mlon", "mlat"].map((name) => Number(link.searchParams.get(name))),
      truth,
    ) < 5,
  );
  assert.deepEqual(await violations(page), []);
  // One more follows the link.
  assert.ok(hand.taps + 1 <= 10, `${hand.taps} taps`);
});

test("a pasted sheet of 20 animals is one map and one table in 6 taps", async (t) => {
  const hand = await phone(t);
  const { page } = hand;
  const truths = Array.from({ length: 20 }, (_, animal) =>
    travel([-110.4187, 44.6312], 137.5 * animal, 900 * Math.sqrt(animal + 1)),
  );
  const rows = truths.flatMap((truth, animal) =>
    [0, 1, 2].map((place) => {
      const station = travel(truth, 115 * place + 7 * animal, 500);
      return [
        `V${animal + 1}`,
        station[1].toFixed(6),
        station[0].toFixed(6),
        ((way(station, truth).azi1 + 360) % 360).toFixed(2),
      ].join("\t");
    }),
  );
  await hand.tap("#new");
  await hand.tap(page.getByRole("button", { name: "Paste a sheet" }));
  await hand.type("#paste-text", ["Animal\tLat\tLon\tAzimuth", ...rows].join("\n"));
  await hand.picture("3a");
  await hand.tap("#paste-read");
  await page.waitForSelector("#import");
  await hand.picture("3b");
  await hand.tap(page.getByRole("button", { name: "At each station, from it" }));
  await hand.tap("#import-close");
  await hand.picture("3c");
  const positions = await page.locator("#group-table td:nth-child(2)").allTextContents();
  assert.deepEqual(
    positions.map((text, animal) => apart(parsePosition(text), truths[animal]) < 15),
    Array(20).fill(true),
  );
  assert.ok(hand.taps <= 6, `${hand.taps} taps`);

  await page.locator("#group-table").scrollIntoViewIfNeeded();
  await hand.picture("3d");
  await page.click("#more summary");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#export-chart-svg")]);
  const picture = (await (await download.createReadStream()).toArray()).join("");
  // Each fix's region is shaded, and the plotted one's has two denser ones within.
  assert.equal(picture.match(/opacity="0?\.13"/g).length, 22);
});

test("two radials and a DME range by ident, with no file at hand, take 12 taps", async (t) => {
  const hand = await phone(t);
  const { page } = hand;
  const truth = [-4.2, 53.6];
  const aids = { IOM: [[-4.7636, 54.0669], -3], WAL: [[-3.1344, 53.3919], -1], BCN: [[-3.2631, 51.7256], -2] };
  const list = Object.entries(aids).map(
    ([ident, [[lon, lat], variation]]) => `${ident},Aid ${ident},VOR-DME,112200,${lat},${lon},${variation}`,
  );
  // The list is served from here, and no other host is contacted.
  await page.evaluate(
    (text) => {
      const real = fetch;
      window.asked = [];
      window.fetch = (url, ...rest) =>
        String(url).startsWith("https:") ? (window.asked.push(url), Promise.resolve(new Response(text))) : real(url, ...rest);
    },
    ["ident,name,type,frequency_khz,latitude_deg,longitude_deg,slaved_variation_deg", ...list].join("\n"),
  );
  await hand.tap("#new");
  await hand.tap("#task-position");
  for (const [index, [ident, [station, variation]]] of Object.entries(aids).entries()) {
    if (index > 0) await hand.tap("#add");
    await hand.type("#entry-name", ident);
    if (index === 0) {
      assert.deepEqual(await page.evaluate(() => window.asked), []);
      await hand.picture("4a");
      await hand.tap(page.getByRole("button", { name: "from davidmegginson.github.io" }));
    }
    const choice = page.locator("#found").getByRole("button", { name: index < 2 ? "radial" : "range" });
    await choice.waitFor();
    await hand.picture("4b");
    await hand.tap(choice);
    const { azi1, s12 } = way(station, truth);
    await hand.type("#entry-value", (index < 2 ? (azi1 - variation + 360) % 360 : s12 / 1852).toFixed(2));
  }
  assert.ok(apart(await shown(page), truth) < 30);
  assert.deepEqual(await page.evaluate(() => window.asked), ["https://davidmegginson.github.io/ourairports-data/navaids.csv"]);
  assert.ok(hand.taps <= 12, `${hand.taps} taps`);
  await hand.picture("4c");
  await reload(page);
  assert.equal(await page.textContent("#stations summary"), "Lists of stations (3)");
});
