// What the package adds to the readers and writers: encodings, and options as JavaScript gives them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { exportPlot, fixTable, formatPosition, init, previewLog, readObservations, readStations } from "littrow";
import { close, fixture } from "./support.mjs";

await init();

test("a null column is none, and an undefined one is left to the reader", () => {
  const roles = (speed) =>
    readObservations(fixture("cases/observers-own-speed.csv"), { kind: "from", columns: { speed } }).columns[3];
  assert.deepEqual(
    [roles(null), roles(undefined)],
    [
      { heading: "speed (mph)", role: null },
      { heading: "speed (mph)", role: "speed" },
    ],
  );
});

test("a file is read in the encoding that is given", () => {
  const bytes = Buffer.from("name,lat,lon\n\xcc\xe0\xff\xea,1,2", "latin1");
  const { encoding } = previewLog(bytes);
  assert.deepEqual(readStations(bytes, { encoding }), {
    stations: [{ name: "Маяк", position: [2, 1] }],
    problems: [],
    warnings: [],
  });
  assert.throws(() => readStations(bytes, { encoding: "runes" }), { code: "unknown-value" });
});

test("the grid that a log was read on gives its fixes again in the same coordinates", () => {
  const { observations, grid } = readObservations(fixture("cases/utm.csv"), {
    kind: "from",
    grid: "EPSG:32612",
    groupBy: ["Collar"],
  });
  const [{ group, position }] = fixTable(observations);
  close(position, [-110.4187, 44.6312], 2e-5);
  assert.deepEqual([group, grid, formatPosition(position, { grid })], ["151.220", "UTM 12N", "12T 546109 4942147"]);
  assert.match(exportPlot(observations, "table", { coordinates: { grid } }), /"151.220",2024-06-03T00:00:00Z,3,.*,12T,54610\d/);
});

test("an angle with no second mark is the bearing, and a prefixed date and time are read", () => {
  const given = fixture("cases/towers-angle-and-gps-date.csv");
  const others = [
    given.replaceAll("GPS", "Local"),
    given.replaceAll("GPS", "UTC"),
    given.replace("AnimalID", "AnimalID,lat2,lon2"),
  ];
  for (const text of [
    given,
    ...others,
    given.replace("GPSdate,GPStime", "Survey Date,obs_time").replace("Angle", "angle (deg)"),
  ]) {
    const { observations, warnings } = readObservations(text, { kind: "from" });
    assert.deepEqual(
      observations.map(({ bearing, time }) => [bearing, time.slice(0, 16)]),
      [
        [45, "2023-05-17T16:00"],
        [315, "2023-05-17T16:01"],
        [135, "2023-06-04T09:38"],
        [225, "2023-06-04T09:38"],
      ],
    );
    assert.ok(warnings.some(({ code }) => code === "hours-apart"));
  }
});

test("a log is joined to its stations by their codes, though they have names too", () => {
  const { stations } = readStations(fixture("cases/arrays.tsv"));
  const { observations } = readObservations(fixture("cases/azimuths-by-code.tsv"), { kind: "from", stations });
  assert.deepEqual(
    observations.map(({ station }) => station),
    [
      [10, 60],
      [20, 58],
    ],
  );
  assert.equal(stations[0].name, "North Array");
  const padded = readStations("station,lat,lon\n01,60,10\n02,58,20").stations;
  assert.deepEqual(
    readObservations("station,bearing\n2,240", { kind: "from", stations: padded }).observations[0].station,
    [20, 58],
  );
});

test("a grid with another authority's code is refused by its name", () => {
  assert.throws(() => readObservations("x,y,bearing\n1,2,3", { kind: "from", grid: "ESRI:102002" }), /ESRI:102002.*PROJ string/);
});
