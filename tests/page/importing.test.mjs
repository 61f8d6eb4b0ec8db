// Tables: how they are shown, asked about, remembered and exported again.
import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import proj4 from "proj4";
import { init, parsePosition } from "littrow";
import { apart, close, fixture, travel, way } from "../node/support.mjs";
import { PHONE, downloaded, fromMenu, names, open, pick, reload, saved, server, unfold, violations } from "./support.mjs";

await init();

const SPOT = /^44°37\.87\d′N 110°25\.12\d′W$/;
const utm = proj4("+proj=utm +zone=12 +datum=WGS84");
const choose = (page, name) => page.locator("#import").getByRole("button", { name, exact: true }).click();
const roles = (page) => page.locator("#import select").evaluateAll((lists) => lists.map(({ value }) => value));
const report = (page) => page.textContent("#import-report");
const openCase = (page, name) => pick(page, `${name}.csv`, fixture(`cases/${name}.csv`));

async function paste(page, text) {
  await fromMenu(page, "paste");
  await page.fill("#paste-text", text);
  await page.click("#paste-read");
}

/** So many animals on each date, with three bearings for each fix. */
function herd(animals, dates) {
  const truths = new Map();
  const rows = dates.flatMap((date, day) =>
    Array.from({ length: animals }, (_, animal) => {
      const truth = travel([-110.4187, 44.6312], 18 * animal, 1500 + 400 * day);
      truths.set(`V${animal + 1} / ${date}`, utm.forward(truth));
      return [0, 1, 2].map((place) => {
        const [east, north] = utm.forward(travel(truth, 115 * place + 7 * animal, 900)).map(Math.round);
        return [
          `V${animal + 1}`,
          date,
          `09:${10 + 5 * place}`,
          east,
          north,
          ((way(utm.inverse([east, north]), truth).azi1 + 360) % 360).toFixed(3),
        ];
      });
    }).flat(),
  );
  return { truths, rows: [["Animal", "Date", "Time", "Easting", "Northing", "Azimuth"], ...rows] };
}

const tabbed = (rows) => rows.map((row) => row.join("\t")).join("\n");

test("a sheet of 60 rows in UTM over two dates gives its 20 fixes, and they come out again as one table", async (t) => {
  const page = await open(t);
  await fromMenu(page, "new");
  const { truths, rows } = herd(10, ["2024-06-03", "2024-06-04"]);
  await paste(page, tabbed(rows));
  await choose(page, "At each station, from it");
  assert.deepEqual(
    [await roles(page), await page.getAttribute("#position", "data-position")],
    [["group", "date", "time", "easting", "northing", "bearing"], "No fix"],
  );
  await page.fill("#import-grid", "UTM 99");
  await page.keyboard.press("Enter");
  await page.getByText("is not a zone from 1 to 60").waitFor();
  await page.fill("#import-grid", "UTM 12N");
  await page.keyboard.press("Enter");
  await page.getByText("Read 60 observations from Pasted cells, in 20 groups.").waitFor();
  assert.deepEqual(await violations(page), []);

  await paste(page, tabbed(rows));
  await page.getByText("had 60 of them already").waitFor();
  await reload(page);
  assert.match(await page.textContent("#page-range"), /of 60$/);
  await page.click("#export-fixes");
  const inUtc = page.locator("#zone-dialog").getByRole("button", { name: "UTC", exact: true });
  const [head, ...fixes] = String(await downloaded(page, () => inUtc.click()))
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  assert.deepEqual(
    fixes.map(([group]) => JSON.parse(group)),
    [...truths.keys()],
  );
  for (const fix of fixes) {
    const cell = (name) => fix[head.indexOf(name)];
    close([cell("easting"), cell("northing")].map(Number), truths.get(JSON.parse(fix[0])), 0.05);
    assert.deepEqual([cell("zone"), cell("count"), cell("time")], ["12T", "3", `${fix[0].slice(-11, -1)}T09:20:00Z`]);
  }
  for (const format of ["geojson", "gpx", "kml", "csv"]) {
    const text = String(await saved(page, `export-${format}`));
    assert.deepEqual(
      [...truths.keys()].filter((group) => !text.includes(group)),
      [],
    );
    if (format === "gpx") assert.ok(text.split("<trk>").every((track) => track.split("<trkpt").length <= 251));
  }
});

test("printing shows every fix, though the screen shows 200", async (t) => {
  const page = await open(t);
  const rows = Array.from({ length: 210 }, (_, group) => `${group},0,0,45\n${group},0,0.01,315`);
  await pick(page, "many.csv", `group,lat,lon,true bearing from\n${rows.join("\n")}`);
  await page.getByText("10 more are in the export").waitFor();
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal(await page.locator("#group-table tbody tr").count(), 210);
  assert.ok(
    await page
      .locator("#group-table")
      .evaluate((box) => box.scrollHeight <= box.clientHeight + 1 && box.scrollWidth <= box.clientWidth),
  );
});

