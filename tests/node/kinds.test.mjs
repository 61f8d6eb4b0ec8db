// Error-free lines of every kind, and every pair of kinds, through every function that takes them, standing and running.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as littrow from "littrow";
import { chartSvg } from "littrow/chart";
import { apart, close, holds, observe, travel, way } from "./support.mjs";

await littrow.init();

const KINDS = ["to", "from", "angle", "range", "altitude"];
const TRUTH = [-47.25, 31.5];
const NOW = Date.UTC(2026, 8, 14, 22);

/** Due north, so that the rhumb line of the run is GeographicLib's geodesic. */
const RUNS = { standing: {}, running: { course: 0, speed: 4 } };
const SIGMAS = { range: 50, altitude: 1 / 60 };

/** A line taken so many minutes ago, of a mark 20 km off or of a body some 40° up. */
function lineOf(kind, azimuth, minutes, { speed = 0 }) {
  const then = travel(TRUTH, 180, speed * 60 * minutes);
  const [station, right] = [0, 60].map((turn) => travel(then, azimuth + turn, kind === "altitude" ? 5.5e6 : 2e4));
  return { ...observe(kind, then, station, right), sigma: SIGMAS[kind] ?? 0.5, time: NOW - 60e3 * minutes };
}

/** The metres from the truth to the nearest of some lines, on the plane about it. */
function missOf(lines) {
  const flat = (at) => {
    const { s12, azi1 } = way(TRUTH, at);
    return [Math.sin, Math.cos].map((part) => s12 * part((azi1 * Math.PI) / 180));
  };
  const gap = ([x, y], [u, v]) => {
    const share = Math.max(0, Math.min(1, -(x * (u - x) + y * (v - y)) / ((u - x) ** 2 + (v - y) ** 2) || 0));
    return Math.hypot(x + share * (u - x), y + share * (v - y));
  };
  return Math.min(...lines.flatMap((line) => line.map(flat).map((to, index, all) => gap(all[index - 1] ?? to, to))));
}

/** Each function of one line gives the metres by which its result misses the truth, and the most that it may. */
const OF_ONE = {
  residual: (line) => [Math.abs(littrow.residual(line, TRUTH)), 1e-6],
  locus: (line) => [missOf(littrow.locus(line, { tolerance: 1 }).geometry.coordinates), 2],
  band: (line) => [holds(littrow.band(line), TRUTH) ? 0 : Infinity, 0],
  locusTable(line) {
    const points = littrow.locusTable(line, { latitudes: [TRUTH[1]] });
    return [Math.min(...points.map(({ position }) => apart(position, TRUTH))), 1e-3];
  },
  locate: (line) => [holds(littrow.locate([line], { near: TRUTH }).region, TRUTH) ? 0 : Infinity, 0],
};

const features = (lines, options) => JSON.parse(littrow.exportPlot(lines, "geojson", options)).features;

