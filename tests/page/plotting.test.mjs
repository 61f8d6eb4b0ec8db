import assert from "node:assert/strict";
import { test } from "node:test";
import { formatPosition, init, locus, parsePosition } from "littrow";
import { apart, close, fixture, observe } from "../node/support.mjs";
import { OCEAN_FIX, ORANGE, PHONE, names, open, pick, pixels, pointAt, saved, settled, unfold } from "./support.mjs";

await init();
const shown = async (page) => parsePosition(await page.getAttribute("#position", "data-position"));

test("the ocean example is the sample log", async (t) => {
  const page = await open(t);
  const first = await page.getAttribute("#position", "data-position");
  assert.match(first, OCEAN_FIX);
  await pick(page, "log.csv", fixture("sample-log.csv"));
  await page.getByText("Read 4 observations").waitFor();
  assert.equal(await page.getAttribute("#position", "data-position"), first);
});

test("typed bearings give the right fix, and the line and the circle are painted where they belong", async (t) => {
  const page = await open(t, "#example=ocean", { deviceScaleFactor: 2 });
  const ship = [-30, 45];
  const bearings = [
    [-9, 38.7],
    [-52.7, 47.6],
    [-8.5, 51.8],
  ].map((station) => observe("to", ship, station));
  await page.click("#new");
  await page.click("#task-position");
  await page.selectOption("#setting-north", "true");
  for (const [index, { station, bearing }] of bearings.entries()) {
    if (index > 0) await page.click("#add");
    await page.fill("#entry-station", formatPosition(station));
    await page.fill("#entry-value", bearing.toFixed(6));
  }
  assert.ok(apart(await shown(page), ship) < 20);
  await page.locator(".entry").first().click();
  const curve = locus(bearings[0], { earth: "sphere", tolerance: 100 }).geometry.coordinates[0];
  for (const [diagram, word] of [
    ["littrow", "straight line"],
    ["medium", "circle"],
    ["polar", "circle"],
    ["exponent2", "circle"],
  ]) {
    await page.selectOption("#view-diagram", diagram);
    assert.match(await page.textContent("#diagram-caption"), new RegExp(word));
    const [box, painted] = [await page.locator("#diagram canvas").boundingBox(), await pixels(page, "#diagram canvas", ORANGE)];
    const places = [];
    for (const lon of [-22, -33, -44])
      places.push(
        await pointAt(
          page,
          "diagram",
          parsePosition,
          curve.find((at) => at[0] < lon),
        ),
      );
    const gap = ([x, y]) => Math.min(...painted.map((pixel) => Math.hypot(box.x + pixel[0] - x, box.y + pixel[1] - y)));
    assert.ok(
      places.every((place) => gap(place) < 1.5),
      `${diagram}: ${places.map(gap)}`,
    );
    const [[ax, ay], [bx, by], [cx, cy]] = places;
    const bend = Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / Math.hypot(cx - ax, cy - ay);
    assert.ok(diagram === "littrow" ? bend < 1 : bend > 3, `${diagram} bends by ${bend}`);
  }
});

test("an error is shown at its field, keeps the text, and leaves the observation out by name", async (t) => {
  const page = await open(t);
  await page.fill("#entry-station", "91°00'N 5°W");
  assert.match(await page.textContent("#entry-station-error"), /at most 90°/);
  assert.match(await page.textContent("#warnings"), /Left out until corrected: Vestmannaeyjar/);
  await page.reload();
  await page.waitForSelector("#entry-station-error");
  assert.equal(await page.inputValue("#entry-station"), "91°00'N 5°W");
  await page.click("#settings summary");
  await page.fill("#setting-deviation", "000 1E\n090 nonsense");
  assert.equal(await page.getAttribute("#position", "data-position"), "No fix");
  assert.match(await page.textContent("#setting-deviation-error"), /number/);
});

