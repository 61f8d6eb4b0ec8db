// Sights with other lines, and with blunders. They were computed by Skyfield for a boat at rest.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fix, init, locate, reckon, residual } from "littrow";
import { almanac, init as initSky, locateSights, sightObservation } from "littrow/sky";
import { apart, close, fixture, holds, observe, seen, travel } from "./support.mjs";

await init();
await initSky();
const { position: TRUTH, sun, threeStars, indexError } = JSON.parse(fixture("cases/sights.json"));
const MARK = [-47.142, 31.754];
const MINUTE = 1 / 60;
const miles = (position) => apart(position, TRUTH) / 1852;
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test("a Sun's line passes through the truth, and does not move a perfect reckoning", () => {
  const { lines, observations, region } = locateSights(sun, { near: TRUTH });
  assert.ok(Math.abs(residual(lines[0], TRUTH)) < 200 && holds(region, TRUTH));
  for (const line of [lines[0], observations[0], sightObservation(sun[0])]) {
    const from = { position: TRUTH, time: "2026-09-14T09:00Z" };
    const { position, warnings } = reckon(from, { time: sun[0].time, course: 0, speed: 0, observations: [line] });
    assert.ok(miles(position) < 0.1 && warnings.length === 0);
  }
});

test("three stars give the same latitude and longitude on the sphere as on WGS84", () => {
  const [ellipsoid, sphere] = [{}, { earth: "sphere" }].map((options) => locateSights(threeStars, options));
  assert.ok(miles(ellipsoid.position) < 0.1 && holds(sphere.region, TRUTH));
  close(sphere.position, ellipsoid.position, 1e-7);
  assert.deepEqual([codes(ellipsoid), codes(sphere)], [[], []]);
});

test("a mistyped bearing is blamed, and the stars give the fix", () => {
  for (const bearing of [60, 100, 120, 275]) {
    const found = locateSights(threeStars, { observations: [{ kind: "to", station: MARK, bearing, sigma: 2 }] });
    assert.deepEqual(
      found.warnings.map(({ code, indices }) => [code, indices]),
      [["outlier", [3]]],
      String(bearing),
    );
    assert.ok(miles(found.position) < 0.1 && holds(found.region, TRUTH), String(bearing));
    close(found.area / locateSights(threeStars).area, 1, 0.05);
  }
});

test("a wild bearing or range of unknown accuracy is named beside good sights", () => {
  const good = indexError.map((sight) => ({ ...sight, altitude: sight.altitude - 10 * MINUTE }));
  for (const wrong of [
    { kind: "to", bearing: 120 },
    { kind: "to", bearing: 300 },
    { kind: "range", distance: 300e3 },
  ]) {
    const found = locateSights(good, { observations: [{ station: MARK, ...wrong }] });
    assert.ok(holds(found.region, TRUTH) && !codes(found).includes("diverging"), codes(found).join());
    assert.deepEqual(found.warnings.find(({ indices }) => indices)?.indices, [5], JSON.stringify(found.warnings));
  }
});

test("sights that are half an hour apart with no run are warned of", () => {
  const over = (minutes) =>
    threeStars.map((sight, row) => ({ ...sightObservation(sight), time: 1.79e12 + row * minutes * 30e3 }));
  assert.deepEqual(codes(locate(over(20))), []);
  assert.match(locate(over(40)).warnings[0].message, /40 minutes apart/);
  assert.deepEqual(codes(locate(over(40), { course: 0, speed: 0 })), []);
});

test("any of two stars and a range may be wrong, and no correction is pressed on the user", () => {
  for (const stars of [threeStars.slice(0, 2), threeStars.slice(1), [threeStars[0], threeStars[2]]])
    for (const sigma of [undefined, 600]) {
      const found = locateSights(stars, { observations: [{ kind: "range", station: MARK, distance: 60e3, sigma }] });
      assert.deepEqual([found.sightSlips, found.slips, found.residuals.filter(({ outlier }) => outlier)], [[], [], []]);
      assert.deepEqual(found.warnings.find(({ code }) => code === "large-residuals")?.indices, [0, 1, 2], codes(found).join());
      assert.ok(holds(found.region, TRUTH));
    }
});

