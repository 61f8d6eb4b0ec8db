// A season on the page: its filter, its table, its storage, and what is solved again.
import assert from "node:assert/strict";
import { test } from "node:test";
import { init, parsePosition } from "littrow";
import { season } from "../../benches/season.mjs";
import { fixture } from "../node/support.mjs";
import {
  downloaded,
  open,
  pick,
  pixels,
  pointAt,
  profile,
  reload,
  saved,
  server,
  settled,
  violations,
  visit,
} from "./support.mjs";

await init();

const LOG = season(12, 20);
const column = (page, count) => page.locator(`#group-table td:nth-child(${count})`).allTextContents();

async function opened(context) {
  const page = await visit(context);
  await pick(page, "season.csv", LOG);
  await page.click("#import-close");
  await settled(page);
  return page;
}

test("the table reaches and sorts every fix, and the map and the exports follow the filter", async (t) => {
  const page = await opened(await profile(t));
  assert.doesNotMatch(await page.textContent("#group-table thead"), /Made good/);
  await page.locator("#groups").getByRole("button", { name: "Next" }).click();
  assert.deepEqual(
    [(await column(page, 1)).at(-1), await page.textContent("#fix-range")],
    ["F12 / 2026-06-20", "201 to 240 of 240"],
  );
  await page.selectOption("#order", "widest");
  const reaches = (await column(page, 3)).map((text) => parseFloat(text.replace(",", "")) * (text.endsWith("km") ? 1000 : 1));
  assert.deepEqual([reaches.length, reaches], [200, reaches.toSorted((a, b) => b - a)]);
  assert.ok((String(await saved(page, "export-chart-svg")).match(/>F\d+ \//g) ?? []).length <= 24);

  await page.selectOption("#order", "entered");
  await page.locator("#subjects").getByRole("button", { name: "F3", exact: true }).click();
  await page.fill("#filter-to", "2026-05-17");
  const wanted = ["13", "15", "17"].map((day) => `F3 / 2026-05-${day}`);
  assert.deepEqual(await column(page, 1), wanted);
  const table = String(await downloaded(page, () => page.click("#export-fixes")));
  assert.deepEqual(table.match(/F\d+ \/ [\d-]+/g), wanted);
  assert.match(await page.textContent("#notices"), /fixes that the filter hides \(237\)/);
  assert.deepEqual(
    String(await saved(page, "export-chart-svg"))
      .match(/(?<=>)F\d+ \/ [\d-]+/g)
      .toSorted(),
    wanted.slice(1),
  );
  assert.deepEqual(await violations(page), []);

  await page.locator("#chart").scrollIntoViewIfNeeded();
  const ink = await page
    .locator("#group-table .swatch")
    .first()
    .evaluate(({ style }) => style.background.match(/\d+/g).map(Number));
  assert.ok((await pixels(page, "#chart canvas", ink)).length > 0);
  await page.mouse.click(...(await pointAt(page, "chart", parsePosition, parsePosition((await column(page, 2)).at(-1)))));
  assert.equal(await page.textContent("#fix-heading"), "Fix F3 / 2026-05-17");
});

test("an edit solves one group again, and a slow answer leaves the last one marked as old", async (t) => {
  const context = await profile(t);
  await context.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.asked = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] === "solve") window.asked.push(message.argumentList[0].value.length);
      Promise.resolve(window.gate).then(() => post.call(this, message, ...rest));
    };
  });
  const page = await opened(context);
  const before = await page.getAttribute("#position", "data-position");
  await page.evaluate(() => void ([window.asked, window.gate] = [[], new Promise((pass) => (window.pass = pass))]));
  await page.fill("#entry-value", "10");
  await page.getByText("from before your last change").waitFor();
  assert.equal(await page.evaluate(() => (window.pass(), document.querySelector("#position").dataset.position)), before);
  assert.notEqual(await page.getAttribute("#position", "data-position"), before);
  assert.deepEqual([await page.evaluate(() => window.asked), await page.isHidden("#old")], [[1], true]);
});

test("a season is saved though localStorage has no room for it, and another tab follows it", async (t) => {
  const context = await profile(t);
  await context.addInitScript(() => {
    if (location.protocol === "about:") return;
    navigator.storage.persist = async () => (window.wasAsked = true);
    for (let size = 1 << 22; size >= 1 << 12 && !localStorage.getItem("full"); size >>= 1) {
      try {
        localStorage.setItem(`${size}`, "x".repeat(size));
      } catch {
        // On to a smaller piece.
      }
    }
    localStorage.removeItem("4096");
    localStorage.setItem("full", "yes");
  });
  const page = await opened(context);
  const second = await visit(context, "");
  await page.fill("#entry-name", "Changed");
  await second.getByLabel("Use Changed").waitFor();
  assert.deepEqual([await page.textContent("#notices"), await page.evaluate(() => window.wasAsked)], ["", true]);
  await reload(page);
  assert.deepEqual([await page.inputValue("#entry-name"), await page.textContent("#fix-range")], ["Changed", "1 to 200 of 240"]);
  await page.click("#undo");
  assert.equal(await page.inputValue("#entry-name"), "JS");
});

test("version 1 of a long plot opens whole", async (t) => {
  const { local, database, version, store, values } = JSON.parse(fixture("long-plot-v1.json"));
  const page = await open(t, `${server.url}atlas.html`);
  await page.evaluate(
    ([local, database, version, store, values]) => {
      Object.assign(localStorage, local);
      const opening = indexedDB.open(database, version);
      opening.onupgradeneeded = () => {
        const made = opening.result.createObjectStore(store);
        for (const [key, value] of Object.entries(values)) made.put(value, key);
      };
      return new Promise((done) => (opening.onsuccess = () => done()));
    },
    [local, database, version, store, values],
  );
  assert.deepEqual(JSON.parse(await saved(await visit(page.context(), ""), "save")), JSON.parse(Object.values(values)[0]));
});

test("a log that is too long is refused with the command to use", async (t) => {
  const page = await open(t);
  await pick(page, "long.csv", `lat,lon,bearing\n${"1,2,3\n".repeat(50_001)}`);
  await page.getByText(/50,001 rows.*littrow locate.*unchanged/).waitFor();
});