test("each uncertainty about a table is a question, and nothing is plotted until it is answered", async (t) => {
  const page = await open(t, "#example=ocean", PHONE);
  for (const [name, answers, wanted] of [
    ["utm", ["UTM, northern hemisphere"], SPOT],
    ["two-positions", ["BuoyLatitude", "BuoyLongitude"], /^41°16\.[12]\d′S 174°0[23]\.\d\d′E$/],
    ["heading-beside-bearing", ["Relative to the heading"], SPOT],
    ["observers-own-speed", ["The observer's: leave them out"], /^44°37\.87\d?′N 110°25\.12\d?′W$/],
  ]) {
    await fromMenu(page, "new");
    await openCase(page, name);
    await choose(page, "At each station, from it");
    for (const answer of answers) {
      assert.match(await report(page), /Nothing has been read yet/, name);
      await choose(page, answer);
    }
    assert.match(await page.getAttribute("#position", "data-position"), wanted, name);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
  }
});

test("a role can be changed, the plot follows, and the answers are remembered for those headings", async (t) => {
  const page = await open(t);
  await openCase(page, "bearing-and-direction");
  await choose(page, "At each station, from it");
  await choose(page, "bearing");
  assert.doesNotMatch(await page.getAttribute("#position", "data-position"), SPOT);
  await page.getByLabel("Role of direction").selectOption("bearing");
  await page.getByLabel("Role of bearing").selectOption("heading");
  await choose(page, "Relative to the heading");
  assert.match(await page.getAttribute("#position", "data-position"), SPOT);
  assert.deepEqual(await names(page), ["K1", "K2"]);
  await page.fill("#entry-name", "Edited");
  assert.ok(await page.isHidden("#import"));

  await reload(page);
  await fromMenu(page, "new");
  await openCase(page, "bearing-and-direction");
  await page.getByText("Your last answers for these headings were used").waitFor();
  assert.match(await page.getAttribute("#position", "data-position"), SPOT);
});

test("a table with no header, and one in another encoding, open once the user has said what they hold", async (t) => {
  const page = await open(t);
  await pick(page, "bare.txt", "44.62359 -110.42258 20\n44.63688 -110.43006 125");
  await page.getByText("No column is the latitude or the longitude or the bearing").waitFor();
  for (const [place, role] of ["latitude", "longitude", "bearing"].entries())
    await page.getByLabel(`Role of Column ${place + 1}`).selectOption(role);
  await choose(page, "At each station, from it");
  assert.match(await page.getAttribute("#position", "data-position"), SPOT);
  assert.equal(await page.textContent("#stations summary"), "Lists of stations");

  await pick(
    page,
    "gbk.csv",
    Buffer.from(
      "name,lat,lon,bearing from\n\xb1\xb1,44.62359,-110.42258,20\xa1\xe3\n\xc4\xcf,44.63688,-110.43006,125\xa1\xe3",
      "latin1",
    ),
  );
  await page.getByText("It seems to be GBK").waitFor();
  await choose(page, "Chinese (GBK)");
  assert.deepEqual(await names(page), ["北", "南"]);
});

test("a workbook opens through a script that is fetched only then, and a KMZ as stations", async (t) => {
  const page = await open(t);
  const isLoaded = () =>
    page.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => name.includes("workbook")));
  assert.equal(await isLoaded(), false);
  await pick(page, "log.xlsx", fixture("log.xlsx", null));
  await choose(page, "At each station, from it");
  await choose(page, "UTM, northern hemisphere");
  assert.match(await page.getAttribute("#position", "data-position"), SPOT);
  await unfold(page);
  assert.deepEqual([await page.inputValue("#entry-time"), await isLoaded()], ["2024-06-03 09:42:10", true]);

  const kml = "<kml><Placemark><name>Cairn</name><Point><coordinates>-2,56</coordinates></Point></Placemark></kml>";
  await pick(page, "marks.kmz", zipSync({ "doc.kml": strToU8(kml) }));
  await page.getByText("list of 1 station.").waitFor();
  await pick(page, "other.zip", zipSync({ "a.txt": strToU8("a") }));
  await page.getByText("not an .xlsx workbook").waitFor();
});

test("a plot of version 2, its link, and remembered answers of version 1 open whole", async (t) => {
  const file = fixture("plot-v2.json");
  const localStorage = Object.entries(JSON.parse(fixture("storage-v2.json"))).map(([name, value]) => ({ name, value }));
  const storageState = { cookies: [], origins: [{ origin: new URL(server.url).origin, localStorage }] };
  const pages = [await open(t), await open(t, fixture("link-v2.txt").trim()), await open(t, "", { storageState })];
  await pick(pages[0], "plot.json", file);
  await pages[0].getByText("Opened plot.json").waitFor();
  for (const page of pages) {
    assert.deepEqual(JSON.parse(await saved(page, "save")), JSON.parse(file));
    assert.match(await page.textContent("#own-position"), /^12T 54610\d 494214\d$/);
  }
  await openCase(pages[2], "utm");
  await pages[2].getByText("Read 3 observations").waitFor();
});