test("a compass bearing shows each step to true", async (t) => {
  const page = await open(t);
  const before = await page.getAttribute("#position", "data-position");
  await page.click("#settings summary");
  await page.fill("#setting-deviation", "000 1E\n180 3E");
  await unfold(page);
  await page.selectOption("#entry-reference", "compass");
  await page.fill("#entry-heading", "90");
  await page.fill("#entry-variation", "10W");
  await page.fill("#entry-value", "315,8");
  assert.deepEqual(await page.locator("#steps td:last-child").allTextContents(), ["315.8°", "317.8°", "307.8°", "307.8°"]);
  assert.equal(await page.getAttribute("#position", "data-position"), before);
});

test("switching off, deleting, undo and redo, by keyboard", async (t) => {
  const page = await open(t);
  const [before, all] = [await page.getAttribute("#position", "data-position"), await names(page)];
  await page.getByLabel("Use Barra").press("Space");
  assert.notEqual(await page.getAttribute("#position", "data-position"), before);
  await page.getByLabel("Delete Myggenes").press("Enter");
  await page.locator("#entry-name").pressSequentially("New ");
  for (let count = 0; count < 3; count++) await page.keyboard.press("Control+z");
  assert.deepEqual([await page.getAttribute("#position", "data-position"), await names(page)], [before, all]);
  for (let count = 0; count < 2; count++) await page.keyboard.press("Control+Shift+z");
  assert.deepEqual(await names(page), all.toSpliced(2, 1));
  await page.locator("#chart canvas").press("ArrowRight");
  const first = parsePosition(await page.textContent("#chart-readout"));
  await page.keyboard.press("ArrowRight");
  assert.ok(parsePosition(await page.textContent("#chart-readout"))[0] > first[0] + 1);
});

test("dragging a station moves it and the fix, and is undone in one step", async (t) => {
  const page = await open(t);
  const before = await page.getAttribute("#position", "data-position");
  for (const view of ["chart", "diagram"]) {
    const [from, to] = [
      await pointAt(page, view, parsePosition, [-20.288, 63.4]),
      await pointAt(page, view, parsePosition, [-19, 62.5]),
    ];
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 5 });
    assert.notEqual(await page.getAttribute("#position", "data-position"), before);
    await page.mouse.up();
    close(parsePosition(await page.inputValue("#entry-station")), [-19, 62.5], 0.06);
    await page.click("#undo");
    assert.equal(await page.getAttribute("#position", "data-position"), before);
    await page.click(`#${view === "chart" ? "diagram" : "chart"}-fit`);
  }
});

test("a finger held on the ring turns the bearing to pass through where it is let go", async (t) => {
  const page = await open(t, "#example=ocean", { hasTouch: true });
  const box = await page.locator("#chart canvas").boundingBox();
  const painted = await pixels(page, "#chart canvas", ORANGE);
  const station = await pointAt(page, "chart", parsePosition, [-20.288, 63.4]);
  // The ring is 36 to 72 pixels along the line, within a fingertip of its point at 54.
  const [x, y] = painted.find(
    ([x, y]) => Math.abs(Math.hypot(box.x + x - station[0], box.y + y - station[1]) - 54) < 1 && box.y + y > station[1] + 20,
  );
  const touch = await page.context().newCDPSession(page);
  for (const [type, down] of [
    ["touchStart", 0],
    ["touchMove", 60],
    ["touchMove", 140],
  ]) {
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: box.x + x, y: box.y + y + down }] });
    if (down === 0) await page.waitForTimeout(700);
  }
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  assert.ok(Number(await page.inputValue("#entry-value")) > 330);
  assert.equal(await page.inputValue("#entry-station"), "63°23.98′N 020°17.30′W");
  assert.ok((await pixels(page, "#chart canvas", ORANGE)).some((pixel) => Math.hypot(pixel[0] - x, pixel[1] - y - 140) < 18));
});

