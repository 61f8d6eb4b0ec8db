// What a visitor and a developer see first: the line and the circle, the manual, and the developers' page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { installed } from "./phone.mjs";
import { ORANGE, PHONE, open, pixels, server, settled, violations } from "./support.mjs";

/** The greatest share of the selected bearing's pixels, its labels among them, that lie on one straight line. */
async function straightness(page) {
  const painted = await pixels(page, "#diagram canvas", ORANGE);
  const ends = painted.filter((_, index) => index % Math.ceil(painted.length / 30) === 0);
  const along = ([x0, y0], [x1, y1]) =>
    painted.filter(([x, y]) => Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) < 2 * Math.hypot(x1 - x0, y1 - y0)).length;
  return Math.max(...ends.flatMap((one) => ends.map((other) => along(one, other)))) / painted.length;
}

/** Presses a button, and counts the different pictures that the diagram shows until the page is still. */
const picturesAfter = (page, id) =>
  page.evaluate(async (button) => {
    const seen = new Set();
    document.getElementById(button).click();
    do {
      await new Promise(requestAnimationFrame);
      seen.add(document.querySelector("#diagram canvas").toDataURL());
    } while (document.body.hasAttribute("data-busy"));
    return seen.size;
  }, id);

test("the diagram bends the bearing from a line to a circle and back, or changes at once if motion is reduced", async (t) => {
  const page = await open(t, "", PHONE);
  assert.ok((await straightness(page)) > 0.55 && (await page.getAttribute("#show-line", "aria-pressed")) === "true");
  assert.ok((await picturesAfter(page, "show-circle")) > 3);
  assert.match(await page.textContent("#diagram-caption"), /^Exponent 2.*exactly a circle/);
  assert.ok((await straightness(page)) < 0.35);
  assert.deepEqual(await violations(page), []);
  await page.emulateMedia({ reducedMotion: "reduce" });
  assert.ok((await picturesAfter(page, "show-line")) <= 3);
  assert.match(await page.textContent("#diagram-caption"), /exactly a straight line/);
});

test("a position has the digits that its region supports", async (t) => {
  // The regions reach some 40 NM and a few metres from their fixes.
  for (const [example, form] of [
    ["atlantic", /^\d+°\d\d′N/],
    ["sextant", /^\d+°\d\d\.\d{3}′N/],
  ])
    assert.match(await (await open(t, `#example=${example}`)).textContent("#position"), form);
});

test("the page links to a section of the manual, which opens with its pictures and with no signal", async (t) => {
  const [{ page, context }, host] = await installed(t);
  host.close();
  await settled(page);
  const [manual] = await Promise.all([context.waitForEvent("page"), page.getByText("How the region is found").click()]);
  await manual.waitForLoadState();
  assert.equal(await manual.textContent(":target"), "The posterior");
  assert.ok(await manual.locator("img").evaluateAll((all) => all.length === 3 && all.every((one) => one.naturalWidth > 0)));
  assert.deepEqual(await violations(manual), []);
});

test("the developers' page has an install line and runs its example, and the reference has a front page", async (t) => {
  const page = await open(t, "examples/index.html");
  assert.match(await page.textContent("main"), /npm install[^]*littrow\/core/);
  assert.match(await page.textContent("#position"), /^61°1\d′N 013°[23]\d′W$/);
  assert.deepEqual(await violations(page), []);
  assert.match(await (await fetch(`${server.url}api/index.html`)).text(), /href="\.\.\/manual\/sky\.html"/);
});
