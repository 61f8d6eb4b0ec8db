// The script time of a frame in Chromium, while dragging with 20 bearings, graticule and coast.
import { buildSync } from "esbuild";
import { formatPosition, init, travel } from "littrow";
import { launch } from "../scripts/lib/browser.mjs";
import { serve } from "../scripts/lib/serve.mjs";
import { median, row } from "./measure.mjs";

await init();
const [server, browser] = [await serve("site"), await launch()];
const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
const rows = Array.from({ length: 20 }, (_, index) => {
  const bearing = (index * 137) % 360;
  return `Station ${index},to,${formatPosition(travel([-13.5, 61.25], bearing, 3e5 + 2e4 * index))},${bearing}`;
});
const log = ["name,kind,position,bearing", ...rows].join("\n");

/** @type {number[]} */
const times = [];
await page.exposeFunction("record", (/** @type {number} */ time) => times.push(time));

/**
 * @param {string} title
 * @param {string} selector of a canvas
 */
async function drag(title, selector) {
  const canvas = page.locator(selector);
  // The pointer changes shape over a handle.
  const [x = NaN, y = NaN] = await canvas.evaluate((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    for (let clientY = top + 30; clientY < bottom; clientY += 6) {
      for (let clientX = left + 30; clientX < right; clientX += 6) {
        element.dispatchEvent(new PointerEvent("pointermove", { clientX, clientY }));
        if (element.style.cursor === "move") return [clientX, clientY];
      }
    }
    return [];
  });
  if (Number.isNaN(x)) throw new Error("there is no station to drag");
  await page.mouse.move(x, y + 2);
  await page.mouse.down();
  for (let step = 0; step < 300; step++) {
    if (step === 100) times.length = 0;
    await page.mouse.move(x + 10 + 8 * Math.sin(step / 5), y + 8 * Math.cos(step / 5));
  }
  await page.mouse.up();
  row(
    title,
    median(times),
    times.reduce((sum, time) => sum + time) / times.length,
    times.toSorted((a, b) => a - b)[Math.floor(0.95 * times.length)] ?? NaN,
  );
}

// The first and last listeners of an event bracket all that the page does for it.
await page.addInitScript(`{
  let start;
  addEventListener("pointermove", () => (start = performance.now()), true);
  addEventListener("pointermove", (event) => event.buttons && record(performance.now() - start));
}`);

row("A frame while dragging a station", "Script, median ms", "Mean", "95th percentile");
row("---", "---", "---", "---");

const contents = `import { init, readObservations } from "littrow"; import { mount } from "littrow/chart";
  await init();
  await mount(document.querySelector("#map"), { observations: readObservations(${JSON.stringify(log)}).observations }).ready;
  document.body.dataset.ready = "";`;
await page.route("**/bare", (route) =>
  route.fulfill({ contentType: "text/html", body: '<div id="map" style="width: 800px; height: 600px"></div>' }),
);
await page.goto(`${server.url}bare`);
await page.addScriptTag({
  type: "module",
  content: buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, format: "esm", write: false }).outputFiles[0]?.text,
});
await page.waitForSelector("[data-ready]");
await drag("One `littrow/chart` of 800 × 600, with its fix", "#map canvas");

await page.goto(server.url);
await page.waitForSelector("[data-ready]");
await page.setInputFiles("#file", { name: "log.csv", mimeType: "text/csv", buffer: Buffer.from(log) });
await page.getByText("Read 20 observations").waitFor();
await page.click("#import-close");
for (const name of ["chart", "diagram"])
  await drag(`The whole plotter (the fix, two views and the text), on its ${name}`, `#${name} canvas`);
await browser.close();
server.close();
