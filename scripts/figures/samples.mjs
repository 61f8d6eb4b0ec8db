// The made-up tables that the tutorial opens.
import { writeFileSync } from "node:fs";
import { formatPosition, geodesic, magneticVariation, projection, travel } from "littrow";
import { gauss } from "../../benches/draws.mjs";
import { between } from "../../benches/measure.mjs";

/** @typedef {import("littrow").LonLat} LonLat */

/** @type {(name: string, rows: unknown[][]) => void} */
const writeTable = (name, rows) => writeFileSync(`docs/data/${name}`, rows.map((cells) => `${cells.join()}\n`).join(""));

/** @param {number} degrees */
const whole = (degrees) => String((Math.round(degrees) + 720) % 360).padStart(3, "0");

/** Three hours north of Bornholm at 5 knots, in a current of half a knot to the south. */
function deckLog() {
  /** @type {Record<string, LonLat>} */
  const marks = { Hammerodde: [14.7733, 55.2983], Tejn: [14.8367, 55.25], Christiansø: [15.1867, 55.32] };
  const { variation } = magneticVariation([15, 55.3], "2026-06-01");
  /** @type {[time: string, marks: string[], course?: number][]} */
  const hours = [
    ["15:00", ["Hammerodde", "Tejn", "Christiansø"], 60],
    ["16:00", ["Tejn", "Christiansø"], 330],
    ["17:00", ["Hammerodde", "Christiansø"], 260],
    ["18:00", [], 260],
  ];
  /** @type {LonLat} */
  let boat = [14.93, 55.325];
  const rows = hours.flatMap(([time, names, course = 0]) => {
    const bearings = names.map((name) => {
      const mark = marks[name] ?? boat;
      return [name, formatPosition(mark, { digits: 1 }), whole(geodesic(boat, mark).azimuth - variation), "", ""];
    });
    boat = travel(travel(boat, course + variation, 5 * 1852), 180, 926);
    return [...bearings, ["", "", "", whole(course), 5]].map((cells) => ["2026-06-01", time, ...cells]);
  });
  return [["Date", "UTC", "Mark", "Position", "Bearing (M)", "Course (M)", "Speed (kn)"], ...rows];
}

export function writeSamples() {
  const utm = projection("+proj=utm +zone=12 +ellps=WGS84");
  /** @param {LonLat} position */
  const onGrid = (position) => (utm.forward(position) ?? []).map(Math.round);
  /** Three bearings that read 2° high, with a scatter of 5°. @param {LonLat} truth */
  const bearingsOf = (truth) =>
    [0, 120, 240].map((turn) => {
      const station = travel(truth, turn + between(-25, 25), between(500, 900));
      return [...onGrid(station), whole(geodesic(station, truth).azimuth + 2 + 5 * gauss())];
    });
  /** @type {LonLat} */
  const home = [-110.6, 44.7];
  const trials = Array.from({ length: 12 }, (_, trial) => {
    const truth = travel(home, between(0, 360), between(0, 2000));
    return bearingsOf(truth).map((cells) => [trial + 1, ...cells, ...onGrid(truth)]);
  });
  const season = ["F1", "M2"].flatMap((animal, place) =>
    Array.from({ length: 10 }, (_, night) => {
      const truth = travel(travel(home, 90, 3000 * place), 36 * night, between(700, 1400));
      return bearingsOf(truth).map((cells, row) => [animal, `2026-07-${10 + night}`, `2${place}:${10 + 5 * row}`, ...cells]);
    }),
  );
  writeTable("trials.csv", [["Trial", "Easting", "Northing", "Bearing (T)", "True easting", "True northing"], ...trials.flat()]);
  writeTable("season.csv", [["Animal", "Date", "Time", "Easting", "Northing", "Bearing (T)"], ...season.flat()]);
  writeTable("deck-log.csv", deckLog());
}
