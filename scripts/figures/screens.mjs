// The tutorial's pictures. Each is made by following the tutorial's steps in Chromium.
import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { launch } from "../lib/browser.mjs";
import { serve } from "../lib/serve.mjs";

/** @typedef {import("playwright-core").Page} Page */

const DESK = { viewport: { width: 1280, height: 720 } };
const PHONE = { viewport: { width: 390, height: 740 }, hasTouch: true, isMobile: true };

/** @param {Page} page */
const settled = (page) => page.waitForFunction(() => document.body.dataset.ready && !document.body.hasAttribute("data-busy"));

/** @type {(page: Page, name: string) => Promise<void>} */
async function press(page, name) {
  await page.getByRole("button", { name }).first().click();
  await settled(page);
}

/** @type {(page: Page, fields: Record<string, string>) => Promise<void>} */
async function enter(page, fields) {
  for (const [id, text] of Object.entries(fields)) {
    await page.fill(`#${id}`, text);
    await page.locator(`#${id}`).blur();
    await settled(page);
  }
}

/** @type {(page: Page, name: string, answer: string) => Promise<void>} */
async function openTable(page, name, answer) {
  await page.setInputFiles("#file", `docs/data/${name}`);
  await page.locator("#import-heading", { hasText: name }).waitFor();
  await press(page, answer);
}

/** @type {Record<string, (page: Page) => Promise<void>>} */
const TASKS = {
  async fix(page) {
    await press(page, "Where am I?");
    const lights = [
      ["Hammerodde", "55 17.9N 14 46.4E", "248"],
      ["Tejn", "55 15.0N 14 50.2E", "210"],
      ["Christiansø", "55 19.2N 15 11.2E", "267"],
    ];
    for (const [place, [name = "", station = "", value = ""]] of lights.entries()) {
      if (place > 0) await page.click("#add-bearing");
      await enter(page, { "entry-name": name, "entry-station": station, "entry-value": value });
    }
    await press(page, "Make it 087°");
    await page.click("#add-leg");
    await enter(page, { "entry-course": "100", "entry-speed": "5" });
    await page.click("#done");
  },
  async passage(page) {
    await openTable(page, "deck-log.csv", "Aboard, to each station");
    await page.click("#import-close");
    await page.selectOption("#setting-instrument", "hand");
  },
  async hunt(page) {
    await press(page, "Where is the transmitter?");
    await page.selectOption("#setting-instrument", "yagi");
    const bearings = { "44.6236 -110.4226": "015", "44.6369 -110.4301": "106", "44.6325 -110.4088": "255" };
    for (const [place, [station, value]] of Object.entries(bearings).entries()) {
      if (place > 0) await press(page, "Add another");
      await enter(page, { "entry-station": station, "entry-value": value });
    }
  },
  async season(page) {
    await openTable(page, "trials.csv", "At each station, from it");
    await enter(page, { "import-grid": "UTM 12N" });
    await press(page, "Calibrate from its 12 trials");
    await openTable(page, "season.csv", "At each station, from it");
    await enter(page, { "import-grid": "UTM 12N", "import-zone": "America/Denver" });
    await page.click("#import-close");
    await page.selectOption("#setting-instrument", "calibrated");
    for (const button of await page.getByRole("button", { name: "Dismiss" }).all()) await button.click();
  },
};

/**
 * Runs the tutorial's own program.
 * @type {(page: Page, dist: string) => Promise<void>}
 */
async function showLeaflet(page, dist) {
  const [, contents = ""] = /```js\n([^]*?)```/.exec(readFileSync("docs/tutorial.md", "utf8")) ?? [];
  const alias = { "littrow/locate": `${dist}/esm/locate.js` };
  const [script] = buildSync({
    stdin: { contents, resolveDir: "." },
    alias,
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  await page.setContent('<body style="margin: 0"><div id="map" style="height: 100vh"></div>');
  await page.addStyleTag({ path: "node_modules/leaflet/dist/leaflet.css" });
  await page.addScriptTag({ type: "module", content: script?.text });
  await page.locator("#map path").first().waitFor();
}

/** @param {import("../lib/profiles.mjs").Profile} profile */
export async function writeScreens({ site, dist }) {
  const [server, browser] = await Promise.all([serve(site), launch()]);
  try {
    for (const [name, follow] of Object.entries(TASKS)) {
      const page = await browser.newPage({ ...(name === "fix" ? PHONE : DESK), serviceWorkers: "block" });
      await page.clock.setFixedTime(name === "passage" ? "2026-06-01T18:00Z" : "2026-06-01T15:00Z");
      await page.goto(server.url);
      await settled(page);
      await follow(page);
      await settled(page);
      await page.waitForLoadState("networkidle");
      await page.evaluate(() => scrollTo(0, 0));
      await page.screenshot({ path: `docs/figures/${name}.png` });
      await page.close();
    }
    const page = await browser.newPage({ viewport: { width: 620, height: 360 } });
    await showLeaflet(page, dist);
    await page.screenshot({ path: "docs/figures/leaflet.png" });
  } finally {
    await browser.close();
    server.close();
  }
}
