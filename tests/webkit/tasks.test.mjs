// A navigator's main tasks in WebKit, the engine of every browser on an iPhone.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { init, parsePosition } from "littrow";
import { serve } from "../../scripts/lib/serve.mjs";
import { BEARINGS, SHIP, apart, fixture } from "../node/support.mjs";
import { CONTROL, ENTER, openWebKit, until } from "./driver.mjs";

await init();

async function visit(t, path = "") {
  const host = await serve(process.env.LITTROW_SITE ?? "site");
  t.after(host.close);
  const page = await openWebKit(t);
  await page.goto(host.url + path);
  return { page, host };
}

const missOf = async (page, truth) => apart(parsePosition(await page.position()), truth);

test("typed bearings give the fix, which is there after a reload with no signal", async (t) => {
  const { page, host } = await visit(t);
  await page.click("#new");
  await page.click("#task-position");
  await page.click("#setting-north option:first-child");
  for (const [index, { station, bearing }] of BEARINGS.entries()) {
    if (index > 0) await page.click("#add");
    await page.fill("#entry-station", `${station[1]}N ${-station[0]}W`);
    await page.fill("#entry-value", bearing.toFixed(5));
  }
  assert.ok((await missOf(page, SHIP)) < 20);
  await until("the service worker", () => page.evaluate(() => Boolean(navigator.serviceWorker.controller)));
  host.close();
  await page.reload();
  assert.ok((await missOf(page, SHIP)) < 20);
});

test("three typed sextant sights give the fix", async (t) => {
  const [{ position, sights }] = JSON.parse(fixture("sky.json")).fixes;
  const { page } = await visit(t);
  await page.click("#new");
  await page.click("#task-position");
  await page.click("#sextant");
  for (const [index, { body, time, altitude, eye }] of sights.entries()) {
    if (index > 0) await page.click("#add");
    await page.fill("#entry-time", time);
    await page.fill("#entry-name", body + ENTER);
    // Each sight was made for its own height of eye, and the plot has one.
    const reading = altitude + (1.76 / 60) * (2 - Math.sqrt(eye));
    await page.fill("#entry-value", `${Math.floor(reading)} ${((reading % 1) * 60).toFixed(1)}`);
  }
  await page.fill("#setting-eye", "4");
  assert.ok((await missOf(page, position)) < 926);
});

test("a log is imported, and its fix is exported", async (t) => {
  const { page } = await visit(t, "#example=hunt");
  await page.press("#file", resolve("tests/fixtures/sample-log.csv"));
  await until("the log", async () => (await page.text("body")).includes("Read 4 observations"));
  assert.match(await page.position(), /^61°14\.\d\d′N 013°29\.\d\d′W$/);
  // WebDriver cannot answer the browser's own dialog for saving, so the file is taken as it is handed over.
  await page.evaluate(() => {
    const addressOf = URL.createObjectURL;
    URL.createObjectURL = (blob) => (void blob.text().then((text) => (window.saved = text)), addressOf(blob));
    HTMLAnchorElement.prototype.click = () => undefined;
  });
  await page.click("#more summary");
  await page.click("#export-geojson");
  const { features } = JSON.parse(await until("the export", () => page.evaluate(() => window.saved)));
  const shown = parsePosition(await page.position());
  assert.ok(features.some(({ geometry }) => geometry.type === "Point" && apart(geometry.coordinates, shown) < 20));
});

test("Share puts a link on the clipboard that opens the same fix in another browser", async (t) => {
  const { page } = await visit(t, "#example=hunt");
  const position = await page.position();
  await page.click("#share");
  assert.match(await page.text("#notice-share"), /^Link copied/);
  await page.evaluate(() => document.body.prepend(Object.assign(document.createElement("textarea"), { id: "pasted" })));
  await page.press("#pasted", `${CONTROL}v`);
  const link = await until("the pasted link", () => page.value("#pasted"));
  const other = await openWebKit(t);
  await other.goto(link);
  assert.equal(await other.position(), position);
});
