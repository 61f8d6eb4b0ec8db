// How often the region of `locate()` holds the truth, how large it is, and what it costs.
// With LITTROW_TRIALS naming a file of trial,observer,lat,lon,bearing,true_lat,true_lon, real trials are scored too.
import { readFileSync } from "node:fs";
import geographiclib from "geographiclib-geodesic";
import { calibrate, init, locate } from "littrow";
import { between, median, race, row } from "./measure.mjs";

/** @typedef {import("littrow").Observation} Observation */
/** @typedef {import("littrow").LonLat} LonLat */
/** @typedef {{ truth: LonLat, observations: Observation[], options?: import("littrow").LocateOptions }} Case */

await init();
const wgs84 = geographiclib.Geodesic.WGS84;
const DRAWS = Number(process.env.LITTROW_DRAWS ?? 1000);
const gauss = () => Math.sqrt(-2 * Math.log(1 - between(0, 1))) * Math.cos(between(0, 2 * Math.PI));

/** @type {(from: LonLat, azimuth: number, distance: number) => { at: LonLat, back: number }} */
function go([lon, lat], azimuth, distance) {
  const { lon2 = NaN, lat2 = NaN, azi2 = NaN } = wgs84.Direct(lat, lon, azimuth, distance);
  return { at: [lon2, lat2], back: azi2 + 180 };
}

/**
 * An observation of a station on an azimuth from the truth. A range errs as far as a bearing would.
 * @type {(kind: string, truth: LonLat, azimuth: number, distance: number, error: number, stated: boolean) => Observation}
 */
function observe(kind, truth, azimuth, distance, error, stated) {
  const { at: station, back } = go(truth, azimuth, distance);
  const spread = kind === "range" ? (distance * error * Math.PI) / 180 : error;
  const [slip, sigma] = [spread * gauss(), stated ? spread : undefined];
  if (kind === "range") return { kind, station, distance: distance + slip, sigma };
  if (kind === "angle") return { kind, left: station, right: go(truth, azimuth + 60, distance).at, angle: 60 + slip, sigma };
  return { kind: kind === "to" ? "to" : "from", station, bearing: ((kind === "to" ? azimuth : back) + slip) % 360, sigma };
}

/** @type {() => LonLat} */
const anywhere = () => [between(-180, 180), between(-70, 70)];

/**
 * One station in each equal part of an arc.
 * @type {(kinds: string[], arc: number, error: number, stated: boolean, ways?: [number, number]) => () => Case}
 */
const around =
  (kinds, arc, error, stated, ways = [500, 4000]) =>
  () => {
    const [truth, first] = [anywhere(), between(0, 360)];
    const azimuth = (/** @type {number} */ index) => first + (arc * (index + between(0, 1))) / kinds.length;
    return {
      truth,
      observations: kinds.map((kind, index) => observe(kind, truth, azimuth(index), between(...ways), error, stated)),
    };
  };

/** @type {(count: number, kind?: string) => string[]} */
const many = (count, kind = "from") => Array.from({ length: count }, () => kind);

/**
 * Four bearings of one light in an hour, with errors of course and speed as the defaults expect.
 * @type {(error: number, stated: boolean) => () => Case}
 */
const running = (error, stated) => () => {
  const [truth, course] = [anywhere(), between(0, 360)];
  const [sailed, speed] = [course + 2 * gauss(), 5 + 0.25 * gauss()];
  const light = go(truth, course + between(100, 140), between(8e3, 2e4)).at;
  const observations = [3600, 2400, 1200, 0].map((ago) => {
    // Half way along, a geodesic runs as the rhumb line does.
    const turn = go(truth, sailed + 180, (speed * ago) / 2).back - sailed;
    const then = go(truth, sailed + 180 - turn, speed * ago).at;
    const { azi1 = NaN, s12 = NaN } = wgs84.Inverse(then[1], then[0], light[1], light[0]);
    return { ...observe("to", then, azi1, s12, error, stated), time: 1.8e12 - 1e3 * ago };
  });
  return { truth, observations, options: { course, speed: 5 } };
};

