// The cost of a fix, in `Inverse`s of geographiclib-geodesic: over every kind of geometry, and for long logs.
import { readFileSync } from "node:fs";
import geographiclib from "geographiclib-geodesic";
import { fix, init } from "littrow";
import { agree, between, race, row } from "./measure.mjs";

/** @typedef {import("littrow").Observation} Observation */
/** @typedef {import("littrow").LonLat} LonLat */

await init();
const wgs84 = geographiclib.Geodesic.WGS84;

/** @type {{ name: string, earth: import("littrow").Earth, observations: Observation[], position: LonLat }[]} */
const cases = JSON.parse(readFileSync("tests/fixtures/fixes.json", "utf8"));
const ways = cases.flatMap(({ position, observations }) =>
  observations.map((one) => [position, one.kind === "angle" ? one.left : one.station]),
);
const inverses = () =>
  ways.forEach(([from = [0, 0], to = [0, 0]]) => wgs84.Inverse(from[1] ?? 0, from[0] ?? 0, to[1] ?? 0, to[0] ?? 0));

/** @type {(times: number, job: () => unknown) => () => void} */
const repeated = (times, job) => () => Array.from({ length: times }, job);

/**
 * The mean microseconds of some jobs, and the same in `Inverse`s, timed turn about.
 * @param {(() => unknown)[]} jobs
 */
function cost(jobs, times = 20) {
  const [own = NaN, yardstick = NaN] = race([repeated(times, () => jobs.forEach((job) => job())), repeated(20, inverses)], 9);
  const each = own / times / jobs.length;
  return [1e3 * each, each / (yardstick / 20 / ways.length)];
}

row("The reference fixes, from harbour to ocean and from the equator to a pole", "Mean µs", "`Inverse`s");
row("---", "---", "---");
for (const { observations, earth, position } of cases)
  agree("fix", fix(observations, { earth, near: position }).position, position, 1e-6);
for (const kinds of [...new Set(cases.map(({ name }) => name.split(" ")[2] ?? "")), ""]) {
  const chosen = cases.filter(({ name }) => !kinds || name.endsWith(` ${kinds}`));
  row(
    kinds ? kinds.replaceAll("+", ", ") : "All 160",
    ...cost(
      chosen.map(
        ({ observations, earth }) =>
          () =>
            fix(observations, { earth }),
      ),
    ),
  );
}

/**
 * Bearings from a ship that sails north at `speed`, one a second, with errors of up to 1°, of which a share are random.
 * @type {(count: number, outliers: number, speed?: number) => Observation[]}
 */
function log(count, outliers, speed = 0) {
  return Array.from({ length: count }, (_, index) => {
    const { lat2: lat = NaN } = wgs84.Direct(50, 10, 0, speed * index);
    const bearing = between(0, 360);
    const { lon2 = NaN, lat2 = NaN } = wgs84.Direct(lat, 10, bearing, between(5e4, 8e5));
    const observed = between(0, 1) < outliers ? between(0, 360) : bearing + between(-1, 1);
    return { kind: "to", station: [lon2, lat2], bearing: observed, time: speed ? 1.8e12 + 1e3 * index : undefined };
  });
}

console.log();
row("A long log", "Seconds");
row("---", "---");
const running = { robust: true, course: 0, speed: 5 };
for (const [name, observations, options] of /** @type {const} */ ([
  ["10,000 sound bearings", log(10_000, 0), {}],
  ["100,000 sound bearings", log(100_000, 0), {}],
  ["100,000, a tenth of them random, robustly", log(100_000, 0.1), { robust: true }],
  ["100,000 random bearings", log(100_000, 1), {}],
  ["A robust running fix of 20,000, a tenth of them random", log(20_000, 0.1, 5), running],
  ["The same, all random", log(20_000, 1, 5), running],
])) {
  const start = performance.now();
  try {
    fix(observations, options);
  } catch (error) {
    if (!name.endsWith("random") && !name.endsWith("random bearings")) throw error;
  }
  row(name, (performance.now() - start) / 1e3);
}
