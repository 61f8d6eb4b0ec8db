import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after } from "node:test";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { parsePosition as parsed } from "littrow";
import { launch } from "../../scripts/lib/browser.mjs";
import { serve } from "../../scripts/lib/serve.mjs";

export const SITE = process.env.LITTROW_SITE ?? "site";

// From a sub-path, as on a project's pages.
export const server = await serve(SITE, { base: "/some/where/" });
export const browser = await launch();
after(async () => {
  await browser.close();
  server.close();
});

/** Waits until the page has shown all that follows from what was done to it. */
export const settled = (page) => page.waitForFunction(() => !document.body?.hasAttribute("data-busy"));

// The fixes come from workers, so whatever reads the page first waits for them.
{
  const page = await browser.newPage();
  for (const [sample, pageOf, readers] of [
    [page, (self) => self, ["textContent", "getAttribute", "inputValue", "isHidden", "isVisible"]],
    [
      page.locator("body"),
      (self) => self.page(),
      ["allTextContents", "count", "evaluate", "evaluateAll", "boundingBox", "screenshot"],
    ],
  ]) {
    const prototype = Object.getPrototypeOf(sample);
    for (const [name, read] of readers.map((name) => [name, prototype[name]]))
      prototype[name] = async function (...given) {
        await settled(pageOf(this));
        return read.apply(this, given);
      };
  }
  await page.close();
}

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };
export const OCEAN_FIX = /^61°14\.\d\d′N 013°29\.\d\d′W$/;

/** A browser profile for one test, which fails if a page throws, raises an alert or contacts another host. */
export async function profile(t, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1360, height: 860 }, serviceWorkers: "block", ...options });
  context.setDefaultTimeout(30_000);
  const faults = [];
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on("dialog", (dialog) => (dialog.type() === "beforeunload" ? dialog.accept() : faults.push(dialog.message())));
  context.on("request", (request) => /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return context;
}

export const ready = (page) => page.waitForSelector("[data-ready]");

export async function visit(context, path = "#example=ocean") {
  const page = await context.newPage();
  await page.goto(path.startsWith("http") ? path : server.url + path);
  await ready(page);
  return page;
}

export const open = async (t, path, options) => visit(await profile(t, options), path);

export async function reload(page) {
  await settled(page);
  await page.reload();
  await ready(page);
}

export const pick = (page, name, contents) =>
  page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(contents) });

export async function fromMenu(page, id) {
  if (await page.isHidden(`#${id}`)) await page.click("#more summary");
  await page.click(`#${id}`);
}

export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

export const saved = async (page, id) => downloaded(page, () => fromMenu(page, id));

/** Opens the rest of the selected row's fields. */
export const unfold = (page) => page.click("#details > summary");

export const names = (page) => page.locator(".entry b").allTextContents();

/** The CSS pixels of a canvas that have exactly a colour, or very nearly. */
export function pixels(page, selector, colour) {
  return page.locator(selector).evaluate((canvas, wanted) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const [found, ratio] = [[], canvas.width / canvas.clientWidth];
    for (let index = 0; index < data.length / 4; index++) {
      if (wanted.every((value, channel) => Math.abs(data[4 * index + channel] - value) < 12)) {
        found.push([((index % canvas.width) + 0.5) / ratio, (Math.floor(index / canvas.width) + 0.5) / ratio]);
      }
    }
    return found;
  }, colour);
}

export const ORANGE = [0xc2, 0x4e, 0x00];

/** Page coordinates at which a view shows a position, found by steering the pointer by the view's own readout. */
export async function pointAt(page, view, parsePosition, wanted) {
  const box = await page.locator(`#${view} canvas`).boundingBox();
  const read = async ([x, y]) => {
    await page.mouse.move(x, y);
    return parsePosition(await page.textContent(`#${view}-readout`));
  };
  let [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  for (let round = 0; round < 5; round++) {
    const [here, right, down] = [await read([x, y]), await read([x + 4, y]), await read([x, y + 4])];
    const [[a, c], [b, d], [e, f]] = [right, down, wanted].map((at) => [at[0] - here[0], at[1] - here[1]]);
    [x, y] = [x + (4 * (e * d - b * f)) / (a * d - b * c), y + (4 * (a * f - e * c)) / (a * d - b * c)];
  }
  return [x, y];
}

export async function violations(page) {
  await settled(page);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(" ")}`);
}

/** Waits until the chart has a colour at a position. */
export async function paints(page, position, colour) {
  const at = await pointAt(page, "chart", parsed, position);
  await page.waitForFunction(
    ([[x, y], wanted]) => {
      const canvas = document.querySelector("#chart canvas");
      const { left, top } = canvas.getBoundingClientRect();
      return wanted.every(
        (value, channel) => Math.abs(canvas.getContext("2d").getImageData(x - left, y - top, 1, 1).data[channel] - value) < 14,
      );
    },
    [at, colour],
  );
}

/** The link of a plot of one's own position, with a row for each station and value. */
export function linkTo(rows) {
  const entries = rows.map(([station, value]) => ({ station, value }));
  const plot = {
    format: "littrow-plot",
    version: 3,
    title: "Test",
    entries,
    settings: { task: "position" },
    view: {},
    selected: 0,
  };
  return `#plot=3.${gzipSync(JSON.stringify(plot)).toString("base64url")}`;
}
