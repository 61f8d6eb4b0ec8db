// What `locate()` costs, on sound input and on the kinds that go wrong.
import { init, locate } from "littrow";
import { BODIES, init as initSky, locateSights, reduceSight } from "littrow/sky";
import { anywhere, around, changed, drive, gauss, go, many, oneOf, running, wgs84, withOutliers } from "./draws.mjs";
import { between, race, row } from "./measure.mjs";

/** @typedef {import("./draws.mjs").Case} Case */

await init();
await initSky();

/** @type {(low: number, high: number) => number} */
const whole = (low, high) => Math.floor(between(low, high + 1));
const rough = () => around(many(whole(2, 4)), oneOf(60, 120, 270), between(5, 25), false, [100, 2000])();
const diverging = changed(
  () => around(many(whole(2, 4)), 20, 5, oneOf(true, false))(),
  () =>
    ({ bearing }, place) => ({ bearing: bearing - 25 * place }),
);
const anyKinds = (fewest = 1) => Array.from({ length: whole(fewest, 6) }, () => oneOf("to", "from", "angle", "range"));
const anyWays = () => /** @type {[number, number]} */ (oneOf([500, 4000], [5e3, 4e4], [3e5, 2e6]));
const anything = () => {
  const drawn = around(anyKinds(), oneOf(30, 180, 360), oneOf(0.01, 0.1, 2, 10), oneOf(true, false), anyWays())();
  return { ...drawn, options: { robust: between(0, 1) < 0.25 } };
};

/** One value half typed, turned about or wild, or one station's sign lost. @type {Parameters<typeof changed>[1]} */
const mistyped = () => (one, place) => {
  const field = one.kind === "range" ? "distance" : one.kind === "angle" ? "angle" : "bearing";
  const wrong = [one[field] / 10, one[field] / 100, (one[field] + 180) % 360, between(1, 360)].map((value) => ({
    [field]: value,
  }));
  return place > 0
    ? {}
    : oneOf(...wrong, .../** @type {{}[]} */ ([one.station ? { station: [-one.station[0], one.station[1]] } : {}]));
};
/** One thin circle, or angles taken on their danger circle. @type {() => Case} */
function thin() {
  const { truth, observations } = around(many(whole(1, 3), oneOf("angle", "range")), 90, oneOf(1e-4, 0.01, 0.1), true)();
  const station = (/** @type {number} */ turn) => go(go(truth, 0, 2000).at, 180 + turn, 2000).at;
  const onCircle = (/** @type {Case["observations"][0]} */ one, /** @type {number} */ place) =>
    one.kind === "angle"
      ? { ...one, left: station(60 + 60 * place), right: station(120 + 60 * place), angle: 30 }
      : (observations[0] ?? one);
  return { truth, observations: observations.map(onCircle) };
}
const magnetic = changed(
  () => around(many(whole(1, 6), "to"), 200, oneOf(0.5, 3), oneOf(true, false), anyWays())(),
  () => () => ({ reference: "magnetic" }),
  { date: "2026-06-01" },
);

/**
 * Sights of stars with an error of 1′, a minute apart. A mistyped one has the wrong degrees or time.
 * @type {(count: number, isMistyped: boolean) => import("littrow/sky").SextantSight[]}
 */
function round(count, isMistyped) {
  const truth = anywhere();
  const start = Math.round(between(1.78e9, 1.81e9)) * 1e3;
  const stars = BODIES.slice(BODIES.indexOf("Saturn") + 1);
  const wrong = isMistyped ? whole(0, count - 1) : -1;
  return many(count).map((_, row) => {
    const time = start + 60e3 * row;
    const reduced = stars.map((body) => ({ body, ...reduceSight({ body, time, altitude: 40, horizon: "bubble" }, truth) }));
    const onward = (/** @type {{ azimuth: number }} */ { azimuth }) => (azimuth + 360 - ((137 * row) % 360)) % 360;
    const [star] = reduced.filter(({ computed }) => computed > 15 && computed < 75).sort((a, b) => onward(a) - onward(b));
    if (!star) throw new Error("no star is up");
    const refraction = 1 / Math.tan((star.computed * Math.PI) / 180) / 60;
    const altitude = star.computed + refraction + gauss() / 60;
    const blunders = [{ altitude: altitude + 1 }, { altitude: altitude - 7.3 }, { time: time + 60e3 }, { time: time - 3600e3 }];
    return { body: star.body, time, altitude, horizon: "bubble", ...(row === wrong ? oneOf(...blunders) : {}) };
  });
}

/**
 * Prints the cost of some draws. Each is timed beside the yardstick, so that a slow spell of the machine falls on both.
 * @type {(name: string, count: number, draw: () => () => unknown) => void}
 */
function time(name, count, draw) {
  const yardstick = () => Array.from({ length: 500 }, (_, index) => wgs84.Inverse(50, 10, 50 + index / 1e2, 12));
  const costs = Array.from({ length: count }, draw).map((job) => {
    const [own = NaN, theirs = NaN] = race([job, yardstick], 3);
    return { ms: own, inverses: own / (theirs / 500) };
  });
  const mean = (/** @type {"ms" | "inverses"} */ unit) => costs.reduce((sum, cost) => sum + cost[unit], 0) / count;
  row(name, mean("ms"), mean("inverses"), Math.max(...costs.map(({ inverses }) => inverses)));
}

row("Region of", "Mean ms", "Mean `Inverse`s", "Worst");
row("---", "---", "---", "---");
for (const [name, draw, count] of /** @type {[string, () => Case, number][]} */ ([
  ["2 to 4 rough bearings of unknown accuracy", rough, 300],
  ["2 to 4 that diverge", diverging, 100],
  ["1 to 6 of any kinds, accuracy and distance", anything, 300],
  ["The same, one mistyped", changed(anything, mistyped), 300],
  ["1 to 3 on one thin circle", thin, 30],
  ["1 to 6 magnetic bearings taken aboard", magnetic, 100],
  ["The same, one mistyped", changed(magnetic, mistyped), 100],
  ["A running fix of 4", () => running(2, oneOf(true, false))(), 50],
  ["The same, one mistyped", changed(() => running(2, oneOf(true, false))(), mistyped), 50],
  ["A drive of 300, robust", drive({ offset: 2, autocorrelation: 0.9 }), 10],
  ["1,000, stated", around(many(1000), 360, 5, true), 10],
  ["1,000, unstated", around(many(1000), 360, 5, false), 10],
  ["1,000, 60% outliers, robust", withOutliers(1000, 0.6), 10],
])) {
  time(name, count, () => {
    const { observations, options } = draw();
    return () => locate(observations, options);
  });
}

for (const [name, count, isMistyped] of /** @type {[string, number, boolean][]} */ ([
  ["3 sights", 3, false],
  ["The same, one mistyped", 3, true],
  ["30 sights", 30, false],
  ["The same, one mistyped", 30, true],
]))
  time(name, 40, () => {
    const sights = round(count, isMistyped);
    return () => locateSights(sights);
  });