/** @type {(count: number, share: number) => () => Case} */
const junk = (count, share) => () => {
  const { truth, observations } = around(many(count), 360, 5, true)();
  const spoilt = observations.map((one) => (between(0, 1) < share ? { ...one, bearing: between(0, 360) } : one));
  return { truth, observations: spoilt, options: { robust: true } };
};

/** @type {(region: import("littrow").Region, at: LonLat) => boolean} */
function holds({ geometry }, [x, y]) {
  let inside = false;
  for (const ring of geometry.coordinates.flat()) {
    ring.forEach(([x1, y1], index) => {
      const [x0, y0] = ring.at(index - 1) ?? [x1, y1];
      if (y0 > y !== y1 > y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)) inside = !inside;
    });
  }
  return inside;
}

/** @type {(name: string, cases: Case[]) => void} */
function score(name, cases) {
  const found = cases.map(({ truth, observations, options }) => ({ truth, ...locate(observations, options) }));
  const held = found.filter(({ region, truth }) => holds(region, truth)).length;
  const timed = cases.slice(0, 40);
  const [own = NaN, yardstick = NaN] = race(
    [
      () => timed.forEach(({ observations, options }) => locate(observations, options)),
      () => Array.from({ length: 5000 }, (_, index) => wgs84.Inverse(50, 10, 50 + index / 1e3, 12)),
    ],
    1,
  );
  const each = own / timed.length;
  row(name, `${held} of ${cases.length}`, median(found.map(({ area }) => area / 1e4)), each, each / (yardstick / 5000));
}

row("Case", "Truth inside", "Median ha", "Mean ms", "`Inverse`s");
row("---", "---", "---", "---", "---");
const OCEAN = /** @type {[number, number]} */ ([1.5e6, 2.2e6]);
for (const [name, draw, count = DRAWS] of /** @type {[string, () => Case, number?][]} */ ([
  ["3 bearings over 180°, error 5°, unstated", around(many(3), 180, 5, false)],
  ["3 over 120°, 15°, unstated", around(many(3), 120, 15, false)],
  ["6 over 180°, 5°, unstated", around(many(6), 180, 5, false)],
  ["3 over 60°, 10°, stated", around(many(3), 60, 10, true)],
  ["3 over 90°, 20°, stated", around(many(3), 90, 20, true)],
  ["3 taken aboard at 1,000 NM, 2°, stated", around(many(3, "to"), 120, 2, true, OCEAN)],
  ["The same, unstated", around(many(3, "to"), 120, 2, false, OCEAN)],
  ["One of each kind, 3°, stated", around(["to", "from", "angle", "range"], 270, 3, true)],
  ["The same, unstated", around(["to", "from", "angle", "range"], 270, 3, false)],
  ["A running fix of 4, 2°, stated", running(2, true)],
  ["The same, unstated", running(2, false)],
  ["200 of 5°, 60% junk, robust", junk(200, 0.6), DRAWS / 5],
  ["1,000 of 5°, stated", around(many(1000), 360, 5, true), DRAWS / 10],
  ["1,000 of 5°, unstated", around(many(1000), 360, 5, false), DRAWS / 25],
  ["1,000 of 5°, 60% junk, robust", junk(1000, 0.6), DRAWS / 25],
]))
  score(name, Array.from({ length: count }, draw));

if (process.env.LITTROW_TRIALS) {
  /** @type {Map<string, { position: LonLat, observations: Observation[] }>} */
  const byName = new Map();
  for (const line of readFileSync(process.env.LITTROW_TRIALS, "utf8").trim().split("\n").slice(1)) {
    const [key = "", name, ...numbers] = line.split(",");
    const [lat = NaN, lon = NaN, bearing = NaN, trueLat = NaN, trueLon = NaN] = numbers.map(Number);
    if (!byName.has(key)) byName.set(key, { position: [trueLon, trueLat], observations: [] });
    byName.get(key)?.observations.push({ kind: "from", station: [lon, lat], bearing, name });
  }
  const trials = [...byName.values()];
  const cases = trials.map(({ position, observations }) => ({ truth: position, observations }));
  score("Real trials, unaided", cases);
  score(
    "Each calibrated on the others",
    cases.map((one, index) => ({ ...one, options: { errors: calibrate(trials.toSpliced(index, 1)) } })),
  );
}
