// Bad input, and the memory of the module.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as littrow from "littrow";
import { chartSvg } from "littrow/chart";
import * as core from "littrow/core";
import { engine } from "#engine";
import { BEARINGS, SHIP, apart, close, draws } from "./support.mjs";

const { LittrowError, fix, projection } = littrow;

test("the small module and the full one share their projections", async () => {
  assert.throws(() => fix(BEARINGS), { code: "not-initialised" });
  await core.init();
  const early = core.projection("littrow");
  close(early.forward([30, 0]), [0.5, 0], 1e-15);
  assert.ok(apart(core.fix(BEARINGS).position, SHIP) < 1e-3);
  assert.throws(() => littrow.parsePosition("1N 1E"), { code: "not-initialised" });
  await Promise.all([littrow.init(), littrow.init(), core.init()]);
  close(early.forward([30, 0]), [0.5, 0], 1e-15);
  assert.deepEqual(littrow.parsePosition("1N 2E"), [2, 1]);
});

test("each refusal names its field and cause, and the next call works", () => {
  const [first, second] = BEARINGS;
  const cyclic = { ...first };
  cyclic.name = cyclic;
  const map = projection("littrow");
  for (const [call, code, words] of [
    [() => fix([first, { ...second, bearing: NaN }]), "not-finite", /observations\[1\]\.bearing/],
    [() => fix([{ ...first, station: [0, 91] }, second]), "out-of-range", /observations\[0\]\.station.*latitude.*91/],
    [() => fix([{ kind: "to", station: [0, 0] }, second]), "missing-field", /bearing is missing/],
    [() => fix(BEARINGS, { robsut: true }), "unknown-field", /robsut.*"robust"/],
    [() => fix([{ ...first, bearing: "40" }, second]), "wrong-type", /bearing must be a number/],
    [() => fix([{ ...first, bearing: 40n }, second]), "wrong-type", /bearing.*bigint/],
    [() => fix([cyclic, second]), "wrong-type", /holds itself/],
    [() => fix(BEARINGS, new Map([["robust", true]])), "wrong-type", /Map/],
    [() => fix(Array(100_001).fill(first)), "too-large", /100000/],
    [() => map.forward([0, 91]), "out-of-range", /latitude/],
    [() => map.forward(["1", 2]), "wrong-type", /position\[0\]/],
    [() => map.inverse([NaN, 0]), "not-finite", /point\[0\]/],
    [() => map.inverse([0, 0], { sheets: "far" }), "unknown-field", /"sheet"/],
    [() => map.forwardArray([1, 2]), "wrong-type", /Float64Array/],
    [() => map.forwardArray(new Float64Array(3)), "out-of-range", /3 numbers/],
    [() => map.forwardArray(new Float64Array(4), new Float64Array(2)), "out-of-range", /out has 2/],
    [() => map.factors([0, 90]), "no-image", /no image/],
    [() => projection("+proj=tmerc +towgs84=1,2,3"), "unsupported-parameter", /towgs84/],
    [() => littrow.figure(first, map), "off-axis", /axis/],
    [() => littrow.readObservations(new Uint8Array(51 << 20)), "too-large", /50 MB/],
    [() => littrow.readObservations("lat,lon,bearing\n1,2,3"), "ambiguous-kind", /"to" or "from"/],
  ]) {
    assert.throws(
      call,
      (error) => error instanceof LittrowError && error.code === code && words.test(error.message),
      String(call),
    );
    assert.ok(apart(fix(BEARINGS).position, SHIP) < 1e-3);
  }
});

