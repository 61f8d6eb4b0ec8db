// littrow/sky. sky.json is by Skyfield and JPL's DE421; other sights are made from GeographicLib's track and the altitude formula.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { BODIES, almanac, bestThree, compassError, identify, init, locateSights, readSights, reduceSight } from "littrow/sky";
import { apart, draws, fixture, holds as regionHolds, travel, wrap } from "./support.mjs";

await init();
const SKY = JSON.parse(fixture("sky.json"));
const [MILE, MINUTE, DEGREE] = [1852, 1 / 60, Math.PI / 180];
const miles = (from, to) => apart(from, to) / MILE;
const codes = ({ warnings }) => warnings.map(({ code }) => code);

/** What a bubble sextant reads of a body's middle: the cosine rule, the parallax, and Bennett's refraction. */
function sightOf(body, time, [lon, lat], error = 0) {
  const { gha, declination, parallax } = almanac(body, time);
  const [f, d, h] = [lat, declination, gha + lon].map((angle) => angle * DEGREE);
  const central = Math.asin(Math.sin(f) * Math.sin(d) + Math.cos(f) * Math.cos(d) * Math.cos(h)) / DEGREE;
  const airless = central - parallax * Math.cos(central * DEGREE);
  let altitude = airless;
  for (let pass = 0; pass < 6; pass++) altitude = airless + MINUTE / Math.tan((altitude + 7.31 / (altitude + 4.4)) * DEGREE);
  return { body, time, altitude: altitude + error, horizon: "bubble", limb: "center" };
}

const holds = ({ region }, at) => regionHolds(region, at);

const roundAt = (position, from, error = () => 0) => {
  const { time, bodies } = bestThree(position, from);
  return bodies.map(({ body }) => sightOf(body, time, position, error()));
};

test("the almanac is within 0.1′ of Skyfield's, and 0.4′ for the Moon and the planets", () => {
  assert.equal(BODIES.length, 64);
  for (const { body, time, gha, declination } of SKY.almanac) {
    const place = almanac(body, time);
    const limit = ["Moon", "Venus", "Mars", "Jupiter", "Saturn"].includes(body) ? 0.4 : 0.1;
    const off = Math.hypot(wrap(place.gha - gha) * Math.cos(declination * DEGREE), place.declination - declination);
    assert.ok(off < limit * MINUTE, `${body} at ${time} is ${off * 60}′ out`);
    assert.deepEqual(place.warnings, []);
  }
  assert.deepEqual(codes(almanac("sun", "1990-01-01 12:00")), ["unchecked-date"]);
  assert.throws(() => almanac("Vegga", "2026-01-01 12:00"), { code: "unknown-body", message: /did you mean Vega/ });
  assert.throws(() => almanac("Vega", "12:00"), { code: "invalid-time" });
});

test("each of Skyfield's rounds gives its position within half a mile, with no assumed one", () => {
  for (const { position, sights } of SKY.fixes) {
    const located = locateSights(sights);
    assert.ok(
      miles(located.position, position) < 0.5,
      `${sights.map(({ body }) => body)}: ${miles(located.position, position)} NM`,
    );
    assert.ok(holds(located, position));
    assert.deepEqual(located.sightSlips, []);
    for (const sight of sights) assert.ok(Math.abs(reduceSight(sight, position).intercept) < 0.4 * MILE, sight.body);
  }
});

test("the steps are those of the Nautical Almanac's tables", () => {
  const sight = { body: "Sun", time: "2026-04-03 12:00", altitude: 30, eye: 9, indexCorrection: -2 * MINUTE };
  const minutes = (more) =>
    Object.fromEntries(
      reduceSight({ ...sight, ...more }, [0, 50]).steps.map(({ step, correction }) => [
        step,
        Number((correction * 60).toFixed(1)),
      ]),
    );
  assert.deepEqual(minutes({}), { index: -2, dip: -5.3, refraction: -1.7, semidiameter: 16, parallax: 0.1 });
  assert.equal(minutes({ limb: "upper" }).semidiameter, -16);
  assert.equal(minutes({ horizon: "artificial", altitude: 60 }).dip, undefined);
  // Bowditch's dip short: 0.4156 d + 1.856 h / d, with d in miles and h in metres.
  assert.equal(minutes({ shore: MILE }).dip, -17.1);
  const sigma = (altitude) => reduceSight({ ...sight, altitude }, [0, 50]).sigma;
  assert.ok(sigma(1) > 2 * sigma(30));
});