test("an index error is measured and named, and no sight is rejected", () => {
  const { position, warnings, residuals } = locateSights(indexError);
  assert.ok(miles(position) < 0.1 && residuals.every(({ outlier }) => !outlier));
  assert.deepEqual(codes({ warnings }), ["common-error"]);
  assert.match(warnings[0].message, /about (10|9\.\d)′ too high.*index error and the height of eye/);
  close(warnings[0].value, 10 * MINUTE, 0.3 * MINUTE);
});

test("a stated common error is respected", () => {
  const low = threeStars.map((sight) => ({ ...sight, altitude: sight.altitude - 45 * MINUTE }));
  const found = locateSights(low, { sharedSigma: 1 });
  assert.ok(miles(found.position) < 0.3 && holds(found.region, TRUTH) && found.reach < 15 * 1852);
  assert.deepEqual(codes(found), []);
});

test("a running fix with one poor sight does not name itself as another crossing", () => {
  const altitudeAt = (body, time, at) => {
    const { gha, declination } = almanac(body, time);
    return { ...observe("altitude", at, [-gha, declination]), name: body, time };
  };
  for (const [poor, error] of [0, 1, 2].flatMap((row) => [
    [row, 8],
    [row, -8],
  ]))
    for (const [repeated, other] of [
      ["Altair", "Polaris"],
      ["Rasalhague", "Markab"],
      ["Alphecca", "Polaris"],
    ]) {
      const lines = [repeated, repeated, repeated, other].map((body, row) => {
        const line = altitudeAt(body, Date.parse("2026-09-14T22:02Z") + row * 120e3, travel(TRUTH, 180, (3 - row) * 360));
        return row === poor ? { ...line, altitude: line.altitude + error * MINUTE } : line;
      });
      const found = locate(lines, { course: 0, speed: 3, near: TRUTH });
      assert.ok(holds(found.region, TRUTH) && !codes(found).includes("ambiguous"), codes(found).join());
      for (const { position } of found.alternatives ?? []) assert.ok(miles(position) > 100);
    }
});

test("the Moon's altitude is exact at the fix, and within 0.3′ with no position", () => {
  const moons = JSON.parse(fixture("sky.json")).fixes.flatMap(({ position, sights }) =>
    sights.filter(({ body }) => body === "Moon").map((sight) => [sight, position]),
  );
  assert.ok(moons.length > 3);
  for (const [sight, position] of moons) {
    const exact = sightObservation(sight, position);
    close(exact.altitude, seen(exact, position), 0.4 * MINUTE);
    close(sightObservation(sight).altitude, exact.altitude, 0.3 * MINUTE);
  }
});

test("an error has its path, as the caller has the arguments", () => {
  const sound = { kind: "to", station: MARK, bearing: 20 };
  const pathOf = (call) => {
    try {
      return call() && undefined;
    } catch ({ path }) {
      return path;
    }
  };
  for (const [call, path] of [
    [() => fix([sound, sound, sound, { ...sound, station: [0, 95] }]), ["observations", 3, "station"]],
    [() => fix([sound, { ...sound, bearing: 900 }]), ["observations", 1, "bearing"]],
    [() => fix([sound, { ...sound, bearing: "20" }]), ["observations", 1, "bearing"]],
    [() => fix([sound, { kind: "altitude", station: MARK }]), ["observations", 1, "altitude"]],
    [() => fix([sound, { ...sound, reference: "magnetic" }]), ["observations", 1, "variation"]],
    [() => fix([sound, { ...sound, time: "noon" }]), ["observations", 1, "time"]],
    [() => fix([sound, sound], { robsut: true }), ["options"]],
    [() => fix([sound, sound], { confidence: 95 }), ["options", "confidence"]],
    [() => locate([sound], { maxRange: -1 }), ["options", "maxRange"]],
    [
      () => reckon({ position: TRUTH, time: sun[0].time }, { time: "2027-01-01T00:00Z", course: 0, speed: 1 }),
      ["options", "time"],
    ],
    [() => locateSights([sun[0], { ...sun[0], altitude: 130 }]), ["sights", 1, "altitude"]],
    [() => locateSights([{ ...sun[0], time: "22:05:20" }]), ["sights", 0, "time"]],
    [() => locateSights([{ ...sun[0], body: "Vegga" }]), ["sights", 0, "body"]],
    [() => locateSights(sun, { observations: [{ ...sound, sigma: -1 }] }), ["options", "observations", 0, "sigma"]],
  ])
    assert.deepEqual(pathOf(call), path, String(call));
});