test("no spoilt argument traps the module", async () => {
  const [to] = BEARINGS;
  const mixed = [
    { ...to, sigma: 2, time: "2026-01-01T00:00Z", reference: "magnetic" },
    { kind: "from", station: [-7, 57], bearing: 320, time: "2026-01-01T01:00Z" },
    { kind: "angle", left: [-20, 63], right: [-7, 62], angle: 120, time: "2026-01-01T02:00Z" },
    { kind: "range", station: [-14, 64], distance: 3e5, time: "2026-01-01T03:00Z" },
  ];
  const [matrix, earth, circle] = [[1, 0.2, 0, 0, 0.9, 0.1, 0.1, 0.4, 1], { a: 6.4e6, rf: 300 }, { center: [0, 1], radius: 0.5 }];
  const grid = { kind: "laborde", lon0: -10, lat0: 60, azimuth: 20, elongation: 0.5, k0: 1, x0: 0, earth };
  const diagram = { kind: "transverse", lon0: to.station[0], lat0: 45 };
  const used = (spec) =>
    [projection(spec)].map((map) => [map.forward(SHIP), map.inverse([0.1, 0.2]), map.domain(), map.toProjString()]);
  const calls = [
    [fix, mixed, { earth, near: SHIP, robust: true, confidence: 0.9, course: 10, speed: 2, courseSigma: 1 }],
    [
      fix,
      BEARINGS,
      {
        compassError: true,
        calibration: [
          [0, 1],
          [90, 2],
        ],
      },
    ],
    ...mixed.slice(1).flatMap((one) => [
      [littrow.locus, one, { earth, tolerance: 5e4 }],
      [littrow.band, { ...one, sigma: 1 }, { sigmas: 2, tolerance: 5e4 }],
    ]),
    [littrow.errorEllipse, { position: SHIP, ellipse: { semiMajor: 9e3, semiMinor: 3e3, azimuth: 9 } }, { tolerance: 100 }],
    [used, grid],
    [used, { kind: "lambertConic", lat0: 9, lat1: 30, lat2: 50, earth }],
    [used, { kind: "roussilhe", t3: 1e-15, t4: 1e-23 }],
    [littrow.figure, to, { kind: "projective", base: diagram, matrix }],
    [littrow.shortcuts, to, SHIP, { tolerance: 5e4 }],
    [littrow.locusTable, to, { latitudes: [60], longitudes: [3], tolerance: 5e4 }],
    [littrow.exportPlot, BEARINGS, "kml", { tolerance: 5e4 }],
    [littrow.formatPosition, SHIP, { digits: 2 }],
    [littrow.magneticVariation, SHIP, 2026, { height: 0 }],
    [littrow.travel, SHIP, 3, 4, { earth }],
    [littrow.equalScale, diagram, 1, { cells: 9, extent: [-1, -1, 1, 1] }],
    [littrow.plottingSheet, diagram, { spacing: 10, scale: 50, center: SHIP }],
    [littrow.brokenLine, to],
    [littrow.gridPoint, diagram, SHIP],
    [littrow.recommendDiagram, SHIP, [SHIP]],
    [littrow.auxiliarySphere, mixed[2]],
    [littrow.keepCircle, matrix, circle],
    [littrow.circleImage, matrix, circle],
    [littrow.circlesKept, matrix, 1],
    [
      littrow.designProjection,
      [
        [0, 0],
        [1, 2],
      ],
      { earth },
    ],
    [littrow.reduceLine, grid, SHIP, [0, 60]],
    [littrow.hatt, BEARINGS, grid, SHIP],
    [
      (south, north, layout) => littrow.eulerConic(south, north).sheets(layout),
      8,
      40,
      { south: 4, height: 4, width: 4, scale: 1e6, unit: 1 },
    ],
    [
      chartSvg,
      {
        projection: diagram,
        width: 300,
        height: 200,
        view: { center: [0, 0.3], scale: 500 },
        observations: BEARINGS,
        selected: 0,
        colors: [1],
        tissot: true,
        shortcuts: true,
        bands: true,
      },
    ],
    [
      chartSvg,
      {
        projection: { kind: "mercator", lon0: 0, k0: 1 },
        width: 300,
        height: 200,
        extent: [0, 0, 1e6, 1e6],
        scaleBar: true,
        equalScale: true,
        shapes: [{ positions: [SHIP, [0, 0]] }],
      },
    ],
  ];
  const ODD = [NaN, Infinity, 0, -0, -1, 1, 90, -90, 180, 360, 1e-300, 1e-9, 1e9, 1e308, -1e308, "", "x", null, [], {}, true];
  const draw = draws(Number(process.env.LITTROW_SOAK ?? 9));
  const spoilt = (value) => {
    const keys = typeof value === "object" ? Object.keys(value) : [];
    if (keys.length === 0 || draw(0, 1) < 0.04) return ODD[Math.floor(draw(0, ODD.length))];
    const key = keys[Math.floor(draw(0, keys.length))];
    return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: spoilt(value[key]) });
  };
  const first = engine();
  for (const [call, ...args] of calls) {
    await call(...args);
    for (let round = 0; round < 60 * (process.env.LITTROW_SOAK ?? 1); round++) {
      const place = Math.floor(draw(0, args.length));
      const changed = args.with(place, spoilt(args[place]));
      try {
        await call(...changed);
      } catch (error) {
        assert.ok(
          error instanceof LittrowError && error.code !== "internal",
          `${call.name} ${JSON.stringify(changed)}: ${error}`,
        );
      }
    }
  }
  assert.equal(engine(), first);
});

test("more projections than there are slots all keep working", () => {
  const maps = Array.from({ length: 700 }, (_, index) => projection({ kind: "littrow", lon0: index / 10 }));
  maps.forEach(({ forward }, index) => close(forward([index / 10 + 30, 0]), [0.5, 0], 1e-14));
});

test("arrays of any length, in place or overlapping, with NaN for no image", () => {
  const map = projection("littrow");
  for (const count of [0, 1, 3, 5, 1024, 2051]) {
    const input = Float64Array.from({ length: 2 * count }, (_, index) => (index % 71) + 0.5);
    const wanted = Array.from({ length: count }, (_, index) => map.forward([input[2 * index], input[2 * index + 1]])).flat();
    const room = Float64Array.from([...input, 0, 0]);
    assert.deepEqual([...map.forwardArray(room.subarray(0, -2), room.subarray(2))], wanted);
    assert.deepEqual([...map.forwardArray(input, input)], wanted);
  }
  assert.deepEqual([...map.forwardArray(Float64Array.of(0, 90, 0, 91, NaN, 0, 0, 0))], [NaN, NaN, NaN, NaN, NaN, NaN, 0, 0]);
  close([...map.inverseArray(Float64Array.of(0.5, 0), undefined, { sheet: "far" })], [150, 0], 1e-12);
});

test("ten million points take no memory, and a million calls leak none", () => {
  const map = projection("madagascar");
  const work = (calls) => {
    for (let count = 0; count < calls; count++) {
      if (count % 100 === 0) fix(BEARINGS);
      else if (count % 100 === 1) assert.throws(() => littrow.parsePosition("x"));
      else if (count % 10 === 2) projection("littrow");
      else map.factors([47, -19]);
    }
    return engine().exports.memory.buffer.byteLength;
  };
  const before = work(10_000);
  const points = new Float64Array(2e7).fill(40);
  assert.ok(Number.isFinite(projection("littrow").forwardArray(points, points).at(-1)));
  assert.equal(work(1_000_000), before);
});
