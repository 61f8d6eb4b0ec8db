// Tables of sights and deck logs in the page's preview, and a time zone that is left unanswered.
import assert from "node:assert/strict";
import { test } from "node:test";
import { init, parsePosition } from "littrow";
import { apart, fixture } from "../node/support.mjs";
import { PHONE, downloaded, fromMenu, open, pick, reload, violations } from "./support.mjs";

await init();
const position = async (page) => parsePosition(await page.getAttribute("#position", "data-position"));
const answer = (page, name) => page.locator("#import").getByRole("button", { name, exact: true }).click();

test("a table of sights waits for its zone, its unit and its unused numbers, and then gives the truth", async (t) => {
  const page = await open(t, "", PHONE);
  const rows = ["Polaris,19:02:10,31 10.5", "Altair,19:03:45,60 34.2", "Rasalhague,19:05:20,67 10.3"];
  await pick(page, "stars.csv", ["Body,Time,Hs,Date,Eye,", ...rows.map((row) => `${row},2026-09-14,10,3.1`)].join("\n"));
  assert.match(
    (await page.locator("#import .waiting legend").allTextContents()).join("|"),
    /zone.*\|.*height of eye.*\|.*Column 6/,
  );
  assert.deepEqual(await violations(page), []);
  await page.screenshot({ path: "tests/output/sight-questions.png" });
  await answer(page, "Feet");
  await answer(page, "Leave them out");
  assert.match(await page.textContent("#import-report"), /Nothing has been read yet/);
  await page.fill("#import-zone", "-03:00");
  await page.press("#import-zone", "Enter");
  await page.click("#import-close");
  assert.ok(apart(await position(page), [-47.25, 31.5]) < 400);
});

test("a deck log's exported CSV opens as a deck log with the same position", async (t) => {
  const page = await open(t, fixture("link-v6.txt").trim());
  const shown = [await page.getAttribute("#position", "data-position"), await page.textContent("#spread")];
  await pick(page, "again.csv", await downloaded(page, () => page.click("#export-log-csv")));
  assert.match(await page.textContent("#import-report"), /Read a deck log of/);
  assert.equal(await page.locator("#import .waiting").count(), 0);
  await page.screenshot({ path: "tests/output/deck-log-again.png" });
  await page.click("#import-close");
  assert.deepEqual([await page.getAttribute("#position", "data-position"), await page.textContent("#spread")], shown);
});

test("an unanswered zone survives an edit and a reload, and is asked for before an export", async (t) => {
  const page = await open(t, "");
  await pick(page, "fox.csv", "Time,Lat,Lon,Bearing from\n2026-07-05 21:00,44.6,-110.41,88\n2026-07-05 21:08,44.59,-110.4,3");
  assert.match(await page.textContent("#import"), /Which zone/);
  await page.fill("#entry-value", "89");
  assert.equal(await page.locator("#import").count(), 0);
  await reload(page);
  assert.match(await page.textContent("#zone-reminder"), /taken as UTC/);
  await fromMenu(page, "export-movebank");
  await page.fill("#zone-name", "Denver");
  await page.click("#zone-use");
  assert.match(await page.textContent("#zone-dialog .error"), /America\/Denver/);
  assert.deepEqual(await violations(page), []);
  await page.screenshot({ path: "tests/output/zone-dialog.png" });
  await page.fill("#zone-name", "America/Denver");
  assert.match(String(await downloaded(page, () => page.click("#zone-use"))), /2026-07-06 03:08:00/);
  assert.equal(await page.locator("#zone-reminder").count(), 0);
});