test("two sights give both crossings, and a rough position chooses", () => {
  const position = [-30, 40];
  const sights = roundAt(position, "2026-03-14 12:00").slice(0, 2);
  const open = locateSights(sights);
  assert.equal(open.alternatives.length, 1);
  assert.ok(codes(open).includes("ambiguous"), codes(open).join());
  for (const crossing of [open.position, open.alternatives[0].position]) {
    for (const sight of sights) assert.ok(Math.abs(reduceSight(sight, crossing).intercept) < 20);
    assert.ok(holds(open, crossing));
  }
  const chosen = locateSights(sights, { near: [-31, 41] });
  const reachAt = (minutes) => locateSights(sights, { near: [-31, 41], sigma: minutes * MINUTE, sharedSigma: MINUTE }).reach;
  assert.ok(miles(chosen.position, position) < 0.05 && reachAt(1.2) < 10 * MILE);
  // Two sights cannot show their own error, so without a sigma their region allows for the worst real rounds, of 3′ to 4′.
  assert.ok(reachAt(3) < chosen.reach && chosen.reach < reachAt(4), String(chosen.reach));
  assert.deepEqual([codes(chosen), chosen.residuals.length], [["other-crossing"], 2]);
  assert.ok(codes(locateSights(sights.slice(0, 1))).includes("one-line"));
});

test("a running fix names its other crossing, and Suns that are minutes apart are a poor cut", () => {
  const [start, end] = [[-40, 30], travel([-40, 30], 0, 3 * 6.5 * 3600)];
  const run = locateSights([sightOf("Sun", "2026-12-20T10:30Z", start), sightOf("Sun", "2026-12-20T17:00Z", end)], {
    course: 0,
    speed: 3,
  });
  assert.ok(codes(run).includes("ambiguous"), codes(run).join());
  assert.ok([run, ...run.alternatives].some(({ position }) => miles(position, end) < 0.5));
  const close = locateSights(
    [0, 2, 4].map((minute) => sightOf("Sun", `2026-12-20T12:0${minute}Z`, start)),
    { near: start },
  );
  assert.ok(codes(close).includes("poor-cut"), codes(close).join());
  assert.equal(close.lines[1].name, "Sun 12:02");
});

test("a sight crosses a bearing and a range", () => {
  const position = [-6, 49.5];
  const [station, [sight]] = [travel(position, 20, 30e3), roundAt(position, "2026-03-14 12:00")];
  const observations = [
    { kind: "to", station, bearing: 20, sigma: 2 },
    { kind: "range", station, distance: 30e3 },
  ];
  const located = locateSights([sight], { observations });
  assert.ok(miles(located.position, position) < 0.05);
  assert.equal(located.residuals.length, 3);
});

test("with 1′ of error and 1′ shared, the region holds 93% of three-star fixes and of running fixes by the Sun", (t) => {
  const draw = draws(22);
  const random = () => draw(0, 1);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const [TRIALS, held] = [200, { stars: 0, sun: 0 }];
  for (let trial = 0; trial < TRIALS; trial++) {
    const [position, day, shared] = [
      [360 * random() - 180, 100 * random() - 50],
      Date.UTC(2026, 0, 1 + Math.floor(365 * random())),
      normal(),
    ];
    const error = () => (shared + normal()) * MINUTE;
    held.stars += holds(locateSights(roundAt(position, day, error)), position);
    const [course, speed, noon] = [360 * random(), 2 + 2 * random(), day + (12 - position[0] / 15) * 3600e3];
    const start = travel(position, course + 180 + 2 * normal(), (speed + 0.25 * normal()) * 5 * 3600);
    const sights = [sightOf("Sun", noon - 2.5 * 3600e3, start, error()), sightOf("Sun", noon + 2.5 * 3600e3, position, error())];
    held.sun += holds(locateSights(sights, { course, speed, near: position }), position);
  }
  t.diagnostic(JSON.stringify(held));
  for (const count of Object.values(held)) assert.ok(count >= 0.93 * TRIALS, JSON.stringify(held));
});

