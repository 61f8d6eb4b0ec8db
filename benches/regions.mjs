// How often the region of `locate()` holds the truth, and how large it is.
// LITTROW_TRIALS names files of real trials to score too, with commas between. Their columns are trial, lat, lon, bearing,
// true_lat and true_lon, and perhaps observer.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { calibrate, init, locate } from "littrow";
import { altitudes, around, changed, coastal, drive, many, misplaced, offsetBy, running, withOutliers } from "./draws.mjs";
import { median, row } from "./measure.mjs";

/** @typedef {import("./draws.mjs").Case} Case */

await init();
const DRAWS = Number(process.env.LITTROW_DRAWS ?? 1000);

/** @type {(region: import("littrow").Region, at: import("littrow").LonLat) => boolean} */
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
  const found = cases.map(({ truth, observations, options }) => {
    const { region, area, warnings, slips, residuals } = locate(observations, { ...options, levels: [] });
    const isCorrected = warnings.some(({ suggestion }) => suggestion);
    const isLeftOut = slips.some(({ leftOut }) => leftOut) || residuals.some(({ outlier }) => outlier);
    return { isHeld: holds(region, truth), area, isCorrected, isLeftOut };
  });
  const held = found.filter(({ isHeld }) => isHeld).length;
  const named = found.filter(({ isCorrected }) => isCorrected);
  const lost = found.filter(({ isLeftOut }) => isLeftOut);
  row(name, `${held} of ${cases.length}`, median(found.map(({ area }) => area / 1e4)), named.length, lost.length);
}

/** @type {(draw: () => Case, count: number) => import("littrow").ErrorModel} */
const learnt = (draw, count) =>
  calibrate(Array.from({ length: count }, draw).map(({ truth, observations }) => ({ position: truth, observations })));

const OCEAN = /** @type {[number, number]} */ ([1.5e6, 2.2e6]);
const MIXED = ["to", "from", "angle", "range"];
/** @type {(count: number, kind: string, stated: boolean, options?: Case["options"]) => () => Case} */
const compass = (count, kind, stated, options) => changed(around(many(count, kind), 120, 2, stated), offsetBy(2.2), options);
/** @type {(error: number, stated: boolean) => () => Case} */
const reciprocal = (error, stated) =>
  changed(around(many(5), 270, error, stated), () => ({ bearing }, place) => ({ bearing: bearing + (place === 1 ? 180 : 0) }));

