// Finding a light on a phone, and taking it as a mark or a leading line.
import assert from "node:assert/strict";
import { test } from "node:test";
import { init } from "littrow";
import { fixture } from "../node/support.mjs";
import { phone } from "./phone.mjs";
import { reload, saved, settled, violations } from "./support.mjs";

await init();

async function navigating(t) {
  const hand = await phone(t);
  await hand.tap("#task-position");
  hand.find = async (text) => {
    await hand.page.fill("#entry-name", text);
    await hand.page.waitForSelector("#found");
    await settled(hand.page);
  };
  return hand;
}

test("a front light offers its leading line, whose stated bearing is used and kept", async (t) => {
  const hand = await navigating(t);
  const { page } = hand;
  await hand.find("Lymington range front");
  await hand.picture("14a");
  await page.locator("#found button").first().click();
  await page.getByRole("button", { name: /^In line with its rear light, on 319\.5° true/ }).waitFor();
  await hand.picture("14b");
  assert.match(await page.textContent("#lights"), /Pub\. 114/);
  await page.getByRole("button", { name: /^In line with/ }).click();
  assert.equal(await page.inputValue("#entry-leading"), "319.5");
  await page.fill("#entry-leading", "139.5");
  assert.match(await page.textContent("#warnings"), /list gives this line as 319\.5°/);
  await page.getByRole("button", { name: "Use 319.5°" }).click();
  assert.equal(await page.textContent("#warnings"), "");
  await hand.picture("14c");
  assert.deepEqual(await violations(page), []);
  await reload(page);
  assert.equal(JSON.parse(await saved(page, "save")).entries[0].leading, "319.5");

  await page.click("#add-bearing");
  await hand.find("Fl(4) 15s");
  assert.match(await page.locator("#found button").first().textContent(), /^Hurst Point/);
});

test("a buoy is marked and warned of, and a search that finds nothing says why", async (t) => {
  const hand = await navigating(t);
  const { page } = hand;
  await hand.find("Sounion");
  assert.match(await page.textContent("#none-found"), /lacks most of.*Mediterranean.*overpass-api\.de/);
  await hand.picture("14d");
  await hand.find("Ballybunnion");
  await page.locator("#found button", { hasText: "floating" }).click();
  await page.fill("#entry-value", "10");
  assert.match(await page.textContent("#warnings"), /Ballybunnion Buoy floats/);
  // Another name is another mark.
  await hand.find("Loop Head");
  assert.equal(await page.inputValue("#entry-station"), "");
});

test("an iPhone is told of the Home Screen once, and shares by its own sheet", async (t) => {
  const { page } = await phone(t);
  await page.addInitScript(() => Object.assign(navigator, { standalone: false, share: async (data) => (window.shared = data) }));
  await reload(page);
  await page.click("#task-position");
  await page.getByText(/Add to Home Screen/).waitFor();
  for (const [key, text] of Object.entries(JSON.parse(fixture("home-screen-v1.json"))))
    assert.equal(await page.evaluate((key) => localStorage.getItem(key), key), text);
  await page.fill("#entry-station", "50N 1W");
  await reload(page);
  await page.evaluate(() => document.querySelector("#share").click());
  await page.waitForFunction(() => window.shared?.url.includes("#plot="));
  assert.equal(await page.locator("#notice-home-screen").count(), 0);
});