test("the usual slips are named", () => {
  const [position, near] = [
    [-40, 35],
    [-40.2, 35.1],
  ];
  const stars = roundAt(position, "2026-05-10 15:00");
  const [first, ...rest] = stars;
  const later = (sight, shift) => ({ ...sight, time: Date.parse(sight.time) + shift });
  const suns = ["11:30", "14:40", "17:50"].map((clock) => sightOf("Sun", `2026-05-10T${clock}Z`, position));
  const cases = {
    body: [{ ...first, body: identify({ ...first, altitude: first.altitude + 5 }, position).at(-1).body }, ...rest],
    degree: [{ ...first, altitude: first.altitude + 1 }, ...rest],
    minute: [later(suns[0], 60e3), ...suns.slice(1)],
    limb: [suns[0], { ...sightOf("Sun", suns[1].time, position, 15.8 * MINUTE), limb: "lower" }, suns[2]],
    hour: stars.map((sight) => later(sight, 3600e3)),
    day: stars.map((sight) => later(sight, -86400e3)),
  };
  for (const [kind, sights] of Object.entries(cases)) {
    const located = locateSights(sights, { near });
    const corrected = located.sightSlips
      .filter((slip) => slip.kind === kind)
      .map(({ indices, corrected }) => sights.map((one, index) => corrected[indices.indexOf(index)] ?? one));
    assert.ok(
      corrected.some((each) => miles(locateSights(each).position, position) < 0.5),
      `${kind}: ${located.sightSlips.map(({ message }) => message)}`,
    );
    assert.ok(codes(located).includes("sight-slip"));
    if (kind === "body" || kind === "degree") assert.ok(holds(located, position), kind);
  }
});

test("by a pole, on the antimeridian, across midnight and through the zenith a sight is right; below the horizon it is refused", () => {
  const times = ["2026-01-10T23:59:30Z", "2026-01-11T00:00:10Z", "2026-01-11T00:01:00Z"];
  const { gha, declination } = almanac("Capella", times[1]);
  for (const position of [
    [10, 89.99],
    [179.999, 55],
    [-180, 60],
    [wrap(-gha), declination + 0.05],
  ]) {
    const sights = ["Kochab", "Capella", "Schedar"].map((body, index) => sightOf(body, times[index], position));
    assert.ok(miles(locateSights(sights).position, position) < 0.1, String(position));
  }
  const sight = { body: "Vega", time: times[0], eye: 2 };
  assert.throws(() => locateSights([{ ...sight, altitude: -5 }]), /sights\[0\].*horizon/);
  assert.throws(() => reduceSight({ ...sight, altitude: 130 }, [0, 0]), /zenith|90/);
  for (const wrong of [null, [], [null], [{}], "Vega"]) assert.throws(() => locateSights(wrong), { name: "LittrowError" });
});

test("a star is known by its altitude, and gives the compass's error", () => {
  const position = [-30, 40];
  for (const sight of roundAt(position, "2026-03-14 12:00")) {
    const { azimuth } = reduceSight(sight, position);
    assert.equal(identify(sight, [-30.3, 40.2], azimuth + 5)[0].body, sight.body);
  }
  // Polaris is within a degree of north from here.
  assert.ok(Math.abs(compassError("Polaris", "2026-03-14 23:00", position, 10) + 10) < 1);
  assert.throws(() => compassError("Acrux", "2026-03-14 23:00", position, 10), { code: "below-horizon" });
  assert.equal(bestThree([0, 85], "2026-06-21 00:00"), undefined);
});

test("a table's good rows are read, and its bad ones reported by line", () => {
  const { sights, problems } = readSights(
    "Body;Date;UT;Hs;Eye (ft);IE\nVega;2026-03-14;05:10:20;45°30,0';10;1,5\nSun;2026-03-14;;20;10;0\n",
  );
  assert.deepEqual(
    sights.map(({ body, altitude, eye, indexCorrection }) => [body, altitude, eye, indexCorrection]),
    [["Vega", 45.5, 3.048, -0.025]],
  );
  assert.deepEqual(
    problems.map(({ line }) => line),
    [3],
  );
});

test("it can be required", async () => {
  const sky = createRequire(import.meta.resolve("littrow"))("littrow/sky");
  await sky.init();
  assert.deepEqual(sky.almanac("Moon", "2026-03-14 12:00"), almanac("Moon", "2026-03-14 12:00"));
});
