// Every example on every diagram, and every slider of the atlas at its ends. With LITTROW_SHOTS each is pictured.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open } from "./support.mjs";

const LINES = [
  [0xc2, 0x4e, 0x00],
  [0x00, 0x67, 0xa5],
  [0x00, 0x79, 0x5a],
];

/** How many pixels of a canvas are of the line's colour, of land beyond the frame, and in a solid dot of ink. */
function survey(page, selector, line) {
  return page.locator(selector).evaluate((canvas, wanted) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    const is = (x, y, colour, slack) =>
      colour.every((value, channel) => Math.abs(data[4 * (y * width + x) + channel] - value) < slack);
    const found = { line: 0, spilt: 0, dot: 0 };
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const isMargin = Math.min(x, y, width - 1 - x, height - 1 - y) < 15;
        if (isMargin) found.spilt += is(x, y, [0xee, 0xe0, 0xb9], 2) || is(x, y, wanted, 12);
        else if (is(x, y, wanted, 12)) found.line++;
        else if (Math.min(x, y, width - x, height - y) > 25)
          found.dot += [-1, 0, 1].every((dx) => [-1, 0, 1].every((dy) => is(x + dx, y + dy, [0x1d, 0x28, 0x2e], 12)));
      }
    }
    return found;
  }, line);
}

const picture = (page, selector, name) =>
  process.env.LITTROW_SHOTS && page.locator(selector).screenshot({ path: `tests/output/sweep-${name}.png` });

test("each diagram frames each example's fix and line, or says why not and offers one that does", async (t) => {
  const [page, failures] = [await open(t), []];
  const diagrams = await page.locator("#view-diagram option").evaluateAll((all) => all.map(({ value }) => value).slice(1));
  for (const name of ["atlantic", "ocean", "polar", "hunt", "sextant", "running"]) {
    await page.selectOption("#examples", name);
    if (await page.isHidden("#diagram")) await page.getByRole("button", { name: "Diagram", exact: true }).click();
    for (const diagram of diagrams) {
      await page.selectOption("#view-diagram", diagram);
      await picture(page, "figure:has(#diagram)", `${name}-${diagram}`);
      const isRefused = /cannot show this plot: /.test(await page.textContent("#diagram-caption"));
      const { spilt } = await survey(page, "#diagram canvas", LINES[name === "running" ? 2 : 0]);
      if (isRefused) await page.click("#better");
      const { line, dot } = await survey(page, "#diagram canvas", LINES[name === "running" ? 2 : 0]);
      if (spilt > 0 || line < 60 || dot === 0) failures.push(`${name} on ${diagram}: ${spilt} ${line} ${dot}`);
    }
  }
  assert.deepEqual(failures, []);
});

test("a transmitter's bearing is straight on the gnomonic, and zooming keeps the fix in view", async (t) => {
  const page = await open(t, "#example=hunt");
  assert.match(await page.textContent("#diagram-caption"), /^Gnomonic: St Ann's Head's bearing is exactly a straight line/);
  for (const plate of ["chart", "diagram"]) {
    for (let count = 0; count < 6; count++) await page.click(`#${plate}-in`);
    assert.ok((await survey(page, `#${plate} canvas`, LINES[0])).dot > 0, plate);
  }
});

test("at the ends of each slider of the atlas, the line is in view or the reason is given", async (t) => {
  const [page, failures] = [await open(t, "atlas.html"), []];
  for (const id of await page.locator(".plate").evaluateAll((all) => all.map((plate) => plate.id))) {
    for (const [index, slider] of (await page.locator(`#${id} input`).all()).entries()) {
      for (const end of ["Home", "End"]) {
        await slider.press(end);
        await picture(page, `#${id} canvas`, `atlas-${id}-${index}-${end}`);
        const { line, spilt } = await survey(page, `#${id} canvas`, LINES[0]);
        if (spilt > 0 || (line < 60 && !(await page.textContent(`#${id} .lack`))))
          failures.push(`${id} ${index} ${end}: ${spilt} ${line}`);
      }
      await page.locator(`#${id} button`).click();
    }
  }
  assert.deepEqual(failures, []);
});
