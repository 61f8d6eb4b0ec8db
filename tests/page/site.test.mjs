// The atlas, the survey page, the examples, and the accessibility of all.
import assert from "node:assert/strict";
import { test } from "node:test";
import { close, fixture } from "../node/support.mjs";
import { ORANGE, PHONE, downloaded, open, pixels, server, violations } from "./support.mjs";

for (const path of ["", "#example=hunt", "atlas.html", "survey.html", "live.html"]) {
  test(`axe finds no violation on /${path}, by day on a desk or by night on a phone`, async (t) => {
    for (const options of [{}, { ...PHONE, colorScheme: "dark" }]) {
      const page = await open(t, path, options);
      await page.evaluate(() => document.querySelectorAll("details:not(.menu)").forEach((details) => (details.open = true)));
      // What a fold holds is made once it is open.
      if (!path.endsWith("html")) await page.waitForSelector("#known");
      if (path === "") await page.fill("#entry-value", "wrong");
      assert.deepEqual(await violations(page), []);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width);
    }
  });
}

test("every plate of the atlas draws its figure, and redraws it when the bearing turns", async (t) => {
  const page = await open(t, "atlas.html");
  const plates = await page.locator(".plate").evaluateAll((all) => all.map(({ id }) => id));
  assert.equal(plates.length, 15);
  for (const id of plates) {
    const before = await pixels(page, `#${id} canvas`, ORANGE);
    await page.locator(`#${id} .controls input`).press("ArrowRight");
    assert.ok(before.length > 100, id);
    assert.notDeepEqual(await pixels(page, `#${id} canvas`, ORANGE), before, id);
  }
  await page.selectOption("#sheet-paper", "A3");
  assert.match(String(await downloaded(page, () => page.click("#sheet-download"))), /width="420mm"/);
});

test("the survey page fits an imported or a drawn area, converts both ways and tabulates sheets", async (t) => {
  const page = await open(t, "survey.html");
  const spec = async () => JSON.parse(await page.inputValue("#spec"));
  await page.click("#draw");
  for (const [x, y] of [
    [380, 200],
    [420, 220],
    [400, 260],
  ])
    await page.click("#area-chart canvas", { position: { x, y } });
  await page.click("#draw");
  assert.equal((await page.inputValue("#area")).trim().split("\n").length, 3);
  assert.ok((await spec()).lat0 > 0);
  await page.setInputFiles("#area-file", {
    name: "area.json",
    mimeType: "application/json",
    buffer: Buffer.from(fixture("madagascar.json")),
  });
  await page.getByText(/about \d+°.*S/).waitFor();
  close((await spec()).azimuth, 18.9, 3);
  await page.fill("#area", "1N 1E\nnonsense");
  await page.locator("#area").blur();
  assert.match(await page.textContent("#area-error"), /Line 2/);

  assert.equal(await page.inputValue("#grid"), "-401071.332\t253463.608");
  await page.fill("#convert-spec", "madagascar");
  await page.fill("#grid", "188333.848 1098841.091\nx");
  assert.match(await page.inputValue("#geographic"), /^16°11′23\.2[78]\d+″S 044°27′27\.2[56]\d+″E\n\?$/);
  assert.deepEqual(await page.locator("#sheet-table tbody tr:first-child td").allTextContents(), [
    "36°N to 40°N",
    "17.478",
    "17.526",
    "6.877",
    "0.050",
    "7.122",
  ]);
});

for (const name of ["d3", "ol", "leaflet", "maplibre"]) {
  test(`the ${name} example draws land and lines with the real library`, async (t) => {
    const page = await open(t, `examples/${name}.html`);
    const picture = (await page.locator("#map").screenshot()).toString("base64");
    await page.evaluate(async (picture) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(picture), (letter) => letter.charCodeAt(0))]));
      const canvas = Object.assign(document.createElement("canvas"), { id: "copy", width: image.width, height: image.height });
      document.body.appendChild(canvas).getContext("2d").drawImage(image, 0, 0);
    }, picture);
    assert.ok((await pixels(page, "#copy", [0xee, 0xe0, 0xb9])).length > 10_000);
    assert.ok((await pixels(page, "#copy", [0x00, 0x67, 0xa5])).length > 200);
    if (name !== "d3") {
      // Each map is centred on the fix, whose ellipse is orange.
      const [ellipse, box] = [await pixels(page, "#copy", ORANGE), await page.locator("#map").boundingBox()];
      close(
        [0, 1].map((axis) => ellipse.reduce((sum, pixel) => sum + pixel[axis], 0) / ellipse.length),
        [box.width / 2, box.height / 2],
        2,
      );
    }
  });
}

test("the API reference is on the site", async () => {
  assert.match(await (await fetch(`${server.url}api/functions/littrow.fix.html`)).text(), /no first guess/);
});

test("the footer links to the notices of the libraries, the font and the data", async (t) => {
  const page = await open(t, "atlas.html");
  const notices = await (
    await fetch(await page.locator("footer a", { hasText: "Licences" }).evaluate(({ href }) => href))
  ).text();
  const names = ["astronomy-engine", "preact", "maplibre-gl", "ol", "@fontsource/eb-garamond", "geographiclib-rs", "GSHHG"];
  for (const name of names) assert.match(notices, new RegExp(`^${name}\\b`, "m"));
  assert.match(notices, /Don Cross[^=]*Permission is hereby granted/);
  assert.match(notices, /SIL OPEN FONT LICENSE/);
});
