// navigate() as JavaScript has it, and the noon sight. tests/rust/passages.rs tests the filter itself.
import assert from "node:assert/strict";
import { test } from "node:test";
import { init, navigate } from "littrow";
import * as sky from "littrow/sky";
import { apart, close, draws, fixture, holds, travel } from "./support.mjs";

await Promise.all([init(), sky.init()]);

const START = { kind: "position", time: "2026-06-01T23:30:00Z", position: [179.99, -17] };
const LEG = { kind: "leg", time: START.time, course: 0, speed: 3 };

test("a log of every kind of entry gives its position, region, track and fixes", () => {
  const log = [
    { kind: "log", time: "2026-06-02T00:30:00Z", distance: 7200 },
    { kind: "current", time: new Date(START.time), set: 0, drift: 0.5 },
    { kind: "log", time: Date.parse(START.time), distance: 0 },
    LEG,
    START,
  ];
  const { time, position, region, track, fixes, warnings, deadReckoning } = navigate(log);
  assert.ok(
    apart(position, travel(START.position, 0, 9000)) < 0.01 && apart(deadReckoning, travel(START.position, 0, 7200)) < 0.01,
  );
  assert.deepEqual([time, holds(region, position), warnings], ["2026-06-02T00:30:00Z", true, []]);
  // The region is cut at the antimeridian.
  assert.equal(region.geometry.coordinates.length, 2);
  assert.deepEqual([fixes.map(({ indices }) => indices), track.at(-1).kind], [[[4]], "estimate"]);
});

test("times with no date pass midnight", () => {
  const log = [
    { ...START, time: "23:30" },
    { ...LEG, time: "23:30" },
  ];
  assert.ok(apart(navigate(log, { time: "00:30" }).position, travel(START.position, 0, 10_800)) < 0.01);
});

test("a bad entry or option is refused by its path", () => {
  for (const [entry, code, path, words] of [
    [{ ...LEG, kind: "legs" }, "unknown-value", ["log", 1, "kind"], /leg/],
    [{ ...LEG, cours: 3 }, "unknown-field", ["log", 1], /course/],
    [{ ...LEG, speed: undefined }, "missing-field", ["log", 1, "speed"], /missing/],
    [{ ...LEG, time: "yesterday" }, "invalid-time", ["log", 1, "time"], /yesterday/],
    [{ ...LEG, reference: "compass" }, "missing-field", ["log", 1, "deviation"], /compass/],
    [{ kind: "to", station: [0, 0], bearing: 10 }, "missing-field", ["log", 1, "time"], /every entry/],
    [{ kind: "current", time: START.time, set: 10, drift: -1 }, "out-of-range", ["log", 1, "drift"], /from 0/],
  ])
    assert.throws(() => navigate([START, entry]), { code, path, message: words });
  for (const log of [[], [LEG]]) assert.throws(() => navigate(log), { code: "no-position" });
  assert.throws(() => navigate([START], { time: "2026-06-01T00:00Z" }), { code: "no-position" });
  assert.throws(() => navigate([START, LEG], { time: "2027-06-01T00:00Z" }), /pole/);
});

test("a log of nonsense gives a finite answer or a refusal, and never a panic", () => {
  const between = draws(27);
  const draw = () => between(0, 1);
  const pick = (...choices) => choices[Math.floor(draw() * choices.length)];
  for (let trial = 0; trial < 300; trial++) {
    const size = pick(1e-4, 0.1, 30);
    const middle = [pick(0, 180, 20), pick(0, 50, 89.9, -90)];
    const place = () => [middle[0] + size * draw(), Math.max(-90, Math.min(90, middle[1] + size * pick(0, draw(), -draw())))];
    const entry = () => ({
      time: 1.78e12 + pick(0, 1e3, 6e5, 9e7) * Math.floor(4 * draw()),
      ...pick(
        { kind: "position", position: place(), sigma: pick(0, undefined, 1e6) },
        { kind: "leg", course: 360 * draw(), speed: pick(0, 3, 900), reference: pick("true", "magnetic") },
        { kind: "current", set: 360 * draw(), drift: pick(0, 1) },
        { kind: "log", distance: pick(0, 1e4 * draw()) },
        { kind: pick("to", "from"), station: place(), bearing: pick(0, 360 * draw()), sigma: pick(1e-9, undefined, 180) },
        { kind: "range", station: place(), distance: 1 + 1e5 * size * draw() },
        { kind: "angle", left: place(), right: place(), angle: 360 * draw() },
        { kind: "altitude", station: place(), altitude: pick(90, 90 * draw()) },
      ),
    });
    const log = Array.from({ length: pick(2, 5, 12) }, entry);
    try {
      assert.doesNotMatch(JSON.stringify(navigate(log)), /null/, JSON.stringify(log));
    } catch (error) {
      assert.ok(error.name === "LittrowError" && error.code !== "internal", `${error.message} ${JSON.stringify(log)}`);
    }
  }
});

test("Skyfield's stars with a clock an hour fast name the clock, and two of them take the crossing nearer the reckoning", () => {
  const [{ position, sights }] = JSON.parse(fixture("sky.json")).fixes;
  const time = Date.parse(sights[0].time);
  const yesterday = { kind: "position", time: time - 86_400_000, position: travel(position, 80, 150_000) };
  const lines = sights.map((sight) => sky.sightObservation({ ...sight, time: time + 3_600_000 }));
  for (const count of [2, 3]) {
    const { warnings, fixes } = navigate([yesterday, ...lines.slice(0, count)]);
    assert.match(warnings[0].message, /clock were an hour fast/);
    assert.ok(apart(fixes[1].position, [position[0] - 15.041, position[1]]) < 1852);
  }
});

test("at meridian passage a body is due north or south, and its altitude gives the latitude whatever the longitude", () => {
  for (const [body, position] of [
    ["Sun", [-47.25, 31.5]],
    ["Sun", [179.9, -40]],
    ["Moon", [10, 5]],
    ["Vega", [0, 60]],
  ]) {
    const time = sky.meridianPassage(body, "2026-09-14T12:00:00Z", position);
    const { altitude, azimuth } = sky.directionOf(body, time, position);
    close(Math.sin((azimuth * Math.PI) / 180) * Math.cos((altitude * Math.PI) / 180), 0, 4e-5);
    assert.ok(Math.abs(Date.parse(time) - Date.parse("2026-09-14T12:00:00Z")) < 12.5 * 3_600_000);
    const sight = { body, time, altitude, eye: 3 };
    for (let step = 0; step < 4; step++) {
      const { observed, computed } = sky.reduceSight(sight, position);
      sight.altitude += computed - observed;
    }
    close(sky.noonLatitude(sight, [position[0] + 0.2, position[1] + 2]), position[1], 0.1 / 60);
    assert.throws(() => sky.noonLatitude(sight, [position[0] + 60, position[1]]), { code: "off-meridian" });
  }
});
