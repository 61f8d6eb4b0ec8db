// The command `littrow`, as a shell runs it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { exportPlot, init, readObservations } from "littrow";
import { TRANSMITTER, drive } from "./drive.mjs";
import { apart, close, draws, travel, way } from "./support.mjs";

await init();
const home = mkdtempSync(join(tmpdir(), "littrow-"));
after(() => rmSync(home, { recursive: true }));

const littrow = (args, input = "") =>
  spawnSync(process.execPath, ["bin/littrow.mjs", ...args], { input, encoding: "utf8", maxBuffer: 1 << 27 });
const CASES = "tests/fixtures/cases";
const cells = (text, row) => text.split("\r\n")[row].split(",");

/** Three bearings, 4° out, on each of some days for two animals. */
function season(days) {
  const between = draws(5);
  const rows = Array.from({ length: 2 * days }, (_, fix) => {
    const truth = travel([-110.4, 44.6], between(0, 360), 3000);
    const day = new Date(Date.UTC(2026, 0, 1 + (fix >> 1))).toISOString().slice(0, 10);
    return [0, 110, 220].map((turn, row) => {
      const [lon, lat] = travel(truth, turn, 800);
      const bearing = (way([lon, lat], truth).azi1 + 360 + between(-7, 7)) % 360;
      return [["<F1>", "=M2"][fix % 2], day, `21:0${row}`, lat, lon, bearing.toFixed(1), truth[1], truth[0]].join();
    });
  });
  return ["Animal,Date,Time,lat,lon,bearing,true_lat,true_lon", ...rows.flat()].join("\n");
}
const SEASON = ["--kind", "from", "--group-by", "Animal,Date"];

test("on two threads it writes each format as the library does in one call", () => {
  const text = season(60);
  const { observations, groupColumns } = readObservations(text, { kind: "from", groupBy: ["Animal", "Date"] });
  for (const format of ["table", "movebank", "geojson", "gpx", "kml", "csv"]) {
    const { status, stdout } = littrow(["locate", "-", ...SEASON, "--format", format, "--jobs", "2", "--fixes-only"], text);
    assert.equal(status, 0, format);
    assert.ok(stdout === exportPlot(observations, format, { region: {}, groupColumns, fixesOnly: true }), format);
    assert.doesNotMatch(stdout, format.length === 3 && format !== "csv" ? /<F1>/ : format === "geojson" ? /^$/ : /(^|,)"?=M2/m);
  }
});

test("a named zone follows its summer time, and the warnings go to standard error", () => {
  const { stdout, stderr } = littrow(["locate", ...SEASON, "-f", "movebank", "--time-zone", "America/Denver"], season(70));
  // Denver is 7 hours behind until 8 March 2026, and then 6.
  assert.deepEqual([cells(stdout, 1)[1], cells(stdout, 140)[1]], ["2026-01-02 04:02:00", "2026-03-12 03:02:00"]);
  assert.equal(stderr.match(/accuracy is not stated/g).length, 1);
  assert.doesNotMatch(stderr, /--time-zone/);
  assert.match(littrow(["locate", ...SEASON], season(1)).stderr, /taken as UTC; give --time-zone/);
});

test("what a file leaves unsaid, or a flag gets wrong, is named with the flag and exits with 2", () => {
  for (const [args, input, words] of [
    [[], season(1), /give --kind/],
    [["--kind", "from"], season(2), /give --group-by/],
    [["--kind", "from"], "Easting,Northing,bearing\n500000,5000000,3", /give --grid/],
    [["--kind", "from"], "lat,lon,bearing,date\n1,2,3,03/04/2026", /give --date-order/],
    [["--kind", "from"], "post,bearing\nA,3", /give --stations/],
    [["--kind", "form"], season(1), /--kind/],
    [["--kind", "from"], "lat,lon,bearing,declination\n1,2,3,4", /give --reference/],
    [["-o", "fixes.xlsx"], "", /only CSV/],
    [["-o", "package.json", "--stations", "./package.json"], "", /one of the files being read/],
    [["--sigm", "3"], "", /did you mean --sigma/],
    [["--sigma", "three"], "", /--sigma cannot be "three"/],
    [["--sigma"], "", /--sigma needs a value/],
    [[...SEASON, "--sigma", "-3"], season(1), /--sigma must be from/],
    [[...SEASON, "--time-zone", "Denver"], season(1), /--time-zone must be/],
    [[...SEASON, "--format", "shp"], season(1), /--format must be one of/],
  ]) {
    const { status, stdout, stderr } = littrow(["locate", "-", ...args], input);
    assert.deepEqual([status, stdout], [2, ""], stderr);
    assert.match(stderr, words);
  }
});

test("the exit code tells all from some from none", () => {
  const status = (text) => littrow(["locate", "-", "--kind", "from"], text).status;
  const sound = "lat,lon,bearing\n50,10,45\n50,10.01,315\n";
  assert.deepEqual([sound, `${sound}50,x,3`, "lat,lon,bearing\n50,x,3", "no table"].map(status), [0, 3, 1, 2]);
  const missing = littrow(["locate", join(home, "none.csv")]);
  assert.deepEqual([missing.status, littrow([]).status, littrow(["plot"]).status], [1, 2, 2]);
  assert.match(missing.stderr, /no such file/);
  for (const command of ["locate", "calibrate", "relay"]) assert.match(littrow([command, "--help"]).stdout, /^Usage: littrow /);
});

test("it reads a workbook, a recording, and a log whose stations are in another file", () => {
  const found = (args, input) => {
    const [, , , lat, lon] = cells(littrow(["locate", ...args], input).stdout, 1);
    return [Number(lon), Number(lat)];
  };
  const posts = found([`${CASES}/by-post.csv`, "--stations", `${CASES}/posts.csv`, "--kind", "from"]);
  close(posts[0], 106.705, 1e-6);
  assert.ok(apart(found(["-"], drive(1).join("")), TRANSMITTER) < 150);
  close(found([`${CASES}/latitude-as-hours.xlsx`, "--kind", "from"])[1], 50.7, 0.2);
});

test("what calibrate writes, locate takes", () => {
  const [trials, model, out] = ["trials.csv", "model.json", "fixes.geojson"].map((name) => join(home, name));
  writeFileSync(trials, season(20));
  assert.equal(littrow(["calibrate", trials, ...SEASON, "-o", model]).status, 0);
  // Errors that are even within 7° have a standard deviation of 4°.
  close(JSON.parse(readFileSync(model, "utf8")).sigma, 4, 0.6);
  assert.match(littrow(["locate", trials, ...SEASON, "--errors", model]).stdout, /,calibrated,/);
  assert.equal(littrow(["locate", trials, ...SEASON, "--variation", "-5", "-q", "-o", out]).stderr, "");
  assert.equal(JSON.parse(readFileSync(out, "utf8")).features.filter(({ properties }) => properties.role === "fix").length, 40);
  assert.match(littrow(["calibrate", `${CASES}/false-reciprocal.csv`]).stderr, /no column has the true position/);
});