test("a log that only names its stations asks for their list, and finds it by itself the next time", async (t) => {
  const page = await open(t);
  await openCase(page, "by-post");
  await page.locator("#import-list").waitFor();
  await page.setInputFiles("#import-stations", {
    name: "posts.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(fixture("cases/posts.csv")),
  });
  await choose(page, "At each station, from it");
  await page.locator('[data-position^="14°00."][data-position$="N 106°42.300′E"]').first().waitFor();
  await reload(page);
  await pick(page, "again.csv", "post,group,bearing\n b ,g1,315\nA,g1,45\nC,g1,0");
  await page.getByText('so their rows were left out: "C"').waitFor();
  assert.deepEqual([await names(page), await page.isVisible("#import-list")], [["B", "A"], true]);
});

test("a log of trials is calibrated from in four taps", async (t) => {
  const page = await open(t);
  const rows = Array.from({ length: 24 }, (_, row) => {
    const truth = travel([-53.98, 48.35], 45 * (row % 8), 2000);
    const [lon, lat] = travel(truth, 47 * row, 500);
    return [row % 8, lat, lon, (way([lon, lat], truth).azi1 + 360 + (row % 3 ? 2 : 14)) % 360, truth[1], truth[0]].join();
  });
  // Open, and the file, are the first two.
  await pick(page, "trials.csv", ["trial,lat,lon,bearing,true_lat,true_lon", ...rows].join("\n"));
  await choose(page, "At each station, from it");
  await choose(page, "Calibrate from its 8 trials");
  await page.getByText(/Half of your 24 trial bearings were within 2\.0°, and 95% within 14\.0°/).waitFor();
  await page.locator("summary", { hasText: "Trial on a known position" }).click();
  assert.match(await page.textContent("#trials-held"), /in [78] of 8 trials/);
  assert.equal(await page.locator("#trial-report table").last().locator("tbody tr").count(), 8);
  await page.locator("#trial-report").screenshot({ path: "tests/output/trial-report.png" });
  assert.equal(JSON.parse(await page.evaluate(() => localStorage.getItem("littrow.calibration"))).trials, 8);
});

test("a plot in UTM shows and takes its stations in UTM, and its list follows the filter", async (t) => {
  const page = await open(t);
  await pick(page, "herd.tsv", tabbed(herd(8, ["2024-06-03", "2024-06-04"]).rows));
  await choose(page, "At each station, from it");
  await page.fill("#import-grid", "UTM 12N");
  await page.keyboard.press("Enter");
  await page.waitForSelector("#entry-station");
  const [, zone, east, north] = /^(12.*) (\d{6})\S* (\d{7})\S*$/.exec(await page.inputValue("#entry-station"));
  const before = await page.getAttribute("#position", "data-position");
  await page.fill("#entry-station", `${Number(east) + 300} ${north}`);
  assert.notEqual(await page.getAttribute("#position", "data-position"), before);
  await page.fill("#entry-station", `${east}, ${north}`);
  assert.ok(apart(parsePosition(await page.getAttribute("#position", "data-position")), parsePosition(before)) < 25);
  const { entries } = JSON.parse(await saved(page, "save"));
  assert.ok(entries[0].station.startsWith(zone));
  await page.fill("#filter-from", "2024-06-04");
  assert.equal(await page.locator("#entries li").count(), entries.length / 2);
});

test("local times are asked about, and the fixes leave for ctmm with their animals apart", async (t) => {
  const page = await open(t, undefined, { timezoneId: "America/Denver" });
  await pick(page, "herd.tsv", tabbed(herd(2, ["2024-06-03", "2024-06-04"]).rows));
  await choose(page, "At each station, from it");
  await page.fill("#import-grid", "UTM 12N");
  await page.keyboard.press("Enter");
  await choose(page, "This device's: America/Denver");
  await page.getByText("Which zone are its times in?", { exact: true }).waitFor();
  const rows = String(await saved(page, "export-movebank")).split("\r\n");
  assert.deepEqual(
    [rows[0].split(",")[0], rows[4].split(",").slice(0, 2)],
    ["individual-local-identifier", ['"V2"', "2024-06-04 15:20:00"]],
  );
  assert.match(String(await saved(page, "export-table")), /,"Animal","Date"\r\n/);
});

test("version 4 of a plot opens whole", async (t) => {
  const [fromFile, fromLink] = [await open(t), await open(t, fixture("link-v4.txt").trim())];
  await pick(fromFile, "plot.json", fixture("plot-v4.json"));
  await fromFile.getByText("Opened plot.json").waitFor();
  for (const page of [fromFile, fromLink])
    assert.deepEqual(JSON.parse(await saved(page, "save")), JSON.parse(fixture("plot-v4.json")));
});
