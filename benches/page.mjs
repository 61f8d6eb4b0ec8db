// How long the plotter keeps its user waiting, in Chromium. Slowing the CPU slows the page's own thread, and not its workers.
import { launch } from "../scripts/lib/browser.mjs";
import { serve } from "../scripts/lib/serve.mjs";
import { beat } from "./logs.mjs";
import { row } from "./measure.mjs";
import { season } from "./season.mjs";

/** @typedef {import("playwright-core").Page} Page */

const [server, browser] = [await serve("site"), await launch()];

/** Notes the longest task, and the time from the last key to the first paint, and to the first after the fix's words have changed. */
const WATCH = `{
  window.seen = { longest: 0 };
  new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (seen.longest = Math.max(seen.longest, duration))))
    .observe({ type: "longtask" });
  // A timer would wait behind the charts, which are drawn in the next frames.
  const afterPaint = (note) => requestAnimationFrame(() => scheduler.postTask(note, { priority: "user-blocking" }));
  let [pressed, words] = [0, ""];
  addEventListener("keydown", ({ timeStamp }) => {
    [pressed, seen.painted] = [timeStamp, undefined];
    afterPaint(() => (seen.echoed = performance.now() - pressed));
  }, true);
  new MutationObserver(() => {
    const now = document.querySelector("#fix:not(.old)")?.textContent ?? words;
    if (now === words) return;
    words = now;
    if (/°/.test(now)) afterPaint(() => (seen.painted ??= performance.now() - pressed));
  }).observe(document, { subtree: true, childList: true, characterData: true });
}`;

/** @type {(page: Page) => Promise<unknown>} */
const settled = (page) =>
  page.waitForFunction('!document.body.hasAttribute("data-busy")', null, { timeout: 300_000, polling: 50 });

/** @type {(page: Page) => Promise<number>} */
const painted = async (page) => Number(await (await page.waitForFunction("seen.painted", null, { polling: 200 })).jsonValue());

/** @type {(path: string, slowing?: number) => Promise<Page>} */
async function visit(path, slowing = 1) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, serviceWorkers: "block", bypassCSP: true });
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: slowing });
  await page.addInitScript(WATCH);
  await page.goto(server.url + path);
  return page;
}

/** @type {(title: string, times: number[]) => void} */
const report = (title, times) => row(title, times.reduce((sum, time) => sum + time) / times.length, Math.max(...times));

/**
 * The milliseconds from key to paint for each bearing, whose last digit is typed.
 * @type {(page: Page, bearings: string[]) => Promise<number[]>}
 */
async function retype(page, bearings) {
  const times = [];
  for (const bearing of bearings) {
    await page.fill("#entry-value", bearing.slice(0, -1));
    await settled(page);
    await page.waitForTimeout(200);
    await page.keyboard.press(bearing.slice(-1));
    times.push(await painted(page));
  }
  return times;
}

/** @type {(page: Page, log: string) => Promise<void>} */
const pick = (page, log) => page.setInputFiles("#file", { name: "season.csv", mimeType: "text/csv", buffer: Buffer.from(log) });

/** A plot file of a beat that ends now. @type {(count: number) => string} */
function deckLog(count) {
  const log = beat(count / 2.8 + 10).log.slice(0, count);
  const shift = Date.now() - 600_000 - Number(log.at(-1)?.time);
  const entries = log.map((entry) => {
    const time = new Date(Number(entry.time) + shift).toISOString().slice(0, 19).replace("T", " ");
    const place = (/** @type {import("littrow").LonLat} */ [lon, lat]) => `${lat.toFixed(5)}, ${lon.toFixed(5)}`;
    if (entry.kind === "leg") return { kind: "leg", time, course: entry.course.toFixed(0), speed: "5" };
    if (entry.kind === "position") return { kind: "position", time, station: place(entry.position) };
    return entry.kind === "to" ? { time, name: "Light", station: place(entry.station), value: entry.bearing.toFixed(0) } : {};
  });
  const settings = { task: "passage", instrument: "hand" };
  return JSON.stringify({
    format: "littrow-plot",
    version: 6,
    title: "A beat",
    entries,
    settings,
    view: {},
    selected: count - 1,
  });
}

row("The plotter", "Mean, ms", "Worst");
row("---", "---", "---");

const firsts = [];
for (let round = 0; round < 3; round++) {
  const page = await visit("", 4);
  firsts.push(await painted(page));
  await page.close();
}
report("The first fix of a first visit, slowed four times", firsts);

{
  const page = await visit("#example=atlantic", 4);
  await page.waitForSelector("[data-ready]");
  report(
    "Retyping one of three ocean bearings, from key to paint, slowed four times",
    await retype(page, ["66", "64", "63", "67", "65", "62"]),
  );
  report("The same, with blunders such as the reciprocal", await retype(page, ["245", "165", "56", "355"]));
  await pick(page, season(1, 1));
  await page.click("#import-close");
  const bearing = Number(await page.inputValue("#entry-value"));
  const near = [2, 4, 6, 8, 10, 180].map((more) => String(((bearing + more) % 360) + 0.5));
  report("The same, with three rough bearings of a transmitter", await retype(page, near));
  await page.close();
}

for (const entries of [100, 5000]) {
  const page = await visit("", 4);
  await page.waitForSelector("[data-ready]");
  await page.setInputFiles("#file", {
    name: "log.littrow.json",
    mimeType: "application/json",
    buffer: Buffer.from(deckLog(entries)),
  });
  await page.waitForSelector("#deck-log .result");
  const [times, echoes] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  for (const course of ["10", "100", "15", "95", "20", "105"]) {
    await page.click("#add-leg");
    await settled(page);
    await page.waitForTimeout(200);
    await page.keyboard.press(course.charAt(0));
    times.push(await painted(page));
    echoes.push(Number(await page.evaluate("seen.echoed")));
    await page.keyboard.insertText(course.slice(1));
  }
  report(`Adding a course to a deck log of ${entries} entries, slowed four times: from key to paint`, echoes);
  report("The same, to the paint of the new position", times);
  await page.close();
}

for (const [title, log] of Object.entries({ "A season of 2,400 fixes": season(), "Five seasons": season(200) })) {
  const page = await visit("");
  await page.waitForSelector("[data-ready]");
  let start = performance.now();
  await pick(page, log);
  await page.waitForSelector("#group-table tbody tr");
  report(`${title}: the place and the first fixes`, [performance.now() - start]);
  await settled(page);
  report("All its fixes", [performance.now() - start]);
  await page.click("#import-close");
  report("Changing one bearing of it", await retype(page, ["101", "152", "203", "254", "305"]));
  await page.evaluate("seen.longest = 0");
  start = performance.now();
  await Promise.all([page.waitForEvent("download", { timeout: 300_000 }), page.click("#export-fixes")]);
  report("Exporting it", [performance.now() - start]);
  row("The main thread's longest task meanwhile", "", Number(await page.evaluate("seen.longest")) || "Under 50");
  await page.close();
}

{
  const [page, log] = [await visit(""), season(400)];
  await page.waitForSelector("[data-ready]");
  const start = performance.now();
  await pick(page, log);
  await page.getByText("littrow locate").waitFor();
  report("Refusing ten seasons", [performance.now() - start]);
}
await browser.close();
server.close();
