// Every screen at each size, by day and by night and at twice the font. With LITTROW_SHOTS each is pictured.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fromMenu, profile, server, settled, violations, visit } from "./support.mjs";

const TOUCH = { hasTouch: true, isMobile: true };
const SIZES = {
  narrow: { viewport: { width: 320, height: 640 }, ...TOUCH },
  night: { viewport: { width: 390, height: 780 }, ...TOUCH, colorScheme: "dark" },
  sideways: { viewport: { width: 780, height: 390 }, ...TOUCH },
  large: { viewport: { width: 390, height: 780 }, ...TOUCH, font: 32 },
  desk: { viewport: { width: 1360, height: 860 } },
};

/** The texts that are cut by their own box or by the screen's side. Tables scroll, and some words are only for readers. */
const clipped = (page) =>
  page.locator("button, summary, label, input, textarea, h2, p").evaluateAll((all) =>
    all
      .filter((one) => one.checkVisibility() && one.clientWidth > 1 && !one.closest(".scroll"))
      .filter((one) => one.scrollWidth > one.clientWidth + 1 || one.getBoundingClientRect().right > innerWidth + 1)
      .map((one) => one.id || one.textContent),
  );

async function* screens(page) {
  yield "opening";
  await page.click("#new");
  yield "question";
  await page.click("#task-position");
  for (const [station, value] of [
    ["50 39.73N 1 35.50W", "112"],
    ["50 42.48N 1 33.03W", "68"],
  ]) {
    if (value === "68") await page.click("#add");
    await page.fill("#entry-station", station);
    await page.fill("#entry-value", value);
  }
  await page.evaluate(() => scrollTo(0, 0));
  yield "fix";
  await page.click("#more summary");
  yield "menu";
  await fromMenu(page, "add-plot");
  yield "team";
  await page.goto(`${server.url}live.html#example`);
  await page.waitForSelector("#arrow");
  await page.click("#pause");
  await page.evaluate(() => scrollTo(0, 0));
  yield "live";
}

for (const [size, { font = 16, ...options }] of Object.entries(SIZES)) {
  test(`no screen is clipped or fails axe: ${size}`, async (t) => {
    const page = await visit(await profile(t, options), "");
    await (await page.context().newCDPSession(page)).send("Page.setFontSizes", { fontSizes: { standard: font } });
    for await (const name of screens(page)) {
      await settled(page);
      if (process.env.LITTROW_SHOTS) await page.screenshot({ path: `tests/output/face-${size}-${name}.png` });
      const measured = await page.evaluate(() => [
        document.documentElement.scrollWidth,
        parseFloat(getComputedStyle(document.body).fontSize),
      ]);
      assert.deepEqual([name, await clipped(page), measured], [name, [], [options.viewport.width, 0.875 * font]]);
      if (["night", "desk"].includes(size)) assert.deepEqual([name, await violations(page)], [name, []]);
    }
  });
}

test("a field's focus ring lies within it, and the API reference has the site's paper and type", async (t) => {
  const page = await visit(await profile(t));
  await page.focus("#entry-value");
  const style = (selector, name) =>
    page
      .locator(selector)
      .first()
      .evaluate((one, name) => getComputedStyle(one)[name], name);
  assert.equal(
    parseFloat(await style("#entry-value", "outlineOffset")) + parseFloat(await style("#entry-value", "outlineWidth")),
    0,
  );
  const paper = await style("body", "backgroundColor");
  await page.goto(`${server.url}api/functions/littrow.fix.html`);
  assert.deepEqual([await style("body", "backgroundColor"), /EB Garamond/.test(await style("h1", "fontFamily"))], [paper, true]);
  await page.getByRole("link", { name: "Plotter" }).click();
  await page.waitForSelector("[data-ready]");
});