row("Case", "Truth inside", "Median ha", "Correction suggested", "Line set aside");
row("---", "---", "---", "---", "---");
for (const [name, draw, count = DRAWS] of /** @type {[string, () => Case, number?][]} */ ([
  ["3 bearings over 180°, error 5°, unstated", around(many(3), 180, 5, false)],
  ["3 over 120°, 15°, unstated", around(many(3), 120, 15, false)],
  ["6 over 180°, 5°, unstated", around(many(6), 180, 5, false)],
  ["3 over 60°, 10°, stated", around(many(3), 60, 10, true)],
  ["3 over 90°, 20°, stated", around(many(3), 90, 20, true)],
  ["3 taken aboard at 1,000 NM, 2°, stated", around(many(3, "to"), 120, 2, true, OCEAN)],
  ["The same, unstated", around(many(3, "to"), 120, 2, false, OCEAN)],
  ["One of each kind, 3°, stated", around(MIXED, 270, 3, true)],
  ["The same, unstated", around(MIXED, 270, 3, false)],
  ["A running fix of 4, 2°, stated", running(2, true)],
  ["The same, unstated", running(2, false)],
  ["200 of 5°, 60% outliers, stated, robust", withOutliers(200, 0.6), DRAWS / 5],
  ["A compass: 6 over 120°, 2° and 2.2° shared, both stated", compass(6, "from", true, { sharedSigma: 2.2 })],
  ["The same, taken aboard", compass(6, "to", true, { sharedSigma: 2.2 })],
  [
    "30 by it, calibrated on 40 trials of 3",
    () => compass(30, "from", false, { errors: learnt(compass(3, "from", false), 40) })(),
  ],
  ["A drive with independent errors", drive({}), DRAWS / 2],
  ["With the aerial misaligned by 2°", drive({ offset: 2 }), DRAWS / 2],
  ["With autocorrelation of 0.9", drive({ autocorrelation: 0.9 }), DRAWS / 2],
  ["With both", drive({ offset: 2, autocorrelation: 0.9 }), DRAWS / 2],
  ["With both, and only 100 rows", drive({ offset: 2, autocorrelation: 0.9, count: 100 }), DRAWS / 2],
  ["With errors of 2°, misaligned by 2°", drive({ error: 2, offset: 2 }), DRAWS / 2],
  ["3 all round, 25° of error stated as 5°", changed(around(many(3), 360, 25, false, [100, 1500]), () => () => ({ sigma: 5 }))],
  ["3 all round, 25°, unstated", around(many(3), 360, 25, false, [100, 1500])],
  ["5 of 3° with one reciprocal, stated", reciprocal(3, true)],
  ["5 of 5° with one reciprocal, unstated", reciprocal(5, false)],
  ["3 sound bearings of marks", coastal(3, false)],
  ["4 sound bearings of marks", coastal(4, false)],
  ["3, one blundered", coastal(3, true)],
  ["4, one blundered", coastal(4, true)],
  ["3, one blundered, robust", coastal(3, true, { robust: true }), DRAWS / 2],
  ["4, one blundered, robust", coastal(4, true, { robust: true }), DRAWS / 2],
  ["3 sights of 0.5′", altitudes(3, 0.5)],
  ["3 sights of 3′", altitudes(3, 3)],
  ["5 sights of 3′", altitudes(5, 3)],
  ["5 sights of 1.2′, all 10′ out", altitudes(5, 1.2, 10)],
  [
    "6 from misplaced stations, calibrated on 40 trials",
    () => ({ ...misplaced(), options: { errors: learnt(misplaced, 40) } }),
    DRAWS / 2,
  ],
]))
  score(name, Array.from({ length: count }, draw));

for (const file of process.env.LITTROW_TRIALS?.split(",") ?? []) {
  /** @type {Map<string, { position: import("littrow").LonLat, observations: import("littrow").Observation[] }>} */
  const byName = new Map();
  const [headings = [], ...lines] = readFileSync(file, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  for (const line of lines) {
    const { trial = "", observer, ...cells } = Object.fromEntries(headings.map((heading, place) => [heading, line[place]]));
    const [lat = NaN, lon = NaN, bearing = NaN, trueLat = NaN, trueLon = NaN] = [
      "lat",
      "lon",
      "bearing",
      "true_lat",
      "true_lon",
    ].map((heading) => Number(cells[heading]));
    if (!byName.has(trial)) byName.set(trial, { position: [trueLon, trueLat], observations: [] });
    byName.get(trial)?.observations.push({ kind: "from", station: [lon, lat], bearing, name: observer });
  }
  const trials = [...byName.values()];
  const cases = trials.map(({ position, observations }) => ({ truth: position, observations }));
  const calibrated = cases.map((one, index) => ({ ...one, options: { errors: calibrate(trials.toSpliced(index, 1)) } }));
  /** @type {(whole: Case) => Case[]} */
  const inEights = (whole) =>
    Array.from({ length: Math.min(10, whole.observations.length >> 3) }, (_, part) => ({
      ...whole,
      observations: whole.observations.slice(8 * part, 8 * part + 8),
    }));
  score(`${basename(file)}, uncalibrated`, cases);
  score("Each calibrated on the others", calibrated);
  if (cases.flatMap(inEights).length === 0) continue;
  score("Eight bearings at a time, uncalibrated", cases.flatMap(inEights));
  score("The same, calibrated", calibrated.flatMap(inEights));
}