test("at 360 px nothing overflows, a pinch zooms, and a finer coast then loads", async (t) => {
  const page = await open(t, "#example=ocean", PHONE);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.locator("#chart canvas").scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator("#chart canvas").boundingBox();
  const span = async () => {
    const lons = [];
    for (const share of [0.3, 0.7]) {
      await page.touchscreen.tap(x + share * width, y + 0.85 * height);
      lons.push(parsePosition(await page.textContent("#chart-readout"))[0]);
    }
    return lons[1] - lons[0];
  };
  const [before, touch, fine] = [
    await span(),
    await page.context().newCDPSession(page),
    page.waitForResponse(/coast-10m|coast\/index/),
  ];
  const fingers = (gap) => [-1, 1].map((side, id) => ({ id, x: x + width / 2 + side * gap, y: y + 0.75 * height }));
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(20) });
  for (const gap of [40, 80, 120, 160])
    await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(gap) });
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  close(before / (await span()), 8, 0.2);
  await page.locator("#chart canvas").press("+");
  assert.ok((await fine).ok());
});

test("each example gives the position that it was made from", async (t) => {
  const page = await open(t);
  for (const [name, truth, metres] of [
    ["polar", [35, 86.2], 1e4],
    ["sextant", [14.13, 40.66], 50],
    ["running", [-5.678, 48.94], 3e3],
    ["hunt", [-5.35, 51.25], 3e3],
  ]) {
    await page.selectOption("#examples", name);
    assert.ok(apart(await shown(page), truth) < metres, name);
    assert.match(await page.textContent("#chart-caption"), name === "polar" ? /^Polar/ : /^Mercator/);
  }
  assert.match(await page.textContent("#warnings"), /Lundy: set aside/);
});

test("every diagram and chart draws every example, with every overlay", async (t) => {
  const page = await open(t);
  for (const name of ["atlantic", "ocean", "polar", "hunt", "sextant", "running"]) {
    await page.selectOption("#examples", name);
    for (const overlay of ["shortcuts", "bands", "tissot", "equalScale"]) await page.check(`#view-${overlay}`);
    await settled(page);
    const failures = await page.evaluate(async () => {
      const found = [];
      for (const option of document.querySelectorAll("figure option")) {
        option.selected = true;
        option.parentElement.dispatchEvent(new Event("input"));
        await new Promise((wake) => setTimeout(wake));
        if (document.querySelector("[id^=notice-view]"))
          found.push(`${option.value}: ${document.querySelector("#notices").textContent}`);
      }
      return found;
    });
    assert.deepEqual(failures, [], name);
  }
  await page.selectOption("#examples", "ocean");
  await page.check("#view-shortcuts");
  const [great, rhumb] = (await page.locator("#miss-table tbody tr:first-child td").allTextContents()).slice(1).map(parseFloat);
  // At 230 NM, the whole and the half of a convergency of 6.0°.
  close(
    [great, rhumb],
    [6, 3].map((degrees) => (230 * degrees * Math.PI) / 180),
    0.5,
  );
});

test("a hostile name stays text on the page and in every export", async (t) => {
  const page = await open(t);
  const hostile = ["<img src=x onerror=alert(1)>", "=1+1"];
  await pick(page, "<b>.csv", fixture("sample-log.csv").replace("Vestmannaeyjar", hostile[0]).replace("Djupivogur", hostile[1]));
  await page.getByText("Read 4 observations").waitFor();
  await page.click("#words summary");
  await page.check("#view-shortcuts");
  assert.deepEqual([(await names(page)).slice(0, 2), await page.locator("img").count()], [hostile, 0]);
  for (const [format, tag] of [
    ["gpx", "name"],
    ["kml", "name"],
    ["diagram-svg", "text"],
    ["chart-svg", "text"],
  ]) {
    const texts = await page.evaluate(
      ([xml, tag]) => {
        const parsed = new DOMParser().parseFromString(xml, "application/xml");
        return parsed.querySelector("parsererror, img")
          ? []
          : [...parsed.querySelectorAll(tag)].map((element) => element.textContent);
      },
      [String(await saved(page, `export-${format}`)), tag],
    );
    assert.ok(
      hostile.every((name) => texts.includes(name)),
      format,
    );
  }
  assert.ok(JSON.parse(await saved(page, "export-geojson")).features.some(({ properties }) => properties.name === hostile[0]));
  assert.match(String(await saved(page, "export-csv")), /^station,"'=1\+1",/m);
  assert.equal((await saved(page, "export-chart-png")).toString("latin1", 1, 4), "PNG");
});