/** The same for each function of several lines. */
const OF_SEVERAL = {
  fix: (lines, run) => [apart(littrow.fix(lines, run).position, TRUTH), 1e-3],
  "a robust fix": (lines, run) => [apart(littrow.fix(lines, { ...run, robust: true }).position, TRUTH), 1e-3],
  fixGroups: (lines, run) => [apart(littrow.fixGroups(lines, run)[0].fix.position, TRUTH), 1e-3],
  locate(lines, run) {
    const { position, region, warnings } = littrow.locate(lines, run);
    assert.deepEqual([holds(region, TRUTH), warnings.map(({ code }) => code)], [true, []]);
    return [apart(position, TRUTH), 1e-3];
  },
  "locate with no sigmas"(lines, run) {
    const { position, region } = littrow.locate(
      lines.map((line) => ({ ...line, sigma: undefined })),
      run,
    );
    return [holds(region, TRUTH) ? apart(position, TRUTH) : Infinity, 5];
  },
  locateGroups: (lines, run) => [apart(littrow.locateGroups(lines, run)[0].fix.position, TRUTH), 1e-3],
  fixTable: (lines, run) => [apart(littrow.fixTable(lines, { ...run, region: {} })[0].position, TRUTH), 1e-3],
  reckon(observations, { speed = 0 }) {
    const from = { position: travel(TRUTH, 180, speed * 7200), time: NOW - 7200e3 };
    const { position, warnings } = littrow.reckon(from, { time: NOW, course: 0, speed, observations });
    return [warnings.length === 0 ? apart(position, TRUTH) : Infinity, 1e-3];
  },
  navigate(lines, { speed = 0 }) {
    const { position, warnings } = littrow.navigate([{ kind: "leg", time: NOW - 7200e3, course: 0, speed }, ...lines]);
    // The filter's iteration ends at a step of a few metres, and is then within a tenth of one.
    return [warnings.every(({ code }) => code === "ambiguous") ? apart(position, TRUTH) : Infinity, 0.1];
  },
  "the exported fix": (lines, run) => [
    apart(features(lines, run).find(({ properties }) => properties.role === "fix").geometry.coordinates, TRUTH),
    0.1,
  ],
  "the exported lines"(lines, run) {
    const drawn = features(lines, { ...run, tolerance: 1 }).filter(({ properties }) => properties.role === "line");
    assert.equal(drawn.length, lines.length);
    return [Math.max(...drawn.map(({ geometry }) => missOf(geometry.coordinates))), 3];
  },
  async "the chart"(observations, run) {
    // The view is about 40 m to a pixel, and centred on the truth.
    const fit = [0, 90, 180, 270].map((azimuth) => travel(TRUTH, azimuth, 7000));
    const projection = { kind: "stereographic", lon0: TRUTH[0], lat0: TRUTH[1] };
    const draw = (lines) =>
      chartSvg({
        projection,
        width: 400,
        height: 400,
        fit,
        coast: false,
        graticule: false,
        observations: lines,
        fixOptions: run,
      });
    const paths = (svg) => [...svg.matchAll(/ d="([^"]+)"/g)].map((match) => match[1]);
    const blank = paths(await draw([]));
    const passes = (path) =>
      path.split("M").some((part) => {
        const numbers = part.match(/-?[\d.]+/g)?.map((text) => Number(text) - 200) ?? [];
        return numbers.some((x, at) => {
          const [y, u, v] = numbers.slice(at + 1, at + 4);
          const length = Math.hypot(u - x, v - y);
          return at % 2 === 0 && Math.abs(x * v - y * u) < length && Math.max(Math.hypot(x, y), Math.hypot(u, v)) <= length + 1;
        });
      });
    return [
      observations.length - paths(await draw(observations)).filter((path) => !blank.includes(path) && passes(path)).length,
      0,
    ];
  },
};

async function check(table, ...given) {
  for (const [name, measure] of Object.entries(table)) {
    const [miss, most] = await measure(...given);
    assert.ok(miss <= most, `${name} is ${miss} out`);
  }
}

for (const kind of KINDS) test(`one ${kind} line`, () => check(OF_ONE, lineOf(kind, 35, 0, {})));

for (const [manner, run] of Object.entries(RUNS))
  KINDS.forEach((first, place) => {
    for (const second of KINDS.slice(place))
      test(`${first} with ${second}, ${manner}`, async () => {
        const lines = [290, 60, 200, 165].map((azimuth, row) =>
          lineOf(row % 2 ? second : first, azimuth, (run.speed ? 20 : 5) * (3 - row), run),
        );
        await check(OF_SEVERAL, lines, run);
        const pair = lines.slice(2);
        assert.ok(apart(littrow.fix(pair, { ...run, near: TRUTH }).position, TRUTH) < 1e-3, "two lines alone");
        if (!run.speed)
          assert.ok(
            apart(littrow.hatt(lines, { kind: "transverseMercator", lon0: -45 }, TRUTH).position, TRUTH) < 1e-3,
            "Hatt's method",
          );
      });
  });

test("the figure of an altitude is a circle on the stereographic and a conic on the gnomonic, through the truth", () => {
  for (const altitude of [5, 40, 85]) {
    const line = observe("altitude", TRUTH, travel(TRUTH, 35, (90 - altitude) * 111e3));
    const stereographic = { kind: "stereographic", lon0: -40, lat0: 25, x0: 5e5, earth: "sphere" };
    const { type, center, radius } = littrow.figure(line, stereographic);
    const [x, y] = littrow.projection(stereographic).forward(TRUTH);
    assert.equal(type, "arc");
    close(Math.hypot(x - center[0], y - center[1]), radius, 1e-3);

    const gnomonic = littrow.projection({ kind: "gnomonic", lon0: -40, lat0: 25 });
    const { conic, control } = littrow.figure(line, gnomonic);
    const [u, v] = gnomonic.forward(TRUTH);
    close(
      [u * u, u * v, v * v, u, v, 1].reduce((sum, term, at) => sum + term * conic.coefficients[at], 0),
      0,
      1e-9,
    );
    for (const t of [0.1, 0.5, 0.9]) {
      const [a, b, w] = [0, 1, 2].map(
        (axis) => (1 - t) ** 2 * control[0][axis] + 2 * t * (1 - t) * control[1][axis] + t * t * control[2][axis],
      );
      close(littrow.residual(line, gnomonic.inverse([a / w, b / w])), 0, 1e-6);
    }
    assert.throws(() => littrow.figure(line, "littrow"), { code: "no-figure" });
  }
});
