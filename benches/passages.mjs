// How often the region of `navigate()` holds, how large it is beside plain dead reckoning, and what a long log costs.
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import { init, navigate } from "littrow";
import { beat, ocean } from "./logs.mjs";
import { between, median, race, row } from "./measure.mjs";

/** @typedef {import("./logs.mjs").Sailed} Sailed */

await init();
const SQUARE_MILE = 1852 ** 2;

/**
 * The log that is left when the last fix is taken as a departure, with its own error, and all other lines are dropped.
 * @type {(log: Sailed["log"], time: number) => Sailed["log"]}
 */
function fromLastFix(log, time) {
  const fix = navigate(log, { time }).fixes.findLast(({ running }) => !running);
  if (!fix) return log;
  const sigma = Math.sqrt((fix.ellipse.semiMajor * fix.ellipse.semiMinor) / -(2 * Math.log(0.05)));
  return [{ kind: "position", time: fix.time, position: fix.position, sigma }, ...log.filter(({ kind }) => kind === "leg")];
}

/** @type {(title: string, draw: () => Sailed, passages: number) => void} */
function coverage(title, draw, passages) {
  const checks = Array.from({ length: passages }, draw).flatMap(({ log, truths }) =>
    Array.from({ length: 5 }, () => ({ log, ...truths[Math.floor(between(0, truths.length))] })),
  );
  const cells = [(/** @type {Sailed["log"]} */ log) => log, fromLastFix].flatMap((chosen) => {
    const found = checks.map(({ log, time = 0, position = [0, 0] }) => {
      const { region } = navigate(chosen(log, time), { time });
      return { holds: booleanPointInPolygon(position, region.geometry), area: region.properties.area / SQUARE_MILE };
    });
    return [
      `${((100 * found.filter(({ holds }) => holds).length) / found.length).toFixed(1)}%`,
      median(found.map(({ area }) => area)),
    ];
  });
  row(title, ...cells);
}

row("Passage", "Holds", "Median square NM", "From the last fix alone: holds", "Square NM");
row("---", "---", "---", "---", "---");
coverage("A six-hour beat in a turning tide of 1 kn", () => beat(6), 400);
coverage("The same in 2 kn", () => beat(6, { tide: 2 }), 400);
coverage("The same in 1 kn, with one entry in ten mistyped", () => beat(6, { mistyped: 0.1 }), 400);
coverage("A week of Sun and star sights", () => ocean(7), 200);
coverage("The same, with one entry in ten mistyped", () => ocean(7, { mistyped: 0.1 }), 200);

console.log();
row("Log", "Entries", "Mean, ms", "Worst");
row("---", "---", "---", "---");
/** @type {[string, (entries: number) => Sailed][]} */
const LONG = [
  ["Coastal", (entries) => beat(entries / 2.8, { isMagnetic: true })],
  ["Coastal, one entry in ten mistyped", (entries) => beat(entries / 2.8, { isMagnetic: true, mistyped: 0.1 })],
  ["Ocean", (entries) => ocean(entries / 10)],
  ["Ocean, one entry in ten mistyped", (entries) => ocean(entries / 10, { mistyped: 0.1 })],
];
for (const [title, draw] of LONG)
  for (const entries of [5000, 50_000]) {
    const logs = Array.from({ length: 3 }, () => draw(entries + 10).log.slice(0, entries));
    const times = race(
      logs.map((log) => () => navigate(log)),
      1,
    );
    row(title, String(logs[0]?.length), times.reduce((sum, time) => sum + time) / times.length, Math.max(...times));
  }
